using System.Globalization;
using System.Text.RegularExpressions;
using IdfRaster.Text;

namespace IdfRaster.Gis.Vocabulary;

/// <summary>
/// What a heading says about the values under it. It may be a stack of parts, from the top row down. The lowest that is more
/// than a unit names the column, and inherits from those above whatever it does not say itself.
/// </summary>
internal sealed partial class Heading
{
    private readonly string[] ownWords;
    private readonly string[] allWords;
    private readonly string own;
    private readonly string[] above;
    private readonly string whole;
    private readonly bool namesDuration;

    public Heading(params IEnumerable<string> parts)
    {
        Parts = [.. parts.Where(part => part.Length > 0)];
        Text = string.Join(' ', Parts);
        int named = Parts.Count - 1;
        while (named > 0 && IsUnitOf(Parts[named], Parts[named - 1]))
        {
            named--;
        }

        Label = named < 0 ? "" : Parts[named];
        string[] upper = [.. Parts.Take(named).Reverse()];
        Name = Unit.Split(Label).Name;
        own = Words.Spaced(Name);
        above = [.. upper.Select(Words.Spaced)];
        whole = Words.Spaced(Text);
        ownWords = Words.Of(Name);
        allWords = [.. upper.Take(1).SelectMany(part => Words.Of(Unit.Split(part).Name)), .. ownWords];
        Unit = Parts.Reverse().Select(part => Unit.Split(part).Unit).FirstOrDefault(unit => unit is not null);
        MinutesPerUnit = Parts.Reverse().Select(TimeUnitIn).FirstOrDefault(minutes => minutes is not null);
        Number = NumberText.TryParse(Name, out double number) ? number : null;

        Duration = Parts.Reverse().Select(DurationNames.In).FirstOrDefault(duration => duration is not null);
        bool underDurations = upper.Any(part => Mentions(part, Role.Duration, DurationWord()));

        // "Día" over 1 to 31 gives them no unit, while "(horas)" does.
        bool hasTimeUnit = MinutesPerUnit <= 1440 && Parts.Skip(named + 1).Concat(Parts.SelectMany(Words.InBrackets))
            .Any(text => Unit.Known(text)?.Kind == UnitKind.Time);
        namesDuration = DurationNames.In(Label) is not null;
        if (Number is not null && (underDurations || (hasTimeUnit && Duration is null)))
        {
            Duration = DurationNames.Of(number, MinutesPerUnit ?? 1);
            namesDuration = true;
        }

        bool underPeriods = upper.Any(part => Mentions(part, Role.ReturnPeriod, PeriodWord()));
        Period = underPeriods ? PeriodNames.Parse(Name) : PeriodNames.OfHeading(Label);
        if (!PeriodNames.IsBound(Label))
        {
            Period ??= upper.Select(PeriodNames.OfHeading).FirstOrDefault(period => period is not null);
        }
    }

    public IReadOnlyList<string> Parts { get; }

    /// <summary>All the parts, as messages quote it.</summary>
    public string Text { get; }

    /// <summary>The part that names the column, as it was written.</summary>
    public string Label { get; }

    /// <summary>The label without its unit and brackets.</summary>
    public string Name { get; }

    /// <summary>The unit of the values, which may be unknown. Null when none is stated.</summary>
    public Unit? Unit { get; }

    /// <summary>The unit of time that it states, as <c>Duración (h)</c> and <c>duration_min</c> do.</summary>
    public double? MinutesPerUnit { get; }

    /// <summary>The name, if it is a number and nothing else.</summary>
    public double? Number { get; }

    /// <summary>The duration that it states, itself or as a number under a heading of durations.</summary>
    public Duration? Duration { get; }

    /// <summary>The return period that it states, itself or as a number under a heading of periods.</summary>
    public ReturnPeriod? Period { get; }

    /// <summary>Its duration where durations are expected, so that <c>60</c> and <c>P60</c> are minutes.</summary>
    public Duration? AsDuration =>
        Duration ?? (Period is null && Lettered() is { } minutes ? DurationNames.Of(minutes, 1) : null);

    /// <summary>Its return period where periods are expected, so that <c>10</c> and <c>P10</c> are years.</summary>
    public ReturnPeriod? AsPeriod => Period ?? (namesDuration ? null : PeriodNames.Parse(PeriodLetter().Replace(Name, "")));

    public int? Year => YearName().Match(own) is { Success: true } year ? Years.Parse(year.Groups["year"].Value) : null;

    public int? Month => Months.FromName(Name);

    /// <summary>The day of the month that it could stand for: <c>7</c>, <c>D07</c>, <c>Chuva07</c>.</summary>
    public int? Day => DayName().Match(own) is { Success: true } day
        ? int.Parse(day.Groups["day"].ValueSpan, CultureInfo.InvariantCulture)
        : null;

    public bool IsBlank => Parts.Count == 0;

    /// <summary>Whether its own name is that of rain, or of the table's value. A gauge under a heading of rain is not.</summary>
    public bool IsRain => !IsOther && !IsIntensityByName && (Subjects.Rain.IsMatch(own) || Subjects.Value.IsMatch(own));

    /// <summary>Whether any part has a word for rain.</summary>
    public bool MentionsRain => Subjects.Rain.IsMatch(own) || above.Any(Subjects.Rain.IsMatch);

    /// <summary>Whether any part has a word for duration.</summary>
    public bool MentionsDuration => DurationWord().IsMatch(whole);

    /// <summary>Whether it names a variable that is not rain, such as temperature.</summary>
    public bool IsOtherVariable => Subjects.OtherVariable.IsMatch(Words.Spaced(Label))
        || (!MentionsRain && above.Any(Subjects.OtherVariable.IsMatch));

