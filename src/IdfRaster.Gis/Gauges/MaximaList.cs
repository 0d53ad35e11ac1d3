using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>One gauge's annual maxima as a lone column, without years, and with or without a heading.</summary>
internal static class MaximaList
{
    private const int MostYears = 250;

    /// <summary>A first number within this factor of the others is a maximum too. Beyond it, it may be the gauge's key.</summary>
    private const double Reach = 3;

    private static readonly TableShape Shape = new(IsHeader, RainTableMessages.ExpectedColumns)
    {
        Headless = rows => rows[0] is [string first] && IsOneCell(first) && NumberText.TryParse(first, out _) ? ["max"] : null,
    };

    public static GaugeFormat Format { get; } =
        new() { Name = RainTableMessages.ListName, Extensions = [], Read = file => [Read(file.Table)] };

    /// <summary>Null unless the file is such a column, and nothing else.</summary>
    public static Table? Open(string path, TableOpener tables, WarningLog warnings)
    {
        try
        {
            var table = tables.Open(path, Shape, warnings);

            // The number under a label such as "Promedio" would pass for a year.
            bool hasSummaries = table.Reading().SetAside.Any(rows => rows.Reason.Equals(ReadingMessages.Summaries));
            bool IsDepth(Row row) => row.Cells.Length == 1 && (row.IsMissing(0) || row.HasNumber(0));
            return !hasSummaries && table.Rows.All(IsDepth) ? table : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>With a comma it could be two cells, as in <c>1990,40</c>.</summary>
    private static bool IsOneCell(string text) => !text.AsSpan().ContainsAny(",;\t|");

    private static bool IsHeader(Header header) => header.Names is [string name] && IsOneCell(name)
        && !NumberText.TryParse(name, out _) && header.Has(Role.Rain);

    private static GaugeRecord Read(Table table)
    {
        var cells = new RainCells(table, 0);
        if (cells.IsIntensity)
        {
            throw new InputException(RainTableMessages.HoldsIntensities(table.Source, cells.Heading.Text));
        }

        var titles = new RainTitles(table);
        titles.RequireRain([cells.Heading]);
        titles.RequireGreatestDay(cells.Heading);
        List<double> depths = [.. table.Rows.Select(row => cells.Read(row, out double? code) ?? code).OfType<double>()];
        if (depths.Count is 0 or > MostYears || 4 * depths.Count(depth => depth == 0) > depths.Count || cells.Heading.SaysTotal)
        {
            throw new InputException(RainTableMessages.NotMaxima(table.Source));
        }

        if (table.Reading().HeadingLines.Count == 0 && depths is [double first, _, ..]
            && (first < depths.Skip(1).Min() / Reach || first > depths.Skip(1).Max() * Reach))
        {
            throw new InputException(RainTableMessages.DepthOrKey(table.Source, table.Rows.First().Text(0)));
        }

        var record = GaugeHeading.Read(table.Preamble, table.Source);
        record.IsUndated = true;
        record.Maxima.AddRange(depths.Select((depth, index) => new YearOfRain(index + 1, depth)));
        return record;
    }
}
