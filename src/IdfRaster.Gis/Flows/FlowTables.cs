using System.Text.RegularExpressions;
using IdfRaster.Flows;
using IdfRaster.Gis.Tables;
using IdfRaster.Text;

namespace IdfRaster.Gis.Flows;

/// <summary>Reads tables of daily mean flows and of annual peaks, for one gauge or many.</summary>
internal static partial class FlowTables
{
    private static readonly Column Date = new("date", "fecha", "data");
    private static readonly Column Year = new("year", "año", "anio", "ano");
    private static readonly Column Month = new("month", "mes");
    private static readonly Column Day = new("day", "dia");
    private static readonly Column Flow = new(
        "flow", "flow_m3_s", "flow_m3s", "gasto", "gasto_m3_s", "gasto medio", "gasto medio diario", "caudal", "q", "q_m3_s", "discharge", "vazao");

    private static readonly Column Peak = new(
        "peak", ["peak_m3_s", "peak_flow", "pico", "gasto pico", "gasto maximo", "gasto maximo instantaneo", "qmax", "qmi", "qp", .. Flow.Keys]);

    public static Column Station { get; } = new("station", "estacion", "clave", "gauge", "id", "site", "estacao");

    public static List<FlowRecord> Read(string dailyPath, string peaksPath, WarningLog warnings)
    {
        var dailyTable = Table.Read(
            dailyPath, warnings, header => header.Has(Date) || (header.Has(Year) && header.Has(Month)),
            "a date and a flow, or a year, a month and a column for each day");
        var peakTable = Table.Read(
            peaksPath, warnings, header => header.Has(Peak) && (header.Has(Year) || header.Has(Date)), "the columns year and peak");
        RequireOneUnit(dailyTable, peakTable);
        var (daily, peaks) = (Gather(dailyTable, DailyCells(dailyTable), warnings), Gather(peakTable, PeakCells(peakTable), warnings));
        if (daily.Count == 1 && peaks.Count == 1 && (daily.ContainsKey("") || peaks.ContainsKey("")))
        {
            string name = daily.Keys.Concat(peaks.Keys).FirstOrDefault(key => key.Length > 0) ?? Path.GetFileNameWithoutExtension(dailyPath);
            return [new FlowRecord(name, daily.Values.Single(), peaks.Values.Single())];
        }

        string[] alone = [.. daily.Keys.Union(peaks.Keys).Where(station => !daily.ContainsKey(station) || !peaks.ContainsKey(station))];
        List<FlowRecord> records = [.. daily.Where(one => peaks.ContainsKey(one.Key)).Select(one => new FlowRecord(one.Key, one.Value, peaks[one.Key]))];
        if (records.Count == 0)
        {
            throw new InputException($"{dailyPath} and {peaksPath} have no gauge in common. Give both a column 'station' with the same keys.");
        }

        warnings.Add("gauge-unpaired", $"Left out, since only one of the two tables has them: {Names.List(alone)}.", alone.Length);
        return records;
    }

    /// <summary>A gauge's key, less what a spreadsheet adds to one that it takes for a number: 36071.0, or 36,071.</summary>
    public static string KeyOf(string text) => FormattedKey().Match(text) is { Success: true } key
        ? string.Concat(key.Groups["digits"].Captures.Select(digits => digits.Value))
        : text;

    private static void RequireOneUnit(Table daily, Table peaks)
    {
        static string UnitOf(Table table, Column column) => table.Header.Find(column) is { } index
            ? Column.Key(table.Header.UnitOf(index).Replace('³', '3')).Replace("seg", "s", StringComparison.Ordinal)
            : "";

        if (UnitOf(daily, Flow) is { Length: > 0 } first && UnitOf(peaks, Peak) is { Length: > 0 } second && first != second)
        {
            throw new InputException($"By their headings, {daily.Source} and {peaks.Source} have flows in different units. Give both in one.");
        }
    }

