namespace IdfRaster.Gis.Layers;

/// <summary>What a GeoTIFF says about itself. Metadata without a value are left out.</summary>
internal sealed record LayerLabel(string Description, string Unit, IReadOnlyDictionary<string, string?> Metadata)
{
    /// <summary>The daily factor that a layer's depths hold, so that it is never applied twice.</summary>
    public const string DailyFactorKey = "IDFRASTER_DAILY_FACTOR";

    /// <summary>Begins the description of a layer of standard errors.</summary>
    public const string ErrorPrefix = "Standard error: ";

    public const string BoundKey = "IDFRASTER_BOUND";
    public const string DurationKey = "IDFRASTER_DURATION_MIN";
    public const string MethodKey = "IDFRASTER_METHOD";
    public const string ReturnPeriodKey = "IDFRASTER_RETURN_PERIOD_YR";
}
