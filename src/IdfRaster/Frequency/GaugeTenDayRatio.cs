using IdfRaster.Frequency.Screening;
using IdfRaster.Rain;

namespace IdfRaster.Frequency;

/// <summary>The <see cref="TenDayRatio"/> at a gauge.</summary>
internal static class GaugeTenDayRatio
{
    /// <summary>
    /// From each duration's mean annual maximum over that of the same years' 24 hours. Ratios of fitted depths did worse on
    /// unseen years. Null where no duration has enough years.
    /// </summary>
    public static double? Of(ScreenedGauge gauge, int fewestYears)
    {
        var ratios = new List<(Duration, double)>();
        foreach (var duration in gauge.Long.Durations)
        {
            int[] years = [.. gauge.Daily.Keys.Where(year => gauge.Long.In(duration, year) is not null)];
            if (years.Length >= fewestYears)
            {
                double factor = LongMaxima.FactorFor(duration, gauge.FactorToApply);
                double longer = factor * years.Sum(year => gauge.Long.In(duration, year)!.Value);
                ratios.Add((duration, longer / (gauge.FactorToApply * years.Sum(year => gauge.Daily[year]))));
            }
        }

        return ratios.Count > 0 ? TenDayRatio.Through(ratios) : null;
    }
}