    private static IEnumerable<(Row Row, int Column, DateOnly When)> DailyCells(Table table)
    {
        var header = table.Header;
        var (date, year, month, day) = (header.Find(Date), header.Find(Year), header.Find(Month), header.Find(Day));
        var dayColumns = header.Names.Select((name, column) => (Match: DayHeading().Match(Column.Key(name)), Column: column))
            .Where(one => one.Match.Success).Select(one => (Day: (int)NumberText.Parse(one.Match.Groups["day"].Value, "A day"), one.Column)).ToList();
        DateOnly Dated(Row row, int column, int dayOfMonth)
        {
            var (y, m) = date is { } written ? (row.Date(written).Year, row.Date(written).Month) : (YearOf(row, year!.Value), row.Month(month!.Value));
            return dayOfMonth >= 1 && dayOfMonth <= DateTime.DaysInMonth(y, m)
                ? new DateOnly(y, m, dayOfMonth)
                : throw row.Error(column, $"is given for day {dayOfMonth} of a month that has none. Leave that cell empty.");
        }

        if (dayColumns.Count >= 28)
        {
            // Exports fill the days that a month lacks with zeros or a negative mark.
            bool Counts(Row row, int dayOfMonth, int column) => row.OptionalNumber(column) is { } flow
                && (flow > 0 || dayOfMonth <= Dated(row, column, 1).AddMonths(1).AddDays(-1).Day);
            return table.Rows.SelectMany(row => dayColumns.Where(one => Counts(row, one.Day, one.Column))
                .Select(one => (row, one.Column, Dated(row, one.Column, one.Day))));
        }

        int flowColumn = header.Require(Flow);
        return table.Rows.Where(row => !row.IsMissing(flowColumn)).Select(row =>
            (row, flowColumn, date is { } written ? row.Date(written) : Dated(row, flowColumn, (int)row.Number(day ?? header.Require(Day)))));
    }

    private static IEnumerable<(Row Row, int Column, int When)> PeakCells(Table table)
    {
        var (peak, year) = (table.Header.Require(Peak), table.Header.Find(Year));
        return table.Rows.Where(row => !row.IsMissing(peak))
            .Select(row => (row, peak, year is { } column ? YearOf(row, column) : row.Date(table.Header.Require(Date)).Year));
    }

    private static int YearOf(Row row, int column) =>
        int.TryParse(KeyOf(row.Text(column)), System.Globalization.CultureInfo.InvariantCulture, out int year) && year is >= 1700 and <= 2300
        ? year
        : throw row.Error(column, "is not a year. Write all four digits.");

    /// <summary>The flows by gauge and time. A table with no column of gauges has one, with an empty name.</summary>
    private static Dictionary<string, Dictionary<TWhen, double>> Gather<TWhen>(
        Table table, IEnumerable<(Row Row, int Column, TWhen When)> cells, WarningLog warnings)
        where TWhen : notnull
    {
        var gauges = new Dictionary<string, Dictionary<TWhen, double>>();
        var (station, negative) = (table.Header.Find(Station), 0);
        foreach (var (row, column, when) in cells)
        {
            string name = station is not { } key ? "" : row.IsMissing(key) ? throw row.Error(key, "names no gauge. Fill it in.") : KeyOf(row.Text(key));
            double flow = row.Number(column);
            gauges.TryAdd(name, []);
            if (flow < 0)
            {
                negative++;
            }
            else if (!gauges[name].TryAdd(when, flow) && gauges[name][when] != flow)
            {
                throw row.Error(column, $"differs from {NumberText.Format(gauges[name][when])}, given earlier for the same gauge and time. Keep one.");
            }
        }

        warnings.Add("negative-flows", $"{table.Source} has {NumberText.Count(negative, "negative flow")}, taken as missing.", negative);
        return gauges;
    }

    [GeneratedRegex(@"^((?<digits>\d+)[.,]0|(?<digits>[1-9]\d{0,2})([.,\s](?<digits>\d{3}))+)$")]
    private static partial Regex FormattedKey();

    [GeneratedRegex(@"^(d|dia|day|q|gasto|vazao)?(?<day>\d\d?)$")]
    private static partial Regex DayHeading();
}
