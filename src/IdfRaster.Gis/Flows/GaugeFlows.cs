using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Flows;

/// <summary>A table's flows by gauge and time, without the codes for a missing one.</summary>
internal sealed class GaugeFlows<TWhen>
    where TWhen : notnull
{
    private readonly Dictionary<string, Dictionary<TWhen, double>> gauges = new(Keys.Comparer);
    private readonly HashSet<Unit> units = [];

    /// <param name="table">The table.</param>
    /// <param name="key">Its column of gauges, if it has one.</param>
    /// <param name="cells">The cells that hold a value.</param>
    public GaugeFlows(Table table, int? key, IEnumerable<(Row Row, MeasuredCells Flows, TWhen When)> cells)
    {
        Source = table.Source;
        int negative = 0;
        var codes = new List<double>();

        // Folding a key costs more than reading a flow, so the rows are first grouped by its text.
        var byText = cells.GroupBy(cell => key is { } column ? GaugeOf(cell.Row, column) : FlowTables.Unnamed);
        foreach (var gauge in byText.GroupBy(group => Keys.Unformatted(group.Key), Keys.Comparer))
        {
            var read = gauge.SelectMany(group => group)
                .Select(cell => (cell.Row, cell.Flows, cell.When, Value: cell.Row.Number(cell.Flows.Column))).ToList();
            double largest = read.Max(cell => MissingValues.IsNines(cell.Value) ? 0 : cell.Value);
            var series = gauges[gauge.Key] = [];
            foreach (var (row, flows, when, value) in read)
            {
                if (value < 0)
                {
                    negative++;
                }
                else if (IsCode(value, largest))
                {
                    codes.Add(value);
                }
                else
                {
                    Add(series, row, flows, when, value);
                }
            }
        }

        table.Warnings.Add("negative-flows", FlowTableMessages.NegativeFlows(Source, negative), negative);
        var written = codes.Distinct().Select(code => NumberText.Format(code)).ToList();
        table.Warnings.Add("flow-codes", FlowTableMessages.MissingCodes(Source, codes.Count, written), codes.Count);
    }

    public string Source { get; }

    /// <summary>In m³/s, or as they were written where no unit is stated.</summary>
    public IReadOnlyDictionary<string, Dictionary<TWhen, double>> Gauges => gauges;

    /// <summary>Those that the table states.</summary>
    public IReadOnlyCollection<Unit> Units => units;

    /// <summary>Takes a table that states no unit to be in that of the table that it goes with.</summary>
    public void AssumeUnitOf(string other, IReadOnlyCollection<Unit> stated, WarningLog warnings)
    {
        if (units.Count > 0 || stated.All(unit => unit.Factor == 1))
        {
            return;
        }

        if (stated.DistinctBy(unit => unit.Factor).ToList() is not [var assumed])
        {
            throw new InputException(FlowTableMessages.UnitNeeded(Source, other));
        }

        warnings.Add("flow-unit-assumed", FlowTableMessages.UnitAssumed(Source, assumed.Text, other));
        foreach (var (gauge, series) in gauges.ToList())
        {
            gauges[gauge] = series.ToDictionary(flow => flow.Key, flow => MeasuredCells.Convert(flow.Value, assumed));
        }
    }

    /// <summary>A large river does carry 999.9, so that is a code only where it is twice the gauge's other flows.</summary>
    private static bool IsCode(double value, double largest) =>
        MissingValues.IsNines(value) && (value >= 9999 || (value >= 999 && value > 2 * largest));

    private static string GaugeOf(Row row, int column) =>
        row.IsMissing(column) ? throw row.Error(column, FlowTableMessages.NoGauge) : row.Text(column);

    private void Add(Dictionary<TWhen, double> series, Row row, MeasuredCells flows, TWhen when, double value)
    {
        var unit = flows.UnitOf(row);
        if (unit is not null)
        {
            units.Add(unit);
        }

        double flow = MeasuredCells.Convert(value, unit);
        if (!series.TryAdd(when, flow) && series[when] != flow)
        {
            throw row.Error(flows.Column, FlowTableMessages.SecondFlow(series[when] / (unit?.Factor ?? 1)));
        }
    }
}
