using IdfRaster.Gis.Answers;
using IdfRaster.Storms;
using IdfRaster.Text;

namespace IdfRaster.Gis.Jobs.Ratings;

/// <summary>The settings of an observed storm's return period.</summary>
internal static class RatingSettings
{
    public static Setting[] All => field ??= Setting.ListOf(
        typeof(RatingSettings), [Setting.At, Setting.AtCrs, .. RainSettings.OrMaps]);

    public static Setting Duration => Setting.Duration with
    {
        IsRequired = true,
        Help = () => new($"The time in which it fell, such as 45min or 6h.", $"El tiempo en que cayó, como 45min o 6h."),
    };

    public static Setting Format => Setting.Format with
    {
        Help = () => new($"Default: table.", $"El formato del resultado. Por omisión: table."),
    };

    extension(Setting)
    {
        public static Setting<double?> Depth => new(
            "depth", Values.One<double?>("MM", (text, subject) => ReadDepth(text, subject), null))
        {
            IsRequired = true,
            Help = () => new($"The rain that fell, always in mm.", $"La lámina que cayó, siempre en mm."),
        };
    }

    /// <summary>Reads <c>62</c> or <c>62mm</c>.</summary>
    private static double ReadDepth(string text, Message subject)
    {
        string number = text.TrimEnd().EndsWith("mm", StringComparison.OrdinalIgnoreCase) ? text.TrimEnd()[..^2] : text;
        return NumberText.Parse(number, subject);
    }
}