    /// <summary>Whether it is blank, or names something that is neither rain nor a gauge.</summary>
    public bool IsOther => whole.Length == 0 || IsOtherVariable || Subjects.Remark.IsMatch(own);

    /// <summary>Whether its column sums up the others, if there are others: a lone "Máxima" is the rain itself.</summary>
    public bool IsSummary => Subjects.Summary.IsMatch(own);

    /// <summary>Whether it names rain, and calls it a mean: "Lluvia media", or "Promedio 24 h".</summary>
    public bool SaysMean => (IsRain || namesDuration) && Subjects.Mean.IsMatch(Words.Spaced(Label));

    public bool SaysDailySum => Subjects.DailySum.IsMatch(own);

    /// <summary>Whether it speaks of a month's or a week's rain.</summary>
    public bool SaysLongSpan => Subjects.LongSpan.IsMatch(whole);

    public bool SaysDay => Duration == IdfRaster.Duration.Day || Subjects.Daily.IsMatch(whole);

    public bool SaysIntensity => Unit?.Kind == UnitKind.Intensity || whole.Contains("intensi", StringComparison.Ordinal)
        || (Period is not null && Unit is null && IntensityOfPeriod().IsMatch(own));

    /// <summary>Whether it says that the values are depths, by a word or by a unit.</summary>
    public bool SaysDepth => !SaysIntensity && (Unit?.Kind == UnitKind.Length || DepthWord().IsMatch(whole));

    public bool SaysMaximum => whole.Contains("max", StringComparison.Ordinal);

    public bool SaysTotal => !SaysMaximum && Duration is null && Subjects.Total.IsMatch(whole);

    /// <summary>"24 h" often heads daily readings, but 1440 minutes come from a recording gauge.</summary>
    public bool SaysTrueDay => whole.Contains("1440", StringComparison.Ordinal);

    private bool IsIntensityByName => own.Contains("intensi", StringComparison.Ordinal);

    /// <summary>Whether a cell holds a unit and nothing else, or only something in brackets.</summary>
    public static bool IsUnit(string text) =>
        text.Length > 0 && (Words.OutsideBrackets(text).Length == 0 || Unit.Known(text) is not null);

    public bool Is(Role role) => Rank(role) is not null;

    /// <summary>How well it fits a role, from 0 for the best. Null when it does not.</summary>
    public int? Rank(Role role)
    {
        if (role == Role.Rain && IsRain)
        {
            return SaysMaximum ? 0 : 1;
        }

        if (role == Role.Rain)
        {
            return role.Rank(ownWords) + 2;
        }

        // Only its unit tells "t (min)" from "T (años)".
        if (own == "t" && (role == Role.Duration || role == Role.ReturnPeriod))
        {
            return role.Rank(Words.Of(Text));
        }

        // "Altura (mm)" is rain, and "Longitud (km)" is a river's.
        bool otherUnit = (role == Role.Elevation && Unit is { Kind: UnitKind.Length, Factor: < 100 } && Parts.Count == 1)
            || (role == Role.Longitude && Unit?.Text == "km");
        return otherUnit ? null : role.Rank(ownWords) ?? role.Rank(allWords);
    }

    public override string ToString() => Text;

    /// <summary>"Día" under "Fecha" is a name, while "días" under "Duración" is a unit.</summary>
    private static bool IsUnitOf(string part, string upper)
    {
        if (Unit.Known(part) is not { Kind: UnitKind.Time })
        {
            return IsUnit(part);
        }

        string[] words = Words.Of(Words.OutsideBrackets(upper));
        bool ofTime =
            (Role.Duration.Rank(words) ?? Role.ReturnPeriod.Rank(words)) is not null || NumberText.TryParse(upper, out _);
        return ofTime && !char.IsAsciiDigit(part[0]);
    }

    private static bool Mentions(string part, Role role, Regex word) =>
        role.Rank(Words.Of(Words.OutsideBrackets(part))) is not null || word.IsMatch(Words.Spaced(part));

    private static double? TimeUnitIn(string part)
    {
        string last = part.Any(char.IsAsciiDigit) ? "" : Words.Of(part).LastOrDefault("");
        return Words.InBrackets(part).Append(last)
            .Where(text => text is not ("d" or "s") || text != last || part.Length > 1)
            .Select(Unit.Known)
            .FirstOrDefault(unit => unit?.Kind == UnitKind.Time && !char.IsAsciiDigit(unit.Text[0]))?.Factor;
    }

    [GeneratedRegex(@"\bdura(cion|tion|cao|coes)")]
    private static partial Regex DurationWord();

    [GeneratedRegex(@"\b(retorno|return periods?)\b")]
    private static partial Regex PeriodWord();

    [GeneratedRegex(@"\b(depth|lamina|altura)\b")]
    private static partial Regex DepthWord();

    [GeneratedRegex("^i ?t")]
    private static partial Regex IntensityOfPeriod();

    [GeneratedRegex("^[pPiI][ _]?")]
    private static partial Regex PeriodLetter();

    [GeneratedRegex(@"^((d|p|i|hp|dur|max|depth|intensity|lamina|intensidad) ?=? ?)?(?<number>[0-9]+([.,][0-9]+)?)\.?$")]
    private static partial Regex LetteredNumber();

    [GeneratedRegex("^([axy]|ano |year )?(?<year>(18|19|20)[0-9]{2})$")]
    private static partial Regex YearName();

    [GeneratedRegex("^(d|dia|day|p|value|valor|chuva|q|gasto|vazao)? ?(?<day>0?[1-9]|[12][0-9]|3[01])$")]
    private static partial Regex DayName();

    private double? Lettered() =>
        NumberText.TryParse(LetteredNumber().Match(Names.Fold(Name.Replace('_', ' '))).Groups["number"].Value, out double number)
            ? number
            : null;
}
