using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Points;
using IdfRaster.Text;

namespace IdfRaster.Studies.Documents;

/// <summary>Says why a report's figures are not those of its study's maps and web page, and by how much.</summary>
internal static class MapComparison
{
    /// <summary>For the first page. Null unless the report works out its own figures from a study.</summary>
    public static Message? InBrief(Calculation calculation)
    {
        if (calculation.Study is not { } study)
        {
            return null;
        }

        if (calculation.Points.Basin is not null)
        {
            return MapComparisonMessages.OfBasin;
        }

        if (study.Cell is not { } cell)
        {
            return calculation.Points.Layout is null ? null : MapComparisonMessages.AtSiteItself;
        }

        double most = Rows(calculation, cell).Max(row => Math.Abs(row.Difference));
        var why = study.HasOtherSettings ? MapComparisonMessages.OtherSettings : MapComparisonMessages.AtSiteItself;
        return Message.Join(why, MapComparisonMessages.DifferBy(100 * most));
    }

    public static void Add(Calculation calculation, WordBody body)
    {
        if (calculation.Study is not { Cell: { } cell } study)
        {
            return;
        }

        var table = new PrintedTable(
            ChartMessages.Duration, MapComparisonMessages.AtSite, MapComparisonMessages.InCell, MapComparisonMessages.Difference);
        foreach (var (duration, own, mapped, difference) in Rows(calculation, cell))
        {
            table.Add(
                duration.Minutes, NumberText.Fixed(own, 1), NumberText.Fixed(mapped, 1), EquationText.SignedPercent(difference));
        }

        body.Add(WordStyle.Heading2, MapComparisonMessages.Heading);
        body.Say(
            MapComparisonMessages.Cells(study.CellSize),
            study.HasOtherSettings ? MapComparisonMessages.OtherSettings : null,
            calculation.Points.IsReduced ? MapComparisonMessages.BeforeReduction : null);
        body.AddTable(MapComparisonMessages.Caption(cell.Axes.Periods[0]), table);
    }

    private static IEnumerable<(Duration Duration, double Own, double Mapped, double Difference)> Rows(
        Calculation calculation, MappedDepths cell) =>
        from mapped in cell.Axes.Pairs.Zip(cell.Depths, (pair, depth) => (pair.Duration, pair.Period, Depth: depth))
        let own = calculation.Result.AtPoint.Depths[calculation.PairOf(mapped.Duration, mapped.Period)]
        select (mapped.Duration, own, mapped.Depth, (mapped.Depth / own) - 1);
}
