namespace IdfRaster.Gis.Jobs.Summaries;

/// <summary>Asks for a map set to be summed up by polygon.</summary>
internal sealed record AreaSummaryRequest(Choices Choices) : Request(Choices)
{
    public string MapsFolder => Choices.Need(Setting.Maps);

    public string PolygonsFile => Choices.Need(Setting.Polygons);

    /// <summary>If so, more columns than a GeoPackage holds are refused before the long work.</summary>
    public bool ForGeoPackage => Writes(".gpkg");

    /// <summary>If so, each polygon gets its <see cref="AreaSummary.Label"/>, as a workbook's sheets need.</summary>
    public bool WithLabels => Writes(".xlsx");
}
