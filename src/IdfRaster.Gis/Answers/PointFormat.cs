namespace IdfRaster.Gis.Answers;

/// <summary>How an answer for a place is written.</summary>
internal enum PointFormat
{
    Table,
    Csv,
    Json,
}
