using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>Tells which gauge each cell of a table of rain belongs to.</summary>
internal sealed class TableGauges(Table table, RainTableLayout layout)
{
    private readonly int[] timeColumns = [.. RowDates.Candidates(table.Header)];
    private readonly Dictionary<string, List<TableGauge>> byKey = new(Keys.Comparer);
    private readonly Dictionary<(string Key, Position? Position), TableGauge> byWrittenKey = [];
    private TableGauge? rowGauge;
    private string key = "";

    /// <summary>In the order in which they first appear.</summary>
    public List<TableGauge> All { get; } = [];

    /// <summary>Moves on to a row, and says whether it has readings. Rows must come in their order.</summary>
    public bool Enter(Row row)
    {
        rowGauge = null;
        if (layout.States.Enter(row))
        {
            byWrittenKey.Clear();
        }

        // A key that heads a block of rows is often written once, and may have a row to itself.
        if (layout.Keys.Key is { } keys && row.Text(keys) is { Length: > 0 } written)
        {
            key = written;
        }

        return timeColumns.Length == 0 || !timeColumns.All(row.IsMissing)
            || !layout.Rain.All(rain => row.IsMissing(rain.Column.Index));
    }

    /// <summary>The gauge of a cell in the row that was entered last.</summary>
    public TableGauge Of(Row row, RainColumn column) =>
        layout.Rain[0].Column.Gauge is null ? rowGauge ??= GaugeOfRow(row) : GaugeOfColumn(column);

    private TableGauge GaugeOfColumn(RainColumn column)
    {
        string name = column.Gauge!;
        if (!byWrittenKey.TryGetValue((name, null), out var gauge))
        {
            gauge = Find(name, null) ?? Start(name, new GaugeRecord(name, table.Source, Keys.KindOf(name)));
            gauge.Record.Name ??= column.GaugeName;
            layout.Traits!.Describe(gauge.Record, column.Index);
            byWrittenKey[(name, null)] = gauge;
        }

        return gauge;
    }

    private TableGauge GaugeOfRow(Row row)
    {
        var problem = layout.PositionProblem;
        var position = layout.Positions?.Read(row, out problem);
        if (!byWrittenKey.TryGetValue((key, position), out var gauge))
        {
            gauge = Find(key, position) ?? Start(key, RecordOf(row));
            gauge.Record.States = layout.States.Current.Count > 0 ? layout.States.Current : gauge.Record.States;
            gauge.Place(row, position);
            byWrittenKey[(key, position)] = gauge;
        }

        if (position is not null)
        {
            // The rows that follow may leave the position out.
            byWrittenKey[(key, null)] = gauge;
        }

        gauge.Describe(row, layout, problem);
        return gauge;
    }

    /// <summary>A code is one gauge wherever it moves, but a name far away, or in another state, is another's.</summary>
    private TableGauge? Find(string name, Position? position)
    {
        bool isName = layout.Keys.Key is { } column && Keys.KindOf(name) == KeyKind.Name
            && (table.Header[column].Is(Role.Name) || !table.Header[column].Is(Role.Key));
        return byKey.GetValueOrDefault(name)?.FindLast(gauge => !gauge.Record.IsNamesakeOf(layout.States.Current)
            && !(isName && gauge.Record.DistanceTo(position) > GaugeMerger.SameGaugeKilometres));
    }

    private GaugeRecord RecordOf(Row row)
    {
        if (layout.Keys.Key is not { } column)
        {
            return GaugeHeading.Read(table.Preamble, table.Source);
        }

        var kind = table.Header.Candidates(Role.Key).Contains(column) ? KeyKind.Code : Keys.KindOf(key);
        return key.Length > 0
            ? new GaugeRecord(key, table.Source, kind) { OtherKeys = [.. layout.OtherKeys.Select(row.Text)] }
            : throw row.Error(column, RainTableMessages.NamesNoGauge);
    }

    private TableGauge Start(string name, GaugeRecord record)
    {
        record.IsUndated = layout.Dates.IsUndated;
        var gauge = new TableGauge(record);
        All.Add(gauge);
        byKey.TryAdd(name, []);
        byKey[name].Add(gauge);
        return gauge;
    }
}
