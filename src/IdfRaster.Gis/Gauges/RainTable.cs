using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Gauges;

/// <summary>Reads a table of daily depths or of maxima, long or wide, for one gauge or many, and for any durations.</summary>
internal sealed class RainTable
{
    private const int HoursInDay = 24;

    private readonly ReadingOptions options;
    private readonly RainTableLayout layout;
    private readonly TableGauges gauges;

    private RainTable(Table table, ReadingOptions options)
    {
        this.options = options;
        layout = new RainTableLayout(table, options);
        gauges = new TableGauges(table, layout);
        if (options.DailyFactor > 1 && layout.SaysTrueDay)
        {
            table.Warnings.Add("daily-factor-doubtful", RainTableMessages.NeedsNoDailyFactor(table.Source));
        }
    }

    public static GaugeFormat Format { get; } = new()
    {
        Name = RainTableMessages.FormatName,
        Extensions = [".txt", ".csv", ".tsv", ".dat", ".xlsx", ".xls"],
        KnowsHeader = RainHeaders.IsHeader,
        Read = file => Read(file.Table, file.Options, file.Cancellation),
    };

    public static List<GaugeRecord> Read(Table table, ReadingOptions options, CancellationToken cancellation)
    {
        if (table.Header.Names.Count(name => name.Contains(':') && WrittenTime.Parse(name) is not null) >= HoursInDay)
        {
            throw new InputException(LoggerMessages.ColumnForEachHour(table.Source));
        }

        var reader = new RainTable(table, options);
        foreach (var row in table.Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            reader.Add(row);
        }

        if (reader.gauges.All.Count == 0)
        {
            throw new InputException(RainTableMessages.NoRows(table.Source));
        }

        new DurationChecks(table, reader.layout, reader.gauges.All).Apply(options);
        return reader.gauges.All.ConvertAll(gauge => gauge.Finish(table, reader.layout, options));
    }

    private void Add(Row row)
    {
        if (!gauges.Enter(row))
        {
            return;
        }

        if (layout.DailyFactor is { } factors && row.OptionalNumber(factors) is not (null or 1))
        {
            throw row.Error(factors, RainTableMessages.HoldsDailyFactor);
        }

        var when = layout.Dates.Read(row);
        Duration? rowDuration = layout.DurationColumn is { } durations ? row.Duration(durations) : null;
        double coverage = layout.DaysObserved is { } days && row.OptionalNumber(days) is { } count ? Math.Min(1, count / 365) : 1;
        foreach (var (column, cells) in layout.Rain)
        {
            var gauge = gauges.Of(row, column);
            var duration = rowDuration ?? column.Duration ?? Duration.Day;
            if (ValueIn(row, cells, duration) is not { } value)
            {
                continue;
            }

            var date = new WrittenDate(YearOf(column, when), column.Month ?? when.Month, column.Day ?? when.Day);
            if (layout.Flags?.IsRejected(row) == true)
            {
                gauge.Reject(date.Year, value);
            }
            else if (date.Day == 0 || date.Date is not null)
            {
                gauge.Add(duration, new TableGauge.Reading(date, value, coverage));
            }
            else if (value > 0 && GaugeRecord.IsPossible(value))
            {
                throw row.Error(column.Index, RainTableMessages.NoSuchDay(date.Day, date.Month, date.Year));
            }
        }
    }

    /// <summary>Where a row's months begin with the run's year, as October to September do, January is in the next.</summary>
    private int YearOf(RainColumn column, WrittenDate when) =>
        column.Month < options.YearStart && layout.Rain[0].Column.Month == options.YearStart
            ? when.Year + 1
            : column.Year ?? when.Year;

    /// <summary>Codes such as -99 stay as they are, for screening to name. A slip in a duration not kept stops nothing.</summary>
    private double? ValueIn(Row row, RainCells cells, Duration duration)
    {
        if (layout.Flags?.IsPresumed(row) == true || (!options.Keeps(duration) && !row.HasNumber(cells.Column)))
        {
            return null;
        }

        return cells.Read(row, out double? code) ?? code;
    }
}
