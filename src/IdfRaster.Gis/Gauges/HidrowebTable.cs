using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// A rain file of Hidroweb, from Brazil's Agência Nacional de Águas. A row is a month, at the raw level (1) or the checked
/// one (2), with a depth and a status for each day.
/// </summary>
internal static class HidrowebTable
{
    private const string Station = "EstacaoCodigo";
    private const string Level = "NivelConsistencia";

    public static GaugeFormat Format { get; } = new()
    {
        Name = Message.Verbatim("ANA Hidroweb"),
        Extensions = [".csv"],
        KnowsHeader = header => header.Named(Station).Length > 0 && header.Named(Level).Length > 0,
        Read = file => Read(file.Table),
    };

    private static List<GaugeRecord> Read(Table table)
    {
        var header = table.Header;
        if (header.Named("Chuva01").Length == 0)
        {
            throw new InputException(GaugeFileMessages.HidrowebWithoutRain(table.Source));
        }

        int? Take(string heading, Role role, string? unit = null)
        {
            if (header.Named(heading) is not [int column, ..])
            {
                return null;
            }

            table.Use(column, role, null, unit);
            return column;
        }

        int Require(string heading, Role role, string? unit = null) =>
            Take(heading, role, unit) ?? throw new InputException(TableMessages.NoColumn(table.Source, heading, header.Names));

        int station = Require(Station, Role.Key);
        int level = Require(Level, Role.Quality);
        int date = Require("Data", Role.Date);
        (int Depth, int? Status)[] days = [.. Enumerable.Range(1, 31)
            .Select(day => (Require($"Chuva{day:00}", Role.Rain, "mm"), Take($"Chuva{day:00}Status", Role.Quality)))];
        return [.. table.Rows.GroupBy(row => row.Text(station)).Select(gauge =>
        {
            var readings = new DailyReadings(new GaugeRecord(gauge.Key, table.Source) { Agency = "ANA Hidroweb" });
            foreach (var month in gauge.GroupBy(row => MonthOf(row, date)))
            {
                AddMonth(month.MaxBy(row => row.Number(level))!, month.Key, days, readings);
            }

            return readings.Finish();
        })];
    }

    /// <summary>Every date is the first of a month, which settles the order of its day and month.</summary>
    private static DateOnly MonthOf(Row row, int column) => WrittenDate.Parse(row.Text(column)) switch
    {
        { Day: 1, Date: { } first } => first,
        { Month: 1, Swapped.Date: { } first } => first,
        _ => throw row.Error(column, GaugeFileMessages.NotFirstOfMonth),
    };

    private static void AddMonth(Row row, DateOnly first, (int Depth, int? Status)[] days, DailyReadings readings)
    {
        for (var date = first; date.Month == first.Month; date = date.AddDays(1))
        {
            var (column, status) = days[date.Day - 1];
            if (row.OptionalNumber(column) is not { } depth)
            {
                continue;
            }

            // 3 is doubtful, and 4 is the rain of several days.
            if (status is not null && row.Text(status.Value) is "3" or "4")
            {
                readings.Reject(date, depth);
            }
            else
            {
                readings.Add(date, depth);
            }
        }
    }
}
