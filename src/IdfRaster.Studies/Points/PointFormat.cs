namespace IdfRaster.Studies.Points;

/// <summary>The text forms of a <see cref="PointReport"/>.</summary>
internal enum PointFormat
{
    Table,
    Csv,
    Json,
}
