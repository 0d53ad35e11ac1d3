using IdfRaster.Arithmetic;
using IdfRaster.Text;

namespace IdfRaster.Gis.Layers;

/// <summary>What a GeoTIFF says about itself. Metadata without a value are left out.</summary>
internal sealed record LayerLabel(string Description, string Unit, IReadOnlyDictionary<string, string?> Metadata)
{
    /// <summary>The daily factor that a layer's depths hold, so that it is never applied twice.</summary>
    public const string DailyFactorKey = "IDFRASTER_DAILY_FACTOR";

    /// <summary>Where its gauges or sources hold different factors, the first key has the greatest, and this the least.</summary>
    public const string LeastDailyFactorKey = "IDFRASTER_LEAST_DAILY_FACTOR";

    /// <summary>The name of the raster beside it that is 1 where its depths are far from any isohyet.</summary>
    public const string FarFromLinesKey = "IDFRASTER_FAR_FROM_LINES";

    /// <summary>Begins the description of a layer of standard errors.</summary>
    public const string ErrorPrefix = "Standard error: ";

    public const string BoundKey = "IDFRASTER_BOUND";
    public const string DurationKey = "IDFRASTER_DURATION_MIN";
    public const string MethodKey = "IDFRASTER_METHOD";
    public const string ReturnPeriodKey = "IDFRASTER_RETURN_PERIOD_YR";

    /// <summary>The same label, for depths that hold these daily factors.</summary>
    public LayerLabel Holding(Interval factors) => this with
    {
        Metadata = new Dictionary<string, string?>(Metadata)
        {
            [DailyFactorKey] = NumberText.Format(factors.Most),
            [LeastDailyFactorKey] = factors.Single is null ? NumberText.Format(factors.Least) : null,
        },
    };
}
