using System.Text.RegularExpressions;
using IdfRaster.Text;

namespace IdfRaster.Gis.Vocabulary;

/// <summary>Finds return periods in the names of columns, fields and files, and in cells.</summary>
internal static partial class PeriodNames
{
    private const string Grouped = "[1-9][0-9]{0,2}([., ]000)+|[1-9][0-9]?[, ][0-9]00";
    private const string Number = $"((?<grouped>{Grouped})|(?<years>[0-9]+([.,p][0-9]+)?))(?![0-9]|[.,][0-9])";
    private const string YearWord = "(anos?|anios|yrs?|years?)";

    private static readonly double[] Usual = [2, 2.33, 3, 5, 10, 20, 25, 50, 100, 200, 500, 1000, 2000, 5000, 10000];

    /// <summary>
    /// The words that may stand beside a period. With any other, as in "Media 30 años", it heads something else.
    /// </summary>
    private static readonly HashSet<string> Companions =
    [
        "p", "pp", "hp", "pmax", "i", "d", "t", "tr", "max", "maxima", "lluvia", "precipitacion", "precipitacao", "precipitation",
        "chuva", "rain", "rainfall", "lamina", "depth", "intensidad", "intensidade", "intensity", "periodo", "retorno", "return",
        "period", "para", "diaria",
    ];

    /// <summary>
    /// The period of a heading such as <c>T10</c>, <c>Tr = 1,000 años (mm)</c> or <c>p24_T2p33</c>. <c>T10_low</c> has none.
    /// </summary>
    public static ReturnPeriod? OfHeading(string heading)
    {
        string text = DurationNames.Without(Names.Fold(heading.Replace('_', ' ')));
        if (IsBound(text) || InHeading().Matches(text) is not [var match])
        {
            return null;
        }

        string rest = Unit.Split("p " + text.Remove(match.Index, match.Length)).Name;
        return Words.Of(rest).All(Companions.Contains) ? Period(match) : null;
    }

    /// <summary>The same, or that of <c>H24_10</c>. Among a table's columns, such a number could be a year or a gauge.</summary>
    public static ReturnPeriod? OfIsohyetField(string name) =>
        OfHeading(name) ?? (Period(AfterDay().Match(Names.Fold(name))) is { } period && IsUsual(period) ? period : null);

    /// <summary>The period of text that is known to be one, so that a bare <c>10</c> or <c>1 000</c> will do.</summary>
    public static ReturnPeriod? Parse(string text) =>
        Alone().Match(Names.Fold(text)) is { Success: true } match ? Period(match) : OfHeading(text);

    /// <summary>The one period that a file's name holds, as <c>isoyetas_Tr10.shp</c> does.</summary>
    public static ReturnPeriod? OfFile(string path) =>
        InName().Matches(Names.Fold(Path.GetFileName(path))) is [var match] ? Period(match) : null;

    public static ReturnPeriod? Of(double years) => years is > 1 and <= 1e6 ? ReturnPeriod.FromYears(years) : null;

    /// <summary>Tables of partial series begin with one year, which is no return period of annual maxima.</summary>
    public static bool IsOneYear(string text) => OneYear().IsMatch(Names.Fold(text));

    public static bool IsUsual(ReturnPeriod period) => Usual.Contains(period.Years);

    /// <summary>Whether a heading is that of a level's limit or error, and not of the level.</summary>
    public static bool IsBound(string heading) => Bound().IsMatch(Names.Fold(heading));

    private static ReturnPeriod? Period(Match match)
    {
        string number = match.Groups["grouped"].Success
            ? Words.Key(match.Groups["grouped"].Value)
            : match.Groups["years"].Value.Replace('p', '.');
        return NumberText.TryParse(number, out double years) ? Of(years) : null;
    }

    [GeneratedRegex($"((?<![a-z])|(?<=^(h?p|i|pmax)))tr?[ =.:-]*{Number}( ?({YearWord}|a))?(?![a-z])"
        + $"|(?<![0-9.,]){Number}[ -]?{YearWord}(?![a-z])")]
    private static partial Regex InHeading();

    /// <summary>A yearly probability of 1/10 is a period of 10 years.</summary>
    [GeneratedRegex($"^('?1/)?{Number} ?[ay]?$")]
    private static partial Regex Alone();

    [GeneratedRegex("^(h|h?p|pp|pmax)24h?[_ -](?<years>[0-9]{1,3})$")]
    private static partial Regex AfterDay();

    [GeneratedRegex($"^(tr?[ =]*)?1([ -]?{YearWord})?$")]
    private static partial Regex OneYear();

    [GeneratedRegex("(?<![a-z])(low|high|upper|inf|sup|lim|err)|%")]
    private static partial Regex Bound();

    [GeneratedRegex(@"(?<![a-z])tr?[_-]?(?<years>\d+(p\d+)?)(?![\da-z])|(?<![\d.])(?<years>\d+)[_-]?(yr|anos)")]
    private static partial Regex InName();
}
