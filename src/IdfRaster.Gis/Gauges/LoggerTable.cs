using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Gauges;

/// <summary>Reads automatic stations' rain at steps from a minute to an hour, for one gauge or many.</summary>
internal sealed class LoggerTable
{
    private const int MostLabelRows = 3;

    private readonly Table table;
    private readonly RowTimes times;
    private readonly RainTableLayout layout;
    private readonly TableGauges gauges;
    private readonly OrderedDictionary<TableGauge, (LoggerReadings Readings, RainCells Cells)> series = [];

    private LoggerTable(Table table, ReadingOptions options)
    {
        this.table = table;
        times = new RowTimes(table);
        times.Claim();
        var labels = LabelRows(table);
        table.SetAside(labels, LoggerMessages.LabelRows);
        layout = new RainTableLayout(table, options, rowsNameGauges => LoggerColumns.Find(table, options.Column, rowsNameGauges)
            .ConvertAll(column => column with { UnitBelow = UnitIn(labels, column.Index) }));
        gauges = new TableGauges(table, layout);
    }

    public static GaugeFormat Format { get; } = new()
    {
        Name = LoggerMessages.FormatName,
        Extensions = RainTable.Format.Extensions,
        KnowsHeader = RainHeaders.IsHeader,
        KnowsRows = (table, options) => LoggerSigns.AreIn(table, options.Column),
        Read = file => Read(file.Table, file.Options, file.Cancellation),
    };

    public static List<GaugeRecord> Read(Table table, ReadingOptions options, CancellationToken cancellation)
    {
        var reader = new LoggerTable(table, options);
        foreach (var row in table.Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            reader.Add(row);
        }

        return reader.series.Count > 0
            ? [.. reader.series.Select(series => reader.Finish(series.Key, series.Value.Readings, series.Value.Cells, options))]
            : throw new InputException(RainTableMessages.NoRows(table.Source));
    }

    /// <summary>Under its headings a logger writes units and processing, in words of its own: TS, RN, Deg C, Tot.</summary>
    private static List<Row> LabelRows(Table table) => [.. table.Rows.Take(MostLabelRows)
        .TakeWhile(row => !RowDates.Candidates(table.Header).Any(column => row.Text(column).Any(char.IsAsciiDigit)))
        .Where(row => row.Cells.Count(cell => cell is not "") > 1 || row.Text(0).Length == 0)];

    private static Unit? UnitIn(List<Row> labels, int column) =>
        labels.Select(row => Unit.Split($"({row.Text(column)})").Unit).OfType<Unit>().FirstOrDefault();

    private void Add(Row row)
    {
        if (!gauges.Enter(row))
        {
            return;
        }

        int stamp = StampOf(row);
        foreach (var (column, cells) in layout.Rain)
        {
            var gauge = gauges.Of(row, column);
            if (!series.TryGetValue(gauge, out var own))
            {
                series[gauge] = own = (new LoggerReadings(gauge.Record), cells);
            }

            double? value = layout.Flags?.IsPresumed(row) == true ? null : cells.Read(row, out double? code) ?? code;
            if (value is { } rejected && layout.Flags?.IsRejected(row) == true)
            {
                own.Readings.Refuse(Reason.RejectedValue, stamp, rejected);
            }
            else
            {
                own.Readings.Add(stamp, value);
            }
        }
    }

    private int StampOf(Row row) => layout.Dates.Read(row).Date is { } day && Stamps.CanCount(day)
        ? Stamps.Of(day, times.Read(row))
        : throw row.Error(times.Date ?? RowDates.Candidates(table.Header).First(), TableCellMessages.NotInCalendar);

    private GaugeRecord Finish(TableGauge gauge, LoggerReadings readings, RainCells cells, ReadingOptions options)
    {
        var record = gauge.Finish(table, layout, options);
        var place = table.PlaceOfColumn(cells.Column);
        var subject = layout.Keys.Key is null ? place : LoggerMessages.AtGauge(place, record.Key);
        readings.Finish(LoggerColumns.KindOf(table, cells), cells.Heading.Duration, subject);
        var (first, last) = readings.Span();
        RecordParts.DropDates(record, first, last);
        return record;
    }
}
