using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Uncertainty;

/// <summary>What all places share in working out the 90 % bounds of a table of depths.</summary>
internal sealed class BoundsPlan
{
    public const int ConfidencePercent = 90;

    /// <summary>The normal deviate that leaves 5 % on each side.</summary>
    public const double Deviate = 1.6448536269514722;

    public BoundsPlan(RainModel model, IdfAxes axes, ErrorLayout errors)
    {
        Errors = errors;
        var longer = axes.PassesADay ? TenDayRatio.UsualDurations : [];
        Terms = new TermPlan(model, axes.With([.. model.DefaultDurations, .. longer], RainModel.DefaultPeriods));
        var indices = Terms.Axes.Pairs.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        Asked = [.. axes.Pairs.Select(pair => indices[pair])];
        Steps = [.. Terms.Axes.Steps()];
        OfMethod = [.. Terms.Axes.Pairs.Select(pair => double.Hypot(
            MethodErrors.At(model.Method, pair.Duration),
            LongRainErrors.At(pair.Duration, pair.Period, errors.TenDayRatio)))];
    }

    public ErrorLayout Errors { get; }

    /// <summary>
    /// For the pairs that were asked for and the usual ones. Neighbouring pairs limit each other's bounds, so the usual ones
    /// always take part: a depth that is asked for alone gets the bounds that it has in a full table.
    /// </summary>
    public TermPlan Terms { get; }

    /// <summary>Where each pair that was asked for lies among those of the <see cref="Terms"/>.</summary>
    public int[] Asked { get; }

    /// <inheritdoc cref="IdfAxes.Steps"/>
    public (int Lower, int Higher)[] Steps { get; }

    /// <summary>The method's own error at each pair of the <see cref="Terms"/>. Beyond a day, it holds that of L too.</summary>
    public double[] OfMethod { get; }
}
