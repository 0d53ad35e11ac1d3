using System.Globalization;
using System.Text.RegularExpressions;

namespace IdfRaster.Text;

/// <summary>Numbers as people type them and as we print them, whatever the machine's locale.</summary>
internal static partial class NumberText
{
    /// <summary>
    /// Reads a lone finite number with a decimal point or a decimal comma. <c>2,122</c> is refused: Mexico reads it as
    /// thousands and Brazil as decimals.
    /// </summary>
    public static bool TryParse(string text, out double value)
    {
        value = 0;
        string plain = text.Trim().Replace('\u2212', '-');
        return !IsAmbiguous(plain)
            && double.TryParse(plain.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }

    /// <summary>Reads a lone number, or fails with a message that starts with <paramref name="subject"/>.</summary>
    public static double Parse(string text, Message subject)
    {
        if (TryParse(text, out double value))
        {
            return value;
        }

        throw new InputException(
            IsAmbiguous(text) ? ValueMessages.AmbiguousComma(subject, text) : ValueMessages.NotANumber(subject, text));
    }

    public static bool IsAmbiguous(string text) =>
        text.Contains(',', StringComparison.Ordinal) && ThousandsOrDecimals().IsMatch(text);

    /// <summary>A whole number within these limits.</summary>
    public static int Count(string text, Message subject, int least, int most) =>
        Parse(text, subject) is double count && double.IsInteger(count) && count >= least && count <= most
            ? (int)count
            : throw new InputException(ValueMessages.NotAWholeNumber(subject, least, most, text));

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Format(double value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A table's cell as text. Null is empty, and so is a number that is not finite.</summary>
    public static string OfCell(object? cell) => cell switch
    {
        double number => double.IsFinite(number) ? Format(number) : "",
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>The number with at most so many decimals, and no trailing zeros.</summary>
    public static string Format(double value, int decimals) =>
        (Math.Round(value, decimals) + 0.0).ToString("0." + new string('#', decimals), CultureInfo.InvariantCulture);

    /// <summary>The number with exactly so many decimals.</summary>
    public static string Fixed(double value, int decimals) => value.ToString("F" + decimals, CultureInfo.InvariantCulture);

    /// <summary>A size in decimal units: <c>3.2 MB</c>.</summary>
    public static string Bytes(double bytes) => bytes switch
    {
        >= 1e12 => Format(bytes / 1e12, 1) + " TB",
        >= 1e9 => Format(bytes / 1e9, 1) + " GB",
        >= 1e6 => Format(bytes / 1e6, 1) + " MB",
        _ => Format(Math.Ceiling(bytes / 1e3), 0) + " kB",
    };

    [GeneratedRegex(@"^\s*[-+]?[1-9]\d{0,2},\d{3}\s*$")]
    private static partial Regex ThousandsOrDecimals();
}
