namespace IdfRaster.Studies.Sheets;

/// <summary>How a map shows gauges.</summary>
internal enum GaugeStyle
{
    Hidden,
    Plain,
    ByYears,
}
