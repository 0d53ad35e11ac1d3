namespace IdfRaster.Gis.MapSets;

/// <summary>Writing a set of maps, and opening a finished one.</summary>
internal static class MapSetMessages
{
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

    public static Message StudyChanged => new(
        $"The study's inputs are no longer those that made its maps.",
        $"Los datos de entrada del estudio ya no son los que generaron sus mapas.");

    public static Message InputDiffers(string input, string manifest) => new(
        $"{input} is not as it was when they were made (see their {manifest}).",
        $"{input} no está como cuando se generaron (vea su {manifest}).");

    public static Message StudyReadsMaps => new(
        $"Answers are read from its maps until the study is run again.",
        $"Las respuestas se leen de sus mapas hasta que se repita el estudio.");

    public static Message RunStudyAgain => new(
        $"Put them back as they were, or run the study again.", $"Restáurelos, o repita el estudio.");
}
