using System.Text.RegularExpressions;
using IdfRaster.Text;

namespace IdfRaster;

/// <summary>How long a rain lasts.</summary>
public readonly partial record struct Duration
{
    private Duration(double minutes) => Minutes = minutes;

    /// <summary>The duration in minutes.</summary>
    public double Minutes { get; }

    internal static Duration Hour => new(60);

    internal static Duration Day => new(1440);

    internal double Days => Minutes / Day.Minutes;

    /// <summary>No formula for short rain says anything of these.</summary>
    internal bool IsBeyondADay => Minutes > Day.Minutes + 1e-6;

    /// <summary>The form used in file names: <c>60min</c>, <c>7p5min</c>.</summary>
    internal string Label => NumberText.Format(Minutes).Replace('.', 'p') + "min";

    /// <summary>A duration of so many minutes.</summary>
    /// <exception cref="InputException">The value is not above zero.</exception>
    public static Duration FromMinutes(double minutes) => minutes > 0 && double.IsFinite(minutes)
        ? new Duration(minutes)
        : throw new InputException(ValueMessages.DurationNotPositive(minutes));

    /// <summary>Reads <c>30</c>, <c>30min</c>, <c>1.5h</c> or <c>1d</c>. A bare number is in minutes.</summary>
    /// <exception cref="InputException">The text is not a duration.</exception>
    public static Duration Parse(string text)
    {
        var parts = Pattern().Match(Names.Fold(text));
        if (!parts.Success || !NumberText.TryParse(parts.Groups["number"].Value, out double number))
        {
            throw new InputException(ValueMessages.NotADuration(text));
        }

        double unit = parts.Groups["hours"].Success ? 60 : parts.Groups["days"].Success ? 1440 : 1;
        return FromMinutes(Math.Round(number * unit, 9));
    }

    /// <summary>The mean intensity, in mm/h, of a depth in mm that falls in this time.</summary>
    internal double IntensityOf(double depth) => depth * 60 / Minutes;

    /// <inheritdoc/>
    public override string ToString() => NumberText.Format(Minutes) + " min";

    [GeneratedRegex(@"^(?<number>[-\d.,]+) ?(m|mins?|minut[eo]s?|(?<hours>h|hrs?|hours?|horas?)|(?<days>d|days?|dias?))?$")]
    private static partial Regex Pattern();
}
