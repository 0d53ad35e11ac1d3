using System.Globalization;
using System.Text.RegularExpressions;

namespace IdfRaster.Text;

/// <summary>Reads angles: <c>-99.13</c>, <c>99,13 W</c>, <c>99°08'00"O</c>, <c>-99 08 00</c> or <c>99:08</c>.</summary>
internal static partial class Degrees
{
    private const string Part = @"[0-9]+([.,][0-9]+(e[-+]?[0-9]{1,2})?)?";
    private const string Side = "(?<side>[nsewol]|norte|sur|este|oeste|north|south|east|west)";

    /// <summary>Under a heading such as "Latitud S", a value with no sign is south.</summary>
    public static double? Latitude(string text, string heading = "") =>
        Parse(text, "n", "s", negativeByDefault: SouthHeading().IsMatch(Names.Fold(heading))) * DegreesPerUnit(heading);

    /// <summary>
    /// The degrees of a number such as -1032051, whose last four whole digits are minutes and seconds; or null.
    /// </summary>
    public static double? Unpack(double packed)
    {
        double size = Math.Abs(packed);
        double minutes = Math.Floor(size / 100) % 100;
        double seconds = size % 100;
        return size >= 10_000 && minutes < 60 && seconds < 60
            ? Math.Sign(packed) * (Math.Floor(size / 10_000) + (minutes / 60) + (seconds / 3600))
            : null;
    }

    /// <summary>O is oeste, and L is leste. Under a heading such as "Longitud W", a value with no sign is west.</summary>
    public static double? Longitude(string text, string heading = "") =>
        Parse(text, "el", "wo", negativeByDefault: WestHeading().IsMatch(Names.Fold(heading))) * DegreesPerUnit(heading);

    /// <summary>
    /// Whether a pair is more likely radians. As degrees it lies in the open Gulf of Guinea, where nobody places a site to three
    /// decimals.
    /// </summary>
    public static bool LookLikeRadians(double north, double east) => Math.Abs(north) <= Math.PI / 2
        && east is >= -Math.PI and <= Math.Tau && (Math.Round(north, 2) != north || Math.Round(east, 2) != east);

    private static double DegreesPerUnit(string heading) => RadiansHeading().IsMatch(heading) ? 180 / Math.PI : 1;

    private static double? Parse(string text, string positiveSides, string negativeSides, bool negativeByDefault)
    {
        // The usual case, of which a table of sites may have millions.
        if (PlainNumber().IsMatch(text))
        {
            double plain = double.Parse(text, CultureInfo.InvariantCulture);
            return negativeByDefault ? -Math.Abs(plain) : plain;
        }

        var angle = Angle().Match(Names.Fold(text));
        double[] parts = [.. angle.Groups["part"].Captures.Select(
            part => double.Parse(part.Value.Replace(',', '.'), CultureInfo.InvariantCulture))];
        string sides = string.Concat(angle.Groups["side"].Captures.Select(side => side.Value[0]));
        bool minus = angle.Groups["minus"].Success;
        bool sideFits = sides is [char side]
            ? negativeSides.Contains(side) || (positiveSides.Contains(side) && !minus)
            : sides.Length == 0;
        if (!angle.Success || !sideFits || parts.Skip(1).Any(part => part > 60) || !parts.SkipLast(1).All(double.IsInteger))
        {
            return null;
        }

        double degrees = parts.Select((part, index) => part / Math.Pow(60, index)).Sum();
        return minus || (sides.Length == 0 ? negativeByDefault : negativeSides.Contains(sides[0])) ? -degrees : degrees;
    }

    [GeneratedRegex(@"^-?[0-9]+(\.[0-9]+)?\z")]
    private static partial Regex PlainNumber();

    // In 19d25m30s the last letter marks seconds, not south.
    [GeneratedRegex($"^({Side} ?)?(?<minus>[-\u2212\u2013] ?)?\\+?(?<part>{Part})"
        + $"(( ?[°º˚dg:] ?| )(?<part>{Part})( ?m ?(?<part>{Part})(?>( ?s)?)|( ?['′’´:] ?| )(?<part>{Part}))?)?"
        + $" ?[°º˚'′’´\"″”m]{{0,2}}( ?{Side})?$")]
    private static partial Regex Angle();

    [GeneratedRegex(@"(^|[^a-z])(w|o|oeste|west)($|[^a-z])")]
    private static partial Regex WestHeading();

    [GeneratedRegex(@"(?<!\p{L})[Rr](ad|AD)(?i:ian[eo]?s)?(?!\p{L})|(?<=\p{Ll})Rad", RegexOptions.CultureInvariant)]
    private static partial Regex RadiansHeading();

    // The S of "G M S" is seconds, and that of "N/S" is only a choice.
    [GeneratedRegex(@"(?<![a-z]|\b[mn][^a-z]{1,3})(s|sur|sul|south)($|[^a-z])")]
    private static partial Regex SouthHeading();
}
