using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>Knows the headings of rain records among a file's first rows.</summary>
internal static class RainHeaders
{
    /// <summary>The columns of a table that has one for each day of the month.</summary>
    public const int FewestDays = 28;

    /// <summary>Whether a row can be the headings of rain records. A title such as "Fecha: 12/03/2024" cannot.</summary>
    public static bool IsHeader(Header header)
    {
        if (header.Names.Count < 2 || HoldsLevels(header))
        {
            return false;
        }

        if (header.Has(Role.Date) || header.Has(Role.Year) || header.Has(Role.Day))
        {
            return !header.Names.Any(name => name.EndsWith(':') || (name.Length >= 8 && IsDate(name)));
        }

        // Under "Mes" alone, the cells or a title must give the year.
        bool isOneColumn = header.Names.Count == 2 && header.Headings.Any(heading => heading.MentionsRain);
        if (header.Has(Role.Month) && (isOneColumn || header.Headings.Count(heading => heading.Day is not null) >= FewestDays))
        {
            return !header.Names.Any(name => name.EndsWith(':'));
        }

        bool hasYears = header.Headings.Count(heading => heading.Year is not null) >= 3;
        bool Has(Duration duration) => header.Headings.Any(heading => heading.AsDuration == duration);
        bool isRecording = !header.Has(Role.ReturnPeriod) && Has(Duration.Hour) && Has(Duration.Day);
        return (hasYears || isRecording) && (header.Has(Role.Key) || header.Has(Role.Name) || header.Has(Role.Site));
    }

    /// <summary>Whether these are the headings of depths by return period, with no record beside them.</summary>
    public static bool HoldsLevels(Header header) => header.Headings.Count(heading => heading.Period is not null) >= 2
        && !header.IsChosen(Role.Rain)
        && !header.Headings.Any(heading => heading.Period is null && heading.IsRain && !PeriodNames.IsBound(heading.Text));

    /// <summary>Whether a heading leaves no doubt of durations. Among gauges or states, a bare DUR is Durango.</summary>
    public static bool NamesDurations(Header header, int column) =>
        Words.Key(header[column].Name).StartsWith("dur", StringComparison.Ordinal)
        && (Words.Key(header.Names[column]) != "dur" || header.Has(Role.Rain) || header.Has(Role.Intensity));

    private static bool IsDate(string text) => !text.All(char.IsAsciiDigit) && WrittenDate.Parse(text) is not null;
}
