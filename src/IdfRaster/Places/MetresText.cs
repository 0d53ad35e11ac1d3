using System.Globalization;
using System.Text.RegularExpressions;

namespace IdfRaster.Places;

/// <summary>
/// Projected coordinates as people paste them, with any UTM zone: <c>14Q 355000 2277000</c>, <c>X=355,000 Y=2,277,000 zona
/// 14</c>. The web atlas's utm.js reads the same.
/// </summary>
/// <param name="X">The first number, unless labels say that it is the northing.</param>
/// <param name="Y">The other.</param>
/// <param name="Zone">Null where none is given.</param>
/// <param name="Side">What follows the zone, in lower case: a band's letter, a hemisphere's name, or nothing.</param>
internal sealed partial record MetresText(double X, double Y, int? Zone, string Side)
{
    private const string Gap = "(?>[ ,;:=/]*)";

    /// <summary>Under six figures, thousands could be the decimals of a degree.</summary>
    private const string Whole = "(?<whole>[0-9]{4,8}|[0-9]{3}[ ,.][0-9]{3}|[0-9]{1,2}[ ,.'’´][0-9]{3}[ ,.][0-9]{3})";

    /// <summary>A comma after it parts the two numbers if it can, as in 355,000,2,277,000.</summary>
    private const string First = Whole + "(?<fraction>([.,][0-9]+)??)(?![0-9])";

    private const string Second = Whole + "(?<fraction>([.,][0-9]+)?)(?![0-9])";

    private const string Labels =
        $"{Gap}(m(?![a-df-mo-z])\\.?{Gap})?((?<label>easting|northing|este|norte|east|north|[enxy]){Gap})?";

    /// <summary>
    /// A bare 2 before "277 000" is millions. After a space, E and X are labels and not the polar bands, as is a letter before
    /// a colon.
    /// </summary>
    private const string ZoneName = "((zona|zone|huso|z)[ :=]*)?(?<zone>[0-9]{1,2})"
        + "(?![0-9]|(?<mark>[ ,.])[0-9]{3}\\k<mark>[0-9]{3})"
        + "([ ;]?(?<side>norte|north|sur|south)|(?<side>[c-hj-np-x])|[ ;](?<side>[f-hj-np-w])(?! ?[:=]))?";

    /// <summary>Null for any other text.</summary>
    public static MetresText? Read(string text)
    {
        var parts = Pattern().Match(Datum().Replace(PositionText.Plain(text), " ").Trim(' ', ',', ';', ':'));
        if (!parts.Success || parts.Groups["zone"].Captures.Count > 1)
        {
            return null;
        }

        double[] numbers = [.. parts.Groups["whole"].Captures.Zip(parts.Groups["fraction"].Captures, NumberOf)];
        bool northingFirst = parts.Groups["label"].Captures is [{ Value: ['n' or 'y', ..] }, _];
        int? zone = parts.Groups["zone"].Success ? int.Parse(parts.Groups["zone"].Value, CultureInfo.InvariantCulture) : null;
        return new MetresText(numbers[northingFirst ? 1 : 0], numbers[northingFirst ? 0 : 1], zone, parts.Groups["side"].Value);
    }

    private static double NumberOf(Capture whole, Capture fraction) => double.Parse(
        string.Concat(whole.Value.Where(char.IsAsciiDigit)) + fraction.Value.Replace(',', '.'), CultureInfo.InvariantCulture);

    [GeneratedRegex(
        $"^({ZoneName})?{Labels}{First}{Labels}{Labels}{Second}{Labels}({ZoneName})?$", RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();

    // Mexico's ITRF frames are within a metre or so of WGS 84. NAD27 is not, and is left to be refused.
    [GeneratedRegex("utm|wgs[ -]?84|itrf ?(92|2008|08)")]
    private static partial Regex Datum();
}
