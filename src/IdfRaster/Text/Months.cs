using System.Globalization;

namespace IdfRaster.Text;

/// <summary>Months by number, or by name in Spanish, English or Portuguese.</summary>
internal static class Months
{
    private static readonly string[][] Names =
    [
        ["enero", "january", "janeiro"],
        ["febrero", "february", "fevereiro"],
        ["marzo", "march", "marco", "mzo"],
        ["abril", "april"],
        ["mayo", "may", "maio"],
        ["junio", "june", "junho"],
        ["julio", "july", "julho"],
        ["agosto", "august"],
        ["septiembre", "setiembre", "september", "setembro"],
        ["octubre", "october", "outubro"],
        ["noviembre", "november", "novembro"],
        ["diciembre", "december", "dezembro"],
    ];

    /// <summary>The month from 1 to 12 that <c>9</c>, <c>09</c>, <c>Sept.</c> or <c>SETEMBRO</c> stands for, or null.</summary>
    public static int? Parse(string text)
    {
        // A column with a blank in it comes out of pandas as 9.0.
        string whole = text is [_, .., '.' or ',', '0'] ? text[..^2] : text;
        return int.TryParse(whole, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number is >= 1 and <= 12 ? number : null
            : FromName(text);
    }

    /// <summary>Whether twelve headings are the initials of the months, from January on.</summary>
    public static bool AreInitials(IEnumerable<string> headings) =>
        string.Join(' ', headings.Select(Words.Key)) is "e f m a m j j a s o n d" or "j f m a m j j a s o n d";

    /// <summary>The month whose name is this text, or starts with its three or more letters; or null.</summary>
    public static int? FromName(string text)
    {
        string key = Words.Key(text);
        int index = Array.FindIndex(Names, names => names.Any(name => name.StartsWith(key, StringComparison.Ordinal)));
        return key.Length >= 3 && index >= 0 ? index + 1 : null;
    }
}
