using IdfRaster.Arithmetic;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Methods;

namespace IdfRaster.Gis.Gauges;

/// <summary>The gauges of a table that <c>fit</c> or a user wrote: their places, their return levels and their R.</summary>
internal sealed class StationTable
{
    private readonly Table table;

    private StationTable(Table table, Dictionary<string, string> agencies, string? field, ReturnPeriod? period, double factor)
    {
        this.table = table;
        Variables.KeepRain(table);
        var rows = new StationRows(table);
        var columns = new QuantityColumns(table, field, period).Claim();
        var gauges = rows.Read(columns, agencies);
        DoubtfulPositions.Warn(table.Source, gauges.Select(gauge => (gauge.Key, gauge.Position)), table.Warnings);
        DailyFactors = HeldFactors(factor);
        ReportMissingDepths(columns, gauges);

        int[] filled = [.. Enumerable.Range(0, columns.Count).Where(quantity => gauges.Exists(gauge => gauge.Has(quantity)))];
        ReportEmptyColumns(columns, filled);
        Quantities = [.. filled.Select(quantity => columns[quantity].Period)];
        Places = [.. filled.Select(quantity => table.PlaceOfColumn(columns[quantity].Column))];
        double Design(Gauge gauge, int quantity) => gauge.Values[quantity] * (columns[quantity].Period is null ? 1 : factor);
        Gauges = [.. gauges.Where(gauge => gauge.Values.Any(double.IsFinite))
            .Select(gauge => gauge with { Values = [.. filled.Select(quantity => Design(gauge, quantity))] })];
        CheckOrder();
        AccountForFit();
        if (factor != 1 && Quantities.Contains(null))
        {
            table.Warnings.Add("daily-factor-and-r", StationTableMessages.FactorAndR(table.Source));
        }
    }

    /// <summary>Return periods, rising, and then null for R if the table has it.</summary>
    public IReadOnlyList<ReturnPeriod?> Quantities { get; }

    /// <summary>The file and the column of each quantity, to begin a message with.</summary>
    public IReadOnlyList<Message> Places { get; }

    public IReadOnlyList<Gauge> Gauges { get; }

    /// <summary>The daily factors that the gauges' depths hold, whether the table or this run applied them.</summary>
    public Interval DailyFactors { get; }

    /// <summary>Reads a station table.</summary>
    /// <param name="path">Its file.</param>
    /// <param name="tables">Opens it.</param>
    /// <param name="field">The one column to read, if not all.</param>
    /// <param name="period">The one return period to read, if not all.</param>
    /// <param name="factor">The daily factor to apply to its depths.</param>
    public static StationTable Read(
        string path, TableOpener tables, string? field = null, ReturnPeriod? period = null, double factor = 1) => tables.Read(
        path,
        TableShape.With(Role.Latitude, Role.Longitude),
        table => new StationTable(table, AgencyTable.Read(path, tables.Warnings), field, period, factor));

    /// <summary>The daily factor in a cell, unless that is empty.</summary>
    public static double? FactorIn(Row row, int column) => row.OptionalNumber(column) switch
    {
        < 1 or > 2 => throw row.Error(column, StationTableMessages.NotADailyFactor),
        var factor => factor,
    };

    /// <inheritdoc cref="IntervalColumns.SamplingError"/>
    public double? SamplingError(ReturnPeriod period) => IntervalColumns.SamplingError(table, period);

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
        double[] recorded = column is { } at ? [.. table.Rows.Select(row => FactorIn(row, at) ?? 1).Order()] : [1];
        if (recorded[^1] != 1 && given != 1)
        {
            throw new InputException(StationTableMessages.FactorTwice(table.Source, recorded[^1], given));
        }

        return new Interval(recorded[0] * given, recorded[^1] * given);
    }

    private void ReportMissingDepths(List<QuantityColumn> columns, List<Gauge> gauges)
    {
        int periods = columns.Count(column => column.Period is not null);
        string[] lacking = [.. gauges.Where(gauge => gauge.Values.Take(periods).Any(double.IsNaN)).Select(gauge => gauge.Key)];
        table.Warnings.Add(
            "gauges-without-value", StationTableMessages.WithoutValue(table.Source, lacking.Length, lacking), lacking.Length);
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
        empty.RemoveAll(chosen => chosen.Period is null);
        table.Warnings.Add(
            "columns-empty", StationTableMessages.EmptyColumns(table.Source, empty.Count, Headings()), empty.Count);
    }

    private void CheckOrder()
    {
        var falling = new List<string>();
        for (int upper = 1; upper < Quantities.Count && Quantities[upper] is not null; upper++)
        {
            var both = Gauges.Where(gauge => double.IsFinite(gauge.Values[upper - 1] + gauge.Values[upper])).ToList();
            var falls = both.FindAll(gauge => gauge.Values[upper] < gauge.Values[upper - 1] * Consistency.FallShare);
            if (2 * falls.Count > both.Count)
            {
                throw new InputException(
                    StationTableMessages.ColumnsSwapped(table.Source, Quantities[upper - 1]!.Value, Quantities[upper]!.Value));
            }

            falling = [.. falling.Union(falls.Select(gauge => gauge.Key))];
        }

        table.Warnings.Add("gauges-fall", StationTableMessages.DepthsFall(table.Source, falling.Count, falling), falling.Count);
    }
}
