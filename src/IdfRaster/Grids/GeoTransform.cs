namespace IdfRaster.Grids;

/// <summary>
/// GDAL's affine map from cells to coordinates, in GDAL's order. Column 0, row 0 is the first cell's outer corner.
/// </summary>
internal readonly record struct GeoTransform(
    double X, double XPerColumn, double XPerRow, double Y, double YPerColumn, double YPerRow)
{
    public double CellWidth => double.Hypot(XPerColumn, YPerColumn);

    public double CellHeight => double.Hypot(XPerRow, YPerRow);

    public bool IsInvertible => double.IsNormal(Determinant) && double.IsFinite(X + Y);

    private double Determinant => (XPerColumn * YPerRow) - (XPerRow * YPerColumn);

    public (double X, double Y) ToCoordinates(double column, double row) =>
        (X + (column * XPerColumn) + (row * XPerRow), Y + (column * YPerColumn) + (row * YPerRow));

    public (double Column, double Row) ToCell(double x, double y) => (
        (((x - X) * YPerRow) - ((y - Y) * XPerRow)) / Determinant,
        (((y - Y) * XPerColumn) - ((x - X) * YPerColumn)) / Determinant);

    /// <summary>The extent of a raster of this size.</summary>
    public Extent ExtentOf(int width, int height)
    {
        var (a, b) = (ToCoordinates(0, 0), ToCoordinates(width, 0));
        var (c, d) = (ToCoordinates(0, height), ToCoordinates(width, height));
        return Extent.Around([a.X, b.X, c.X, d.X], [a.Y, b.Y, c.Y, d.Y]);
    }
}
