using System.Collections.ObjectModel;
using IdfRaster.Text;

namespace IdfRaster.Settings;

/// <summary>The kinds of value that settings take.</summary>
internal static class Values
{
    public static ValueKind<bool> Flag =>
        new("", Arity.Flag, (texts, subject) => Names.Choose(texts[0], subject, [("true", true), ("false", false)]), false);

    public static ValueKind<T> One<T>(string placeholder, Func<string, Message, T> parse, T usual) =>
        new(placeholder, Arity.One, (texts, subject) => parse(texts[0], subject), usual);

    public static ValueKind<string?> Text(string placeholder = "TEXT", Takes takes = Takes.Text) =>
        One<string?>(placeholder, (text, _) => text, null) with { Takes = takes };

    public static ValueKind<string?> Path(string placeholder = "FILE") => Text(placeholder, Takes.Path);

    /// <summary>Of a setting that can be repeated.</summary>
    public static ValueKind<IReadOnlyList<string>> Texts(string placeholder, Takes takes = Takes.Text) =>
        new(placeholder, Arity.Many, (texts, _) => texts, []) { Takes = takes };

    public static ValueKind<IReadOnlyList<T>> Many<T>(string placeholder, Func<string, Message, IEnumerable<T>> parse) =>
        new(placeholder, Arity.Many, (texts, subject) => [.. texts.SelectMany(text => parse(text, subject))], []);

    public static ValueKind<double?> Number(string placeholder = "X") =>
        One<double?>(placeholder, (text, subject) => NumberText.Parse(text, subject), null);

    public static ValueKind<int?> Count(int least, int most) =>
        One<int?>("N", (text, subject) => NumberText.Count(text, subject, least, most), null);

    public static ValueKind<int> Count(int least, int most, int usual) =>
        One("N", (text, subject) => NumberText.Count(text, subject, least, most), usual);

    public static ValueKind<Duration?> Duration() => One<Duration?>("D", (text, _) => IdfRaster.Duration.Parse(text), null);

    public static ValueKind<ReturnPeriod?> Period() => One<ReturnPeriod?>("T", (text, _) => ReturnPeriod.Parse(text), null);

    /// <summary>A list in one text, such as <c>5,10,30min</c>.</summary>
    public static ValueKind<IReadOnlyList<T>?> List<T>(Func<string, Message, T> parse) => One<IReadOnlyList<T>?>(
        "LIST", (text, subject) => ListText.Parse(text, subject, item => parse(item, subject)), null);

    /// <summary>One of some names, of which the first is the default.</summary>
    public static ValueKind<T> OneOf<T>(params (string Name, T Value)[] choices) => One(
        string.Join('|', Array.ConvertAll(choices, choice => choice.Name)),
        (text, subject) => Names.Choose(text, subject, choices),
        choices[0].Value);

    /// <summary>A member of an enumeration, or null if none is chosen.</summary>
    public static ValueKind<T?> OneOf<T>()
        where T : struct, Enum => One<T?>(
            string.Join('|', Enum.GetNames<T>()).ToLowerInvariant(), (text, subject) => Names.Choose<T>(text, subject), null);

    /// <summary>A number or a layer for each of some return periods.</summary>
    public static ValueKind<IReadOnlyDictionary<ReturnPeriod, string>> ByPeriod() =>
        new("T=VALUE|FILE", Arity.Many, ReadByPeriod, ReadOnlyDictionary<ReturnPeriod, string>.Empty)
        {
            Takes = Takes.Period | Takes.Number | Takes.Layer,
        };

    private static Dictionary<ReturnPeriod, string> ReadByPeriod(IReadOnlyList<string> texts, Message subject)
    {
        var depths = new Dictionary<ReturnPeriod, string>();
        foreach (string text in texts)
        {
            if (text.Split('=', 2) is not [{ Length: > 0 } years, { Length: > 0 } depth])
            {
                throw new InputException(SettingMessages.NeedsPeriodAndDepth(subject, text));
            }

            if (!depths.TryAdd(ReturnPeriod.Parse(years), depth))
            {
                throw new InputException(SettingMessages.PeriodTwice(subject, ReturnPeriod.Parse(years)));
            }
        }

        return depths;
    }
}
