using IdfRaster.Storms;
using IdfRaster.Text;

namespace IdfRaster.Flows;

/// <summary>The flows of an ungauged basin, in m³/s. Each list has one item a day, or for each duration from 1 day.</summary>
internal sealed record DesignFlood(double A1, double A2, double[] Factors, double[] MeanFlows, double[] Hydrograph)
{
    private const double SecondsPerDay = 86_400;

    public double VolumeInCubicMetres => Hydrograph.Sum() * SecondsPerDay;

    /// <summary>The flood of a basin whose trait has this value, from its instantaneous peak.</summary>
    /// <exception cref="InputException">At some durations the model gives an impossible factor or daily flow.</exception>
    public static DesignFlood Estimate(
        RegionalFlowModel model, string traitName, double value, double peak, int days, WarningLog warnings)
    {
        if (peak <= 0)
        {
            throw new InputException($"--peak must be above 0 m³/s, not {NumberText.Format(peak)}.");
        }

        var trait = Names.Choose(traitName, "With this model, the trait", [.. model.Traits.Select(one => (one.Name, one))]);
        trait.WarnIfRough(warnings);
        warnings.Add("other-trait",
            $"The model chose {model.Trait}, but {trait.Name} was used. To follow it, give --trait {model.Trait}=VALUE.",
            trait.Name == model.Trait ? 0 : 1);
        var fitted = new Arithmetic.Interval(trait.Min, trait.Max);
        warnings.Add("outside-fitted-basins",
            $"{trait.Name} is {NumberText.Format(value)}, outside the fitted basins' range of {fitted}.",
            fitted.Contains(value) ? 0 : 1);
        warnings.Add("outside-fitted-durations",
            $"The model was fitted up to {NumberText.Count(model.LongestDays, "day")}; longer durations are extrapolated.",
            days > model.LongestDays ? 1 : 0);

        double a1 = trait.A1.At(value);
        double a2 = model.A2FromA1.At(a1);
        double[] factors = [.. Enumerable.Range(1, days).Select(n => (a1 * Math.Log(n)) + a2)];
        double[] means = Array.ConvertAll(factors, factor => factor * peak);

        // The nth day's flow is what n days carry, less what n - 1 days carry.
        double[] daily = AlternatingBlocks.Increments([.. means.Select((mean, index) => mean * (index + 1))]);
        RequirePossible(factors, daily);
        return new DesignFlood(a1, a2, factors, means, AlternatingBlocks.Arrange(daily, 0.5));
    }

    private static void RequirePossible(double[] factors, double[] daily)
    {
        (string Fault, int[] Days) Where(string fault, Func<int, bool> holds) =>
            (fault, [.. Enumerable.Range(1, factors.Length).Where(holds)]);

        var faults = new[]
        {
            Where("a factor outside 0 to 1", n => factors[n - 1] is not (> 0 and <= 1)),
            Where("a negative daily flow", n => daily[n - 1] < 0),
            Where("a mean flow that grows with the duration", n => n > 1 && factors[n - 1] > factors[n - 2]),
        }.Where(fault => fault.Days.Length > 0).ToList();
        if (faults.Count == 0)
        {
            return;
        }

        // Each of these is monotonic in the duration, so the days at fault are one stretch.
        var stretches =
            faults.Select(one => $"{one.Fault} at {one.Days[0]}{(one.Days.Length > 1 ? $" to {one.Days[^1]}" : "")} days");
        int first = faults.Min(fault => fault.Days[0]);
        throw new InputException($"For this basin the model gives {string.Join(", and ", stretches)}. "
            + (first > 2 ? $"Use --days {first - 1} or fewer." : "The basin is too unlike the gauged ones for this model."));
    }
}
