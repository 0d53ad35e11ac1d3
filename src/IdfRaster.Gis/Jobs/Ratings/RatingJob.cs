using IdfRaster.Arithmetic;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Storms;

namespace IdfRaster.Gis.Jobs.Ratings;

/// <summary>Finds the return period of an observed storm.</summary>
internal static class RatingJob
{
    /// <summary>In mm. No storm has come near it.</summary>
    private const double MostDepth = 10_000;

    public static RatingResult Run(RatingRequest request, JobContext context)
    {
        if (request.Depth is not (> 0 and < MostDepth))
        {
            throw new InputException(RatingJobMessages.BadDepth(request.Depth, MostDepth));
        }

        using var source = RainSource.Open(request.Inputs, context, () => Ground.At([request.At]));
        context.Opened([.. source.Files]);

        // The warnings about return periods are for the answer alone, which is not known yet.
        var duration = request.Duration;
        var axes = source.Axes([duration], [source.UsualPeriod], new WarningLog());
        var curves = source.Tabulate(request.At, axes, context.Cancellation).Curves;
        var rating = StormRating.Of(curves, duration, request.Depth);
        Warn(rating, duration, curves.RatedYears, source);
        var rounded = ReturnPeriod.FromYears(Math.Max(1.01, StormRating.Rounded(rating.Years)));
        SupportWarnings.AddOfRecords(source.Support, [request.At ?? Site.Anywhere], [rounded], context.Warnings);

        var designs = source.DesignPeriods.Select(period => (Period: period, Depth: curves.Evaluate(duration, period)));
        var provenance = source.ProvenanceOf(axes);
        context.Notice(provenance.Notice);
        return new RatingResult(request.Depth, duration, rating, provenance, context.Warnings.All)
        {
            At = request.At,
            NearestGauges = source.GaugesNear(request.At?.Position),
            R = curves.R,
            RatedDepth = curves.Evaluate(duration, ReturnPeriod.FromYears(rating.Years)),
            DesignDepths = [.. designs.Where(design => design.Depth > 0)],
        };
    }

    private static void Warn(StormRating rating, Duration duration, Interval rated, RainSource source)
    {
        // Asking for the answer's own depth raises the warnings that it would carry.
        double years = Math.Clamp(Math.Max(1.01, Math.Round(rating.Years, 2)), rated.Least, rated.Most);
        source.Axes([duration], [ReturnPeriod.FromYears(years)], source.Warnings);
        var others = rating.AlsoYears;
        source.Warnings.Add("rating-ambiguous", RatingJobMessages.Ambiguous(others.Select(StormRating.Rounded)), others.Count);
    }
}
