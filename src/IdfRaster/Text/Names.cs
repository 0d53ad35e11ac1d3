using System.Globalization;
using System.Text;

namespace IdfRaster.Text;

/// <summary>Matches the names people type against the names in files and settings.</summary>
internal static class Names
{
    private const string Accented = "áàâäãåéèêëíìîïóòôöõúùûüñçý";
    private const string Plain = "aaaaaaeeeeiiiiooooouuuuncy";

    /// <summary>The text in lower case, without accents, with single spaces and none at its ends.</summary>
    public static string Fold(string text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (char letter in text.ToLowerInvariant())
        {
            if (char.IsWhiteSpace(letter))
            {
                folded.Append(folded.Length > 0 && folded[^1] != ' ' ? " " : "");
            }
            else if (char.GetUnicodeCategory(letter) is not (UnicodeCategory.NonSpacingMark or UnicodeCategory.Format))
            {
                int accent = Accented.IndexOf(letter, StringComparison.Ordinal);
                folded.Append(accent < 0 ? letter : Plain[accent]);
            }
        }

        return folded.ToString().TrimEnd();
    }

    /// <summary>Whether two names differ in nothing but case, accents and spacing.</summary>
    public static bool Match(string first, string second) => Fold(first) == Fold(second);

    /// <summary>The choice with this name, or an error that lists the choices and suggests the nearest.</summary>
    public static T Choose<T>(string name, Message subject, IReadOnlyCollection<(string Name, T Value)> choices)
    {
        foreach (var choice in choices)
        {
            if (Match(choice.Name, name))
            {
                return choice.Value;
            }
        }

        string[] names = [.. choices.Select(choice => choice.Name)];
        throw new InputException(ValueMessages.NotAChoice(subject, name, Suggest(name, names), names));
    }

    /// <summary>The member of an enumeration with this name, which users write in lower case.</summary>
    public static T Choose<T>(string name, Message subject)
        where T : struct, Enum => Choose(name, subject, [.. Enum.GetValues<T>().Select(value => (Of(value), value))]);

    /// <summary>A member's name as users write it.</summary>
    public static string Of(Enum value) => value.ToString().ToLowerInvariant();

    /// <summary>A question that names the nearest of the known names, or null when none is near.</summary>
    public static Message? Suggest(string name, IEnumerable<string> known) =>
        Nearest(name, known) is { } nearest ? ValueMessages.DidYouMean(nearest) : null;

    /// <summary>The known name that this one may be a slip for.</summary>
    public static string? Nearest(string name, IEnumerable<string> known)
    {
        string folded = Fold(name);
        string? nearest = known.MinBy(candidate => EditDistance(folded, Fold(candidate)));
        return nearest is not null && EditDistance(folded, Fold(nearest)) <= Math.Max(2, folded.Length / 2) ? nearest : null;
    }

    /// <summary>How many letters must be added, dropped or changed to make one text the other.</summary>
    public static int EditDistance(string first, string second)
    {
        int[] row = [.. Enumerable.Range(0, second.Length + 1)];
        foreach (char letter in first)
        {
            int diagonal = row[0]++;
            for (int i = 1; i < row.Length; i++)
            {
                int replaced = diagonal + (letter == second[i - 1] ? 0 : 1);
                diagonal = row[i];
                row[i] = Math.Min(replaced, Math.Min(row[i], row[i - 1]) + 1);
            }
        }

        return row[^1];
    }
}
