using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Storms;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Jobs.Ratings;

/// <summary>How rare an observed depth is, with the design depths of its duration to compare it with. Depths are in mm.</summary>
internal sealed record RatingResult(
    double Depth, Duration Duration, StormRating Rating, Provenance Provenance, IReadOnlyList<Warning> Warnings)
{
    public Site? At { get; init; }

    /// <summary>Nearest first. There are none where the gauges are not known.</summary>
    public IReadOnlyList<NearGauge> NearestGauges { get; init; } = [];

    public required double R { get; init; }

    /// <summary>The design depth of the rating's return period. It differs from the storm's only beyond a limit.</summary>
    public required double RatedDepth { get; init; }

    /// <summary>For those of the usual return periods that have one.</summary>
    public required IReadOnlyList<(ReturnPeriod Period, double Depth)> DesignDepths { get; init; }

    /// <summary>In mm/h.</summary>
    public double Intensity => Duration.IntensityOf(Depth);
}
