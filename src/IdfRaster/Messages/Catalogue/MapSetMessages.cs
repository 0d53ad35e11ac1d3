namespace IdfRaster.Messages;

/// <summary>Writing a set of maps, and opening a finished one.</summary>
internal static class MapSetMessages
{
    public static Message ReadingInputs => new($"Reading inputs", $"Leyendo los datos");

    public static Message WritingLayers => new($"Writing layers", $"Escribiendo las capas");

    public static Message NoFolder => new(
        $"Say where the maps go, with {Setting.Out} DIR.", $"Indique dónde guardar los mapas, con {Setting.Out} CARPETA.");

    public static Message NoQuantities => new(
        $"A map run needs at least one quantity in {Setting.Quantities}.",
        $"Para hacer mapas se necesita al menos una variable en {Setting.Quantities}.");

    public static Message NoCellHasAResult => new(
        $"No cell has a result. Check the inputs, and that the durations and return periods suit the method.",
        $"Ninguna celda tiene resultado. Revise los datos, y que el método admita esas duraciones y periodos de retorno.");

    public static Message NoCellHasData => new(
        $"No cell centre of the grid has data in every input, so they do not overlap there. Check the inputs' areas and CRSs, "
        + $"and {Setting.Bbox} or {Setting.Mask}; for a very small area, choose a smaller {Setting.CellSize}.",
        $"Ningún centro de celda de la malla tiene datos en todas las entradas, así que ahí no se traslapan. Revise sus áreas y "
        + $"sistemas de coordenadas, y {Setting.Bbox} o {Setting.Mask}; si el área es muy pequeña, reduzca {Setting.CellSize}.");

    public static Message ScratchNotWritten(string path) => new(
        $"Working data could not be written to {path}. Check that the disk is not full.",
        $"No se pudieron escribir los datos temporales en {path}. Revise que el disco no esté lleno.");

    public static Message ScratchCutShort(string path) => new(
        $"The working file {path} was cut short. Run the command again.",
        $"El archivo temporal {path} quedó incompleto. Vuelva a ejecutar el comando.");

    public static Message Subject => new($"The map set", $"La carpeta de mapas");

    public static Message CrsOf(string folder) => new($"The CRS of {folder}", $"El sistema de coordenadas de {folder}");

    public static Message NoManifest(string folder, string manifest) => new(
        $"{folder} has no {manifest}. Give a folder that 'idfraster maps' has finished.",
        $"{folder} no contiene {manifest}. Indique una carpeta que 'idfraster maps' haya terminado.");

    public static Message Changed(string file, string folder) => new(
        $"{file} in {folder} is not as 'idfraster maps' wrote it. Make the maps again.",
        $"{file}, en {folder}, no está como lo escribió 'idfraster maps'. Vuelva a generar los mapas.");

    public static Message Edited(int count, IEnumerable<string> files) => new(
        $"{count:# layer was|# layers were} changed after the maps were made, so the manifest, the atlas and the other layers no "
        + $"longer agree with {count:it|them}: {files}.",
        $"{count:# capa se modificó|# capas se modificaron} después de generar los mapas, así que ya no "
        + $"{count:concuerda|concuerdan} con el manifiesto, el atlas ni las demás capas: {files}.");
}
