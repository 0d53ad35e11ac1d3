namespace IdfRaster.Grids;

/// <summary>The limits of a grid.</summary>
internal static class GridLimitMessages
{
    public static Message TooLarge(double columns, double rows, double cells, string bytes, double mostCells, int mostSide) =>
        new(
            $"The grid would have {columns:# column|# columns} and {rows:# row|# rows}: {cells:# cell|# cells}, or {bytes} a "
            + $"layer before compression. The limit is {mostCells:N0} cells, and {mostSide:N0} cells a side. Choose a larger "
            + $"{Setting.CellSize} or a smaller {Setting.Bbox}.",
            $"La malla tendría {columns:# columna|# columnas} y {rows:# fila|# filas}: {cells:# celda|# celdas}, o {bytes} por "
            + $"capa sin comprimir. El límite es de {mostCells:N0} celdas, y de {mostSide:N0} por lado. Aumente "
            + $"{Setting.CellSize} o reduzca {Setting.Bbox}.");
}
