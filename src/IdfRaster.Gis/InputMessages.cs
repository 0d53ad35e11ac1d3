namespace IdfRaster.Gis;

/// <summary>What is wrong with the rainfall settings themselves.</summary>
internal static class InputMessages
{
    public static Message MixedUnits(string unit) => new(
        $"The region's depths are in {unit}, and some are replaced. Give {Setting.Units}, which holds for all depths.",
        $"Las láminas de la región están en '{unit}', y algunas se sustituyen. Indique {Setting.Units}, que vale para todas.");

    public static Message NotAPercentage(Message setting, string text) => new(
        $"{setting} is '{text}'. Give the standard error as a percentage from 0 to 100 with its sign, such as 15%.",
        $"{setting} es '{text}'. Dé el error estándar como un porcentaje de 0 a 100 con su signo, por ejemplo 15%.");

    public static Message NotACorrelation(Message setting, string text) => new(
        $"{setting} is {text}, but a correlation lies between -1 and 1.",
        $"{setting} es {text}, pero una correlación está entre -1 y 1.");

    public static Message NotAFileEntry(string text) => new(
        $"{Setting.PerFile} takes a file and how to read it, such as '{FileEntry.Example}', not '{text}'.",
        $"{Setting.PerFile} lleva un archivo y cómo leerlo, como '{FileEntry.Example}', no '{text}'.");

    public static Message EntryOfNoInput(string file) => new(
        $"{Setting.PerFile} tells how to read {file}, which is none of the study's files. Correct its name, or take it out.",
        $"{Setting.PerFile} indica cómo leer {file}, que no es un archivo del estudio. Corrija su nombre, o quítelo.");
}
