using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Jobs.Storms;
using IdfRaster.Gis.Layers;

namespace IdfRaster.Studies.Documents;

/// <summary>All that was worked out for a calculation report.</summary>
/// <param name="Points">One site or one basin, with its bounds. Its table has the storm's return period.</param>
/// <param name="Storm">The design storm.</param>
/// <param name="Study">Null unless the rain is a study's.</param>
/// <param name="Warnings">Those of all three.</param>
internal sealed record Calculation(PointResult Points, StormResult Storm, StudyEvidence? Study, IReadOnlyList<Warning> Warnings)
{
    public SiteResult Result { get; } = Points.First.WithEquations(Points.Axes);

    /// <summary>The storm may rest on more data than the tables do, and the tables on more than the storm.</summary>
    public Message? Notice => Attribution.Merge([Points.Provenance.Notice, Storm.Provenance.Notice]);

    /// <summary>The table's pair that is nearest to the storm's duration and return period.</summary>
    public int DesignPair => PairOf(NearestDuration(Storm.Storm.Minutes), Storm.Period);

    /// <summary>What must be said wherever the bounds are quoted. Null when every input's error is known.</summary>
    public Message? BoundsCaution =>
        Warnings.Any(warning => warning.Code == InputErrors.AssumedCode) ? ReportText.BoundsAssumed : null;

    public Duration NearestDuration(double minutes) =>
        Points.Axes.Durations.MinBy(duration => Math.Abs(Math.Log(duration.Minutes / minutes)));

    public int PairOf(Duration duration, ReturnPeriod period) =>
        Points.Axes.Pairs.Index().First(pair => pair.Item == (duration, period)).Index;
}
