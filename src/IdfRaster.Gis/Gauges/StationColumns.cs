using IdfRaster.Arithmetic;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Methods;

namespace IdfRaster.Gis.Gauges;

/// <summary>Reads a station table, and checks it.</summary>
internal sealed class StationColumns(Table table)
{
    public StationTable Read(Dictionary<string, string> agencies, string? field, ReturnPeriod? period, double factor)
    {
        Variables.KeepRain(table);
        var rows = new StationRows(table);
        var columns = new QuantityColumns(table, field, period).Claim();
        var gauges = rows.Read(columns, agencies);
        DoubtfulPositions.Warn(table.Source, gauges.Select(gauge => (gauge.Key, gauge.Position)), table.Warnings);
        var factors = HeldFactors(factor);
        ReportMissingDepths(columns, gauges);

        int[] filled = [.. Enumerable.Range(0, columns.Count).Where(quantity => gauges.Exists(gauge => gauge.Has(quantity)))];
        ReportEmptyColumns(columns, filled);
        GaugeQuantity[] quantities = [.. filled.Select(quantity => columns[quantity].Quantity)];
        Message[] places = [.. filled.Select(quantity => table.PlaceOfColumn(columns[quantity].Column))];
        double Design(Gauge gauge, int quantity) => gauge.Values[quantity] * (columns[quantity].Quantity.IsDepth ? factor : 1);
        Gauge[] valued = [.. gauges.Where(gauge => gauge.Values.Any(double.IsFinite))
            .Select(gauge => gauge with { Values = [.. filled.Select(quantity => Design(gauge, quantity))] })];
        CheckOrder([.. quantities.Select(quantity => quantity.Period).OfType<ReturnPeriod>()], valued);
        AccountForFit();
        if (factor != 1 && quantities.Contains(GaugeQuantity.R))
        {
            table.Warnings.Add("daily-factor-and-r", StationTableMessages.FactorAndR(table.Source));
        }

        return new StationTable(quantities, places, valued, factors, asked => IntervalColumns.SamplingError(table, asked));
    }

    /// <summary>What else <c>fit</c> writes is expected, so it is not named as unused.</summary>
    private void AccountForFit()
    {
        if (!FitTables.GaugeHeadings.All(table.Header.Names.Contains))
        {
            return;
        }

        foreach (int column in table.Free.Where(column => FitTables.IsDetail(table.Header.Names[column])).ToList())
        {
            table.Use(column, Role.Unused, StationTableMessages.DetailsOfFit);
        }
    }

    private Interval HeldFactors(double given)
    {
        int? column = table.Claim(Role.DailyFactor);
        double[] recorded = column is { } at ? [.. table.Rows.Select(row => StationTable.FactorIn(row, at) ?? 1).Order()] : [1];
        if (recorded[^1] != 1 && given != 1)
        {
            throw new InputException(StationTableMessages.FactorTwice(table.Source, recorded[^1], given));
        }

        return new Interval(recorded[0] * given, recorded[^1] * given);
    }

    private void ReportMissingDepths(List<QuantityColumn> columns, List<Gauge> gauges)
    {
        int periods = columns.Count(column => column.Quantity.IsDepth);
        var lacking = StationFindingKinds.WithoutValue.At(gauges.Where(gauge => gauge.Values.Take(periods).Any(double.IsNaN)));
        table.Warnings.Add(
            lacking, StationTableMessages.WithoutValue(table.Source, lacking.Length, lacking.Select(gauge => gauge.Key)));
    }

    private void ReportEmptyColumns(List<QuantityColumn> columns, int[] filled)
    {
        var empty = columns.Where((_, quantity) => !filled.Contains(quantity)).ToList();
        IEnumerable<string> Headings() => empty.Select(column => table.Header.Names[column.Column]);
        if (filled.Length == 0)
        {
            throw new InputException(StationTableMessages.NoValues(table.Source, Headings()));
        }

        // The table that fit writes has an empty r wherever no gauge has hourly rain.
        empty.RemoveAll(chosen => !chosen.Quantity.IsDepth);
        table.Warnings.Add(
            "columns-empty", StationTableMessages.EmptyColumns(table.Source, empty.Count, Headings()), empty.Count);
    }

    private void CheckOrder(ReturnPeriod[] periods, Gauge[] gauges)
    {
        var falling = new List<Gauge>();
        for (int upper = 1; upper < periods.Length; upper++)
        {
            var both = gauges.Where(gauge => double.IsFinite(gauge.Values[upper - 1] + gauge.Values[upper])).ToList();
            var falls = both.FindAll(gauge => gauge.Values[upper] < gauge.Values[upper - 1] * Consistency.FallShare);
            if (2 * falls.Count > both.Count)
            {
                throw new InputException(StationTableMessages.ColumnsSwapped(table.Source, periods[upper - 1], periods[upper]));
            }

            falling = [.. falling.Union(falls)];
        }

        table.Warnings.Add(
            StationFindingKinds.Fall.At(falling),
            StationTableMessages.DepthsFall(table.Source, falling.Count, falling.Select(gauge => gauge.Key)));
    }
}
