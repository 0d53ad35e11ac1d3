using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Gis.Inputs;

/// <summary>A method, and every setting that changes its numbers.</summary>
/// <param name="Name">As it is chosen.</param>
/// <param name="Credit">Whose formula it is.</param>
/// <param name="Coefficients">The name of its set, if it has one.</param>
/// <param name="Series">Its series, if it tells the two apart.</param>
internal sealed record MethodChoice(string Name, Message Credit, string? Coefficients, Series? Series)
{
    public bool Extrapolate { get; init; }

    /// <summary>What is said of the daily factors that the depths hold. Null when they hold none.</summary>
    public Message? DailyFactors { get; init; }

    public double ClimateFactor { get; init; } = 1;

    /// <summary>In °C, where the climate factor follows from it.</summary>
    public double? Warming { get; init; }

    public ConvectivitySource RSource { get; init; }

    public ZoneBound? RBound { get; init; }

    /// <inheritdoc cref="ConvectivityInput.Account"/>
    public Message? RAccount { get; init; }

    public double BlendKilometres { get; init; }

    /// <summary>The method and its settings, in sentences.</summary>
    public Message Description => Message.Join(Title, Adjustments);

    /// <summary>The method, with its own settings.</summary>
    public Message Title => Message.Join(
        ProvenanceMessages.Sentence(QualityMessages.Title(Name, Credit)),
        Coefficients is null ? null : ProvenanceMessages.Coefficients(Coefficients),
        Series == IdfRaster.Series.Annual ? ProvenanceMessages.AnnualSeries : null);

    /// <summary>What was done to the inputs, whatever the method. Null when they were used as they are.</summary>
    public Message? Adjustments => Message.JoinAny(OfR, DailyFactors, OtherAdjustments);

    /// <summary>Those but for R and the daily factor.</summary>
    public Message? OtherAdjustments => Message.JoinAny(
        ClimateAllowance.Describe(ClimateFactor, Warming),
        Extrapolate ? ProvenanceMessages.ExtrapolationAllowed : null);

    /// <summary>Where R comes from, and all that was done to it. Null when it was given, and used as it is.</summary>
    public Message? OfR => Message.JoinAny(
        HowRWasMade,
        RSource is ConvectivitySource.Rain or ConvectivitySource.RainInRange ? ProvenanceMessages.WhereRainGivesR : null);

    /// <summary>The same, without the caution that a study gives only where it applies.</summary>
    public Message? HowRWasMade
    {
        get
        {
            var blended = BlendKilometres > 0 ? ConvectivityMessages.Blended(BlendKilometres) : null;
            Message?[] done = (RSource, RBound) switch
            {
                (ConvectivitySource.Rain, _) => [ProvenanceMessages.RFromRainAlone],
                (ConvectivitySource.RainInRange, _) when blended is null => [ProvenanceMessages.RFromRainInRange],
                (ConvectivitySource.RainInRange, _) => [ConvectivityMessages.BlendedRanges(BlendKilometres)],
                (ConvectivitySource.Elevation, _) => [ProvenanceMessages.RFromElevation],
                (_, ZoneBound.Lower) => [ProvenanceMessages.RAtLowerEnd, blended],
                (_, ZoneBound.Upper) => [ProvenanceMessages.RAtUpperEnd, blended],
                _ => [blended],
            };
            return Message.JoinAny([RAccount, .. done]);
        }
    }
}
