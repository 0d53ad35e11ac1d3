namespace IdfRaster.Cli.Messages;

/// <summary>The help and the report of the doctor command.</summary>
internal static class DoctorMessages
{
    public static Message Summary => new(
        $"Check that GDAL is found and can work in Mexico's projection.",
        $"Comprueba que GDAL esté instalado y funcione con la proyección de México.");

    public static Message Program(string version, string framework, string platform) => new(
        $"{version}, on {framework} ({platform})", $"{version}, sobre {framework} ({platform})");

    public static Message Regions => new($"Regions", $"Regiones");

    public static Message RegionsIn(IEnumerable<string> regions, string folder) => new(
        $"{regions}, in {folder}", $"{regions}, en {folder}");

    public static Message GdalLibrary => new($"GDAL library", $"Biblioteca GDAL");

    public static Message GdalData => new($"GDAL data", $"Datos de GDAL");

    public static Message ProjData => new($"PROJ data", $"Datos de PROJ");

    public static Message NotFound => new($"not found", $"no se encontraron");

    public static Message Formats => new($"Formats", $"Formatos");

    public static Message MissingFormat(string driver) => new($"{driver} (missing)", $"{driver} (falta)");

    public static Message Resolves(string name) => new($"resolves: {name}", $"se reconoce: {name}");
}
