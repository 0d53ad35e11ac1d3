using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Storms;
using IdfRaster.Text;
using static IdfRaster.Studies.Points.WorkingLayout;

namespace IdfRaster.Studies.Points;

/// <summary>The steps of a working that go from the rain at one point to the rain over a basin.</summary>
internal sealed class ArealWorking(PointResult result, SiteResult site)
{
    private readonly IdfAxes axes = result.Axes;

    /// <summary>The factor of each duration.</summary>
    public static PrintedTable Factors(ArealReduction reduction, IdfAxes axes)
    {
        var table = new PrintedTable(PointMessages.Minutes, ArealWorkingMessages.Factor);
        foreach (var duration in axes.Durations)
        {
            table.Add(duration.Minutes, NumberText.Fixed(reduction.At(duration), 3));
        }

        return table;
    }

    /// <summary>Says at which point a basin's first steps are worked. Null for a site.</summary>
    public Message? Preface => site.Sample is { Central.Site.Position: { } centre } sample
        ? ArealWorkingMessages.AtCentre(sample.Count, centre.Latitude, centre.Longitude)
        : null;

    /// <param name="example">The pair to work out.</param>
    public IEnumerable<WorkingStep> Steps(int example)
    {
        var unreduced = site.Unreduced ?? site;
        if (site.Sample is { } sample)
        {
            List<WorkingPart> parts = [ArealWorkingMessages.Mean(sample.Count), MapWorking.Depths(axes, unreduced.Depths)];
            if (site.Bounds is not null)
            {
                parts.Add(ArealWorkingMessages.MeanBounds);
            }

            yield return new WorkingStep(ArealWorkingMessages.MeanStep, parts);
        }

        if (result.IsReduced)
        {
            yield return new WorkingStep(ArealWorkingMessages.ReductionStep, [.. Reduction(unreduced, example)]);
        }
    }

    private IEnumerable<WorkingPart> Reduction(SiteResult unreduced, int pair)
    {
        var reduction = result.Reduction;
        yield return reduction.Describe(axes);
        if (reduction.Formula is { } formula)
        {
            yield return formula;
        }

        var durations = axes.Durations;
        yield return Strip("d", durations.Select(duration => duration.Minutes), ("F", durations.Select(reduction.At)));

        var (length, period) = axes.Pairs[pair];
        string product = $"{Figure(reduction.At(length))} x {Figure(unreduced.Depths[pair])}";
        string sum = $"P({Figure(length.Minutes)}, {Figure(period.Years)}) = {product}";
        yield return WorkingMessages.Example(sum, site.Depths[pair]);
        if (site.Bounds is not null)
        {
            yield return ArealWorkingMessages.ReducedBounds;
        }
    }
}
