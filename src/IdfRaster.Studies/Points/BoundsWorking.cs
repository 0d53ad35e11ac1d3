using IdfRaster.Arithmetic;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Text;
using IdfRaster.Uncertainty;

namespace IdfRaster.Studies.Points;

/// <summary>The step of a working that goes from the inputs' errors to a site's bounds.</summary>
internal sealed class BoundsWorking(PointResult result, ErrorLayout errors, DepthBounds bounds)
{
    private bool HasHours => result.Layout!.Source == ConvectivitySource.OneHourDepths;

    /// <param name="example">The one pair to work out. Null for all.</param>
    public WorkingStep Step(int? example) => new(
        BoundsWorkingMessages.Step(BoundsPlan.ConfidencePercent, BoundsPlan.Deviate),
        [
            .. DailyErrors(),
            ErrorOfR(),
            BoundsWorkingMessages.MethodError,
            .. result.Method is ChenScaled ? [BoundsWorkingMessages.InSample] : Array.Empty<Message>(),
            .. result.Axes.PassesADay ? [BoundsWorkingMessages.BeyondADay(100 * errors.TenDayRatio)] : Array.Empty<Message>(),
            BoundsWorkingMessages.Parts,
            BoundsWorkingMessages.Sum(errors.Correlation),
            .. Parts(example is { } pair ? [pair] : [.. Enumerable.Range(0, bounds.Parts.Length)]),
        ]);

    private static string Percent(Scalar error) => NumberText.Fixed(100 * error.Value, 2);

    private WorkingPart[] DailyErrors()
    {
        var table = new PrintedTable(["T", .. result.Axes.Periods.Select(period => (object)period.Years)]);
        table.Add([BoundsWorkingMessages.Sampling, .. bounds.OfDays.Select(day => Percent(day.Sampling))]);
        table.Add([BoundsWorkingMessages.Interpolation, .. bounds.OfDays.Select(day => Percent(day.Interpolation))]);
        var assumed = errors.IsDailyAssumed ? BoundsWorkingMessages.DailyAssumed : null;
        return [Message.Join(assumed, BoundsWorkingMessages.DailyErrors), table];
    }

    private Message ErrorOfR()
    {
        var origin = errors.DoubtInR switch
        {
            DoubtInR.Assumed => BoundsWorkingMessages.Assumed,
            DoubtInR.Range => BoundsWorkingMessages.FromRange,
            DoubtInR.Rain => BoundsWorkingMessages.FromRain,
            DoubtInR.Elevation => BoundsWorkingMessages.FromElevation,
            _ => result.UserStatesErrorOfR ? BoundsWorkingMessages.AsStated : BoundsWorkingMessages.WithData,
        };
        return BoundsWorkingMessages.ErrorOf(HasHours ? "P60" : "R", 100 * bounds.OfR, origin);
    }

    private WorkingPart[] Parts(int[] pairs)
    {
        var table = new PrintedTable(
            "d", "T", BoundsWorkingMessages.Sampling, BoundsWorkingMessages.Interpolation, "R", BoundsWorkingMessages.Method, "s",
            BoundsWorkingMessages.Low, BoundsWorkingMessages.High, "");
        foreach (int pair in pairs)
        {
            var (duration, period) = result.Axes.Pairs[pair];
            var parts = bounds.Parts[pair];
            table.Add(
                duration.Minutes, period.Years, Percent(parts.Sampling), Percent(parts.Interpolation), Percent(parts.R),
                Percent(parts.Method), Percent(parts.Total(errors.Correlation)),
                NumberText.Fixed(bounds.Low[pair], 1), NumberText.Fixed(bounds.High[pair], 1), IsNarrowed(pair) ? "*" : "");
        }

        return pairs.Any(IsNarrowed) ? [table, BoundsWorkingMessages.KeptRising] : [table];
    }

    private bool IsNarrowed(int pair) => bounds.IsNarrowed(pair, errors.Correlation);
}
