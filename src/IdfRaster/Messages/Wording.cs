using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using IdfRaster.Arithmetic;
using IdfRaster.Text;

namespace IdfRaster.Messages;

/// <summary>
/// A message in one language. It is written as an interpolated string, and keeps its arguments apart until it is shown:
/// <list type="bullet">
/// <item><c>{count:# cell|# cells}</c> chooses the singular or the plural, with the number in place of #.</item>
/// <item><c>{depth:0.##}</c>, <c>{depth:F1}</c> and <c>{count:N0}</c> format a number. Mexico writes them as English does.</item>
/// <item><c>{names}</c> lists up to ten items and counts the rest; <c>{names:3}</c> lists up to three.</item>
/// <item>A setting, a return period, an interval or another message takes the reader's words. Null is nothing.</item>
/// <item><c>{hint:+}</c> puts a space before a message, unless it is null.</item>
/// </list>
/// </summary>
[InterpolatedStringHandler]
internal sealed class Wording
{
    private const int MostListed = 10;

    private readonly List<Part> parts;

    [System.Diagnostics.CodeAnalysis.SuppressMessage("Style", "IDE0060", Justification = "The compiler passes both lengths.")]
    public Wording(int literalLength, int formattedCount) => parts = new List<Part>((2 * formattedCount) + 1);

    /// <summary>The words and the arguments, in their order.</summary>
    public IReadOnlyList<Part> Parts => parts;

    public void AppendLiteral(string text) => parts.Add(new Part(text, null, IsArgument: false));

    public void AppendFormatted(object? value, string? format = null)
    {
        // A query could give other items by the time that the message is shown.
        object? kept = value is IEnumerable items and not string ? Keep(items, Listed(format)) : value;
        parts.Add(new Part(kept, format, IsArgument: true));
    }

    public string Render(Voice voice)
    {
        var text = new StringBuilder();
        foreach (var part in parts)
        {
            text.Append(Render(part.Value, part.Format, voice));
        }

        return text.ToString();
    }

    private static string Render(object? value, string? format, Voice voice) => value switch
    {
        null => "",
        string text => text,
        Message message => (format == "+" ? " " : "") + message.In(voice),
        Setting setting => voice.NameOf(setting),
        ReturnPeriod period => CommonMessages.Years(period.Years).In(voice),
        Duration { IsBeyondADay: true } duration when double.IsInteger(duration.Days) =>
            CommonMessages.Days(duration.Days).In(voice),
        Interval range => CommonMessages.Between(range.Least, range.Most).In(voice),
        object?[] items => List(items, Listed(format), voice),
        int or long or float or double => Number((IConvertible)value, format),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static int Listed(string? format) => format is null ? MostListed : int.Parse(format, CultureInfo.InvariantCulture);

    /// <summary>A list may name a million sites, so the items that are only counted are kept as nulls.</summary>
    private static object?[] Keep(IEnumerable items, int shown) =>
        [.. items.Cast<object?>().Select((item, index) => index < shown ? item : null)];

    private static string List(object?[] items, int shown, Voice voice)
    {
        string listed = string.Join(", ", items.Take(shown).Select(item => Render(item, null, voice)));
        return items.Length > shown ? CommonMessages.AndMore(listed, items.Length - shown).In(voice) : listed;
    }

    private static string Number(IConvertible value, string? format)
    {
        if (format is null)
        {
            return value.ToString(CultureInfo.InvariantCulture);
        }

        double number = value.ToDouble(CultureInfo.InvariantCulture);
        if (format.Split('|') is [string singular, string plural])
        {
            string count = number.ToString("#,0.#########", CultureInfo.InvariantCulture);
            return (number == 1 ? singular : plural).Replace("#", count, StringComparison.Ordinal);
        }

        return format.StartsWith("0.#", StringComparison.Ordinal)
            ? NumberText.Format(number, format.Length - 2)
            : number.ToString(format, CultureInfo.InvariantCulture);
    }

    internal readonly record struct Part(object? Value, string? Format, bool IsArgument);
}
