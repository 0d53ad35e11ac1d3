using IdfRaster.Arithmetic;
using IdfRaster.Rain;

namespace IdfRaster.Gis.Gauges;

/// <summary>What a station table may have at each gauge, and so what may be gridded: a 24-hour depth, or a ratio.</summary>
/// <param name="Label">Its name in tables and in the names of files.</param>
/// <param name="Possible">The values that it can take.</param>
internal sealed record GaugeQuantity(string Label, Interval Possible)
{
    public static GaugeQuantity R { get; } = new("r", Convectivity.Possible);

    public static GaugeQuantity TenDayRatio { get; } = new("ten_day_ratio", Rain.TenDayRatio.Possible);

    /// <summary>Null for a ratio.</summary>
    public ReturnPeriod? Period { get; private init; }

    public bool IsDepth => Period is not null;

    public static GaugeQuantity DepthAt(ReturnPeriod period) => new(period.Label, new(0, double.MaxValue)) { Period = period };
}
