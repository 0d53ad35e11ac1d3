using IdfRaster.Accuracy;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Depths;

/// <summary>
/// Reads depths or intensities by duration and return period, for one site or many. A table has a row for each value, as
/// <c>point</c> writes it, or has either the return periods or the durations across the top.
/// </summary>
internal static class DepthTable
{
    private const double MostDepth = 5000;

    public static TableShape Shape { get; } = new(DepthLayout.Fits, DepthTableMessages.DepthHeadings);

    public static List<SiteDepths> Read(string path, TableOpener opener, string? chosenColumn = null) =>
        opener.Read(path, Shape, table => Read(table, chosenColumn));

    /// <param name="table">A table of this <see cref="Shape"/>.</param>
    /// <param name="chosenColumn">The heading of the values, where the user named it.</param>
    /// <param name="remedy">How to name that column, where the command has a setting of its own for it.</param>
    public static List<SiteDepths> Read(Table table, string? chosenColumn = null, Message? remedy = null)
    {
        Variables.KeepRain(table);
        SetAsideLimits(table);
        var sites = new SiteColumns(table);
        var layout = new DepthLayout(table, chosenColumn, remedy);
        if (chosenColumn is null)
        {
            // A fact such as "Sitio: Los Gastos" names no variable.
            var titles = table.Titles.Lines.Where(title => title.MentionsRain || !title.Text.Contains(':'));
            Variables.RequireRain(table, layout.Values.Select(values => values.Heading), titles);
        }

        var cells = layout.Cells();
        if (cells.Count == 0)
        {
            throw new InputException(DepthTableMessages.NoValues(table.Source));
        }

        var bySite = sites.Group(cells);
        var checks = new DepthChecks(table, layout);
        checks.CheckAxes(cells);
        checks.CheckRiseWithPeriod(bySite.Select(site => site.Cells));
        var quantity = RainQuantities.Settle(
            table,
            layout.Values,
            bySite.SelectMany(site => site.Cells.GroupBy(cell => cell.Period, cell => (cell.Duration.Minutes, cell.Value))));
        bySite.ForEach(site => Fill(site.Site, site.Cells, quantity));
        checks.CheckRiseWithDuration(bySite.Select(site => site.Cells), quantity);
        checks.CheckUnit(cells, quantity);
        return bySite.ConvertAll(site => site.Site);
    }

    /// <summary>The estimates may be followed by blocks of their limits, each under a title of its own.</summary>
    private static void SetAsideLimits(Table table)
    {
        var limits = new List<Row>();
        bool areLimits = false;
        foreach (var row in table.Rows)
        {
            if (row.Width == 1 && DurationNames.Parse(row.Text(0)) is null && !row.HasNumber(0))
            {
                areLimits = Subjects.Limit.IsMatch(Words.Spaced(row.Text(0)));
            }

            if (areLimits)
            {
                limits.Add(row);
            }
        }

        table.SetAside(limits, ReadingMessages.Limits);
    }

    private static void Fill(SiteDepths site, List<DepthCell> cells, RainQuantity quantity)
    {
        foreach (var cell in cells)
        {
            double depth = quantity.ToDepth(cell.Value, cell.Duration);
            if (depth >= MostDepth)
            {
                throw cell.Row.Error(cell.Column, DepthTableMessages.NotADesignRain);
            }

            var pair = (cell.Duration, cell.Period);
            if (!site.Depths.TryAdd(pair, depth) && site.Depths[pair] != depth)
            {
                throw cell.Row.Error(cell.Column, DepthTableMessages.SecondDepth(cell.Duration, cell.Period));
            }
        }
    }
}
