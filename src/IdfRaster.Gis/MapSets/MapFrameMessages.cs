using IdfRaster.Grids;

namespace IdfRaster.Gis.MapSets;

/// <summary>Where a map's grid lies, and the size of its cells.</summary>
internal static class MapFrameMessages
{
    public static Message ArcSeconds(double seconds) => new(
        $"{seconds:0.####} {seconds:arc-second|arc-seconds}", $"{seconds:0.####} {seconds:segundo|segundos} de arco");

    public static Message Metres(double metres) => new($"{metres:0.###} m", $"{metres:0.###} m");

    public static Message Oblong(Message width, Message height) => new($"{width} by {height}", $"{width} por {height}");

    public static Message Grid(int columns, int rows, Message cell, string crs) => new(
        $"{columns:# column|# columns} x {rows:# row|# rows} of {cell} in {crs}",
        $"{columns:# columna|# columnas} x {rows:# fila|# filas} de {cell}, en {crs}");

    public static Message BadCellSize(string text) => new(
        $"{Setting.CellSize} '{text}' needs a size above 0 and a unit, such as 30arcsec, 0.01deg, 500m or 1km.",
        $"{Setting.CellSize} '{text}' necesita un tamaño mayor que 0 con su unidad, como 30arcsec, 0.01deg, 500m o 1km.");

    public static Message AngleConverted(string text, string crs, Message cell) => new(
        $"{Setting.CellSize} {text} is not in the unit of {crs}, so the cells are {cell}. Give it in m or km to choose it "
        + $"exactly.",
        $"{Setting.CellSize} {text} no está en la unidad de {crs}, así que las celdas son de {cell}. Para un tamaño exacto, "
        + $"indíquelo en m o km.");

    public static Message LengthConverted(string text, string crs, Message cell) => new(
        $"{Setting.CellSize} {text} is not in the unit of {crs}, so the cells are {cell}. For square cells, add a projected "
        + $"{Setting.Crs}.",
        $"{Setting.CellSize} {text} no está en la unidad de {crs}, así que las celdas son de {cell}. Para celdas cuadradas, "
        + $"indique un sistema proyectado con {Setting.Crs}.");

    public static Message BadBox(string text) => new(
        $"{Setting.Bbox} {text} must be four numbers, W,S,E,N, with west less than east and south less than north.",
        $"{Setting.Bbox} {text} debe tener cuatro números, O,S,E,N, con el oeste menor que el este y el sur menor que el norte.");

    public static Message BoxNotInDegrees(string text, string crs) => new(
        $"{Setting.Bbox} {text} must be in the degrees of {crs}, longitude first: W,S,E,N. For metres, add {Setting.Crs}.",
        $"{Setting.Bbox} {text} debe estar en los grados de {crs}, con la longitud primero: O,S,E,N. Para usar metros, agregue "
        + $"{Setting.Crs}.");

    public static Message NoExtent => new(
        $"No input says where the map lies, since all are numbers. Add {Setting.Mask} or {Setting.Bbox}, or use "
        + $"'idfraster point'.",
        $"Ningún dato indica dónde queda el mapa, porque todos son números. Agregue {Setting.Mask} o {Setting.Bbox}, o use "
        + $"'idfraster point'.");

    public static Message OutsideCrs(string crs) => new(
        $"The inputs have no place in {crs}. Choose another {Setting.Crs}.",
        $"Los datos de entrada no pueden ubicarse en {crs}. Elija otro {Setting.Crs}.");

    public static Message MaskMissesInputs(string mask, string inputs) => new(
        $"The mask spans {mask} and the inputs span {inputs}, so they do not overlap. Check {Setting.Mask} and its CRS.",
        $"La máscara abarca {mask} y los datos abarcan {inputs}, así que no se traslapan. Revise {Setting.Mask} y su sistema de "
        + $"coordenadas.");
}
