using System.Text.RegularExpressions;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>Tells by its cells what a table's first column holds, where its heading is blank or about something else.</summary>
internal static partial class FirstColumn
{
    /// <summary>The column and its role, or null where the cells show none that the headings lack.</summary>
    /// <param name="header">The headings.</param>
    /// <param name="below">The first rows under them.</param>
    public static (int Column, Role Role)? Implied(Header header, IEnumerable<string[]> below)
    {
        var rows = below.Where(cells => cells.Length > 1 && !cells.All(MissingValues.IsMark)).ToList();
        int column = rows.Select(cells => Array.FindIndex(cells, cell => cell.Length > 0)).DefaultIfEmpty(-1).Min();
        if (column < 0 || column + 1 >= header.Names.Count
            || (header.Names[column].Any(char.IsAsciiDigit) && !IsUnnamed(header, column)))
        {
            return null;
        }

        string[] cells = [.. rows.Select(row => row.ElementAtOrDefault(column) ?? "")];
        return RoleOf(header, column, cells) is { } role && !header.Has(role) ? (column, role) : null;
    }

    private static Role? RoleOf(Header header, int column, string[] cells)
    {
        // Summaries and notes may follow the first cell.
        bool Are(Func<string, bool> isOfKind) =>
            isOfKind(cells[0]) && cells.Where(cell => cell.Any(char.IsAsciiDigit)).All(isOfKind);
        bool AnyAcross(Func<Heading, bool> test) => header.Headings.Skip(column + 1).Any(test);

        bool isUnnamed = IsUnnamed(header, column);
        if (Are(IsDate))
        {
            return !header.Has(Role.Year) && (isUnnamed || AnyAcross(heading => heading.MentionsRain)) ? Role.Date : null;
        }

        bool namesPlaces = header.Has(Role.Latitude) || header[column].Is(Role.Site);
        if (!namesPlaces && Are(cell => cell.Any(char.IsLetter) && DurationNames.Parse(cell) is not null))
        {
            return AnyAcross(heading => heading.AsPeriod is not null) ? Role.Duration : null;
        }

        if (!namesPlaces && Are(cell => PeriodNames.OfHeading(cell) is not null)
            && AnyAcross(heading => heading.AsDuration is not null))
        {
            return Role.ReturnPeriod;
        }

        if (!namesPlaces && !header.Has(Role.Date) && !header.Has(Role.Year) && Are(cell => Years.Parse(cell) is not null)
            && !AnyAcross(heading => heading.Year is not null))
        {
            return isUnnamed || header.Has(Role.Month) || header.Has(Role.Day) ? Role.Year : null;
        }

        return isUnnamed && !header.Has(Role.Name) && AreKeys(header, cells) ? Role.Key : null;
    }

    private static bool IsUnnamed(Header header, int column) => Unnamed().IsMatch(header.Names[column]);

    /// <summary>A plain number is more likely a key than one of Excel's days, unless it spells a date out.</summary>
    private static bool IsDate(string cell) => NumberText.TryParse(cell, out double number)
        ? number > 1e7 && WrittenDate.Parse(cell) is { Year: >= 1800 and < 2200, Date: not null }
        : WrittenDate.Parse(cell) is not null || WrittenMonth.Parse(cell) is not null;

    /// <summary>In a series, a key heads a block of rows. In a list of gauges each row has one, not its number.</summary>
    private static bool AreKeys(Header header, string[] cells)
    {
        if (cells[0].Length == 0 || Role.All.Any(new Heading(cells[0]).Is))
        {
            return false;
        }

        if (new[] { Role.Date, Role.Year, Role.Day, Role.Duration, Role.ReturnPeriod }.Any(header.Has))
        {
            string[] filled = [.. cells.Where(cell => cell.Length > 0)];
            int blocks = 1 + filled.Zip(filled.Skip(1)).Count(pair => pair.First != pair.Second);
            return 2 * blocks <= cells.Length;
        }

        bool listsGauges = header.Has(Role.Latitude) || header.Headings.Count(heading => heading.Year is not null) > 1;
        return listsGauges && !KeyColumns.CountsRows(cells);
    }

    /// <summary>What pandas, R and Excel call a column that had no heading.</summary>
    [GeneratedRegex(@"^(|unnamed: ?0|index|\.\.\.1|columna? ?1)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Unnamed();
}
