using IdfRaster.Grids;

namespace IdfRaster.Gis.Storage;

/// <summary>A result that may not, or cannot, be written where it was asked for.</summary>
internal static class OutputMessages
{
    public static Message IsInput(string path) => new(
        $"{path} is one of this run's inputs. Choose another name for the result.",
        $"{path} es uno de los archivos de entrada. Elija otro nombre para el resultado.");

    public static Message NotAFile(string path) => new(
        $"{path} is a folder or a device. Give a file name for the result.",
        $"{path} es una carpeta o un dispositivo. Indique un nombre de archivo para el resultado.");

    public static Message Exists(string path) => new(
        $"{path} already exists. Add {Setting.Overwrite} to replace it, or choose another name.",
        $"{path} ya existe. Agregue {Setting.Overwrite} para reemplazarlo, o elija otro nombre.");

    public static Message InUse(int count, IEnumerable<string> paths) => new(
        $"Another program, such as QGIS or Excel, is using {count:a file|# files} that this run would replace: {paths}. Close "
        + $"{count:it|them} there and try again, or choose another name. Nothing was replaced.",
        $"Otro programa, como QGIS o Excel, está usando {count:un archivo que se reemplazaría|# archivos que se reemplazarían}: "
        + $"{paths}. {count:Ciérrelo|Ciérrelos} ahí y vuelva a intentarlo, o elija otro nombre. No se reemplazó nada.");

    public static Message NotATableName(string path) => new(
        $"{path} must end in .csv or .xlsx, which says what to write.",
        $"{path} debe terminar en .csv o .xlsx, pues la extensión indica qué formato escribir.");

    public static Message NotALayerName(string path) => new(
        $"{path} must end in .gpkg, .shp, .geojson or .kml, which says what to write.",
        $"{path} debe terminar en .gpkg, .shp, .geojson o .kml, pues la extensión indica qué formato escribir.");

    public static Message TooLargeForExcel(int rows, int columns) => new(
        $"The table has {rows:# row|# rows} and {columns:# column|# columns}, more than an Excel sheet holds. Write it as "
        + $".csv.",
        $"La tabla tiene {rows:# fila|# filas} y {columns:# columna|# columnas}, más de lo que cabe en una hoja de Excel. "
        + $"Guárdela como .csv.");

    public static Message LacksSpace(string needed, string folder, string free) => new(
        $"This run needs about {needed} of disk in {folder}, but {free} is free. Free some space, ask for a larger "
        + $"{Setting.CellSize} or fewer layers, or choose another {Setting.Out}.",
        $"Se necesitan unos {needed} de disco en {folder}, pero el espacio libre es de {free}. Libere espacio, aumente "
        + $"{Setting.CellSize}, pida menos capas, o elija otra carpeta con {Setting.Out}.");

    public static Message HoldsResults(string folder, string record) => new(
        $"{folder} already holds results ({record}). Add {Setting.Overwrite} to replace them, or choose another folder.",
        $"{folder} ya contiene resultados ({record}). Agregue {Setting.Overwrite} para reemplazarlos, o elija otra carpeta.");

    public static Message WouldReplaceInput(string path) => new(
        $"{path} is one of this run's inputs and would be replaced. Choose another {Setting.Out}.",
        $"{path} es uno de los archivos de entrada y sería reemplazado. Elija otra carpeta con {Setting.Out}.");

    public static Message NotOurs(string path) => new(
        $"{path} exists and is not listed as an earlier IdfRaster result, so it is not replaced (even with "
        + $"{Setting.Overwrite}). Move it, or choose another {Setting.Out}.",
        $"{path} ya existe y no figura como un resultado anterior de IdfRaster, así que no se reemplaza (ni siquiera con "
        + $"{Setting.Overwrite}). Muévalo, o elija otra carpeta con {Setting.Out}.");

    public static Message NotAFolder(string path) => new(
        $"{path} is a file, so results cannot be written inside it. Choose a folder.",
        $"{path} es un archivo, así que no se pueden guardar resultados dentro de él. Elija una carpeta.");

    public static Message FolderIsTaken(string folder) => new(
        $"Another IdfRaster run is writing to {folder}. Wait for it to end, or choose another folder.",
        $"Otra ejecución de IdfRaster está escribiendo en {folder}. Espere a que termine, o elija otra carpeta.");

    public static Message Unwritable(string folder, Message reason) => new(
        $"Nothing can be written in {folder}. Choose another folder. {reason}",
        $"No se puede escribir en {folder}. Elija otra carpeta. {reason}");

    public static Message KeptEdited(int count, IEnumerable<string> copies) => new(
        $"{count:# result was|# results were} changed after IdfRaster wrote {count:it|them}, and {count:is|are} kept as: "
        + $"{copies}.",
        $"{count:# resultado se modificó|# resultados se modificaron} después de que IdfRaster {count:lo|los} escribió, y se "
        + $"{count:conserva|conservan} como: {copies}.");

    public static Message KeptUnchecked(string subfolder) => new(
        $"The earlier results are of a release that did not record how to tell whether they were edited, so all are kept in the "
        + $"subfolder {subfolder}. Delete it if it holds no work of yours.",
        $"Los resultados anteriores son de una versión que no permite saber si se editaron, así que se conservan todos en la "
        + $"subcarpeta {subfolder}. Bórrela si no contiene trabajo suyo.");

    public static Message KeptForComparison(string subfolder) => new(
        $"The edition that {Setting.Against} named is kept in the subfolder {subfolder}, and later runs compare with it.",
        $"La edición indicada con {Setting.Against} se conserva en la subcarpeta {subfolder}, y con ella se comparará al "
        + $"repetir el estudio.");

    public static Message NamedTwice(string path, Setting setting) => new(
        $"{path} is named for two results. Give {setting} another name.",
        $"{path} es el nombre de dos resultados. Dé otro nombre a {setting}.");
}
