using IdfRaster.Text;

namespace IdfRaster.Gis;

/// <summary>A standard error as a user or a region states it: a percentage, or the path of a grid.</summary>
/// <param name="Text">As it was given.</param>
/// <param name="Period">The return period of the depth that it is for. Null for all of them, and for R.</param>
internal sealed record StatedError(string Text, ReturnPeriod? Period = null)
{
    public bool IsGrid => !Text.TrimEnd().EndsWith('%') && !NumberText.TryParse(Text, out _) && !NumberText.IsAmbiguous(Text);

    /// <summary>The percentage, as a share. A bare number could mean a percentage, a share or mm, so it is refused.</summary>
    public double Share(Message setting)
    {
        if (Text.TrimEnd() is not [.. var number, '%']
            || !NumberText.TryParse(number, out double percent) || percent is < 0 or > 100)
        {
            throw new InputException(InputMessages.NotAPercentage(setting, Text));
        }

        return percent / 100;
    }
}

/// <summary>What is stated of the inputs' standard errors. Only bounds use it.</summary>
internal sealed record StatedErrors
{
    /// <inheritdoc cref="Uncertainty.ErrorLayout.Daily"/>
    public IReadOnlyList<StatedError> Daily { get; init; } = [];

    /// <inheritdoc cref="Uncertainty.ErrorLayout.Sampling"/>
    public IReadOnlyList<StatedError> Sampling { get; init; } = [];

    /// <inheritdoc cref="Uncertainty.ErrorLayout.Nugget"/>
    public IReadOnlyList<StatedError> Nugget { get; init; } = [];

    /// <summary>Of R, or of the 1-hour depths where those are given.</summary>
    public StatedError? R { get; init; }

    /// <inheritdoc cref="Uncertainty.ErrorLayout.Correlation"/>
    public double Correlation { get; init; }

    public bool StatesDaily => Daily.Count > 0 || Sampling.Count > 0;
}
