using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>Reads what a station table says of each gauge beside its values: its key, position, years and so on.</summary>
internal sealed class StationRows
{
    private const double MostYears = 500;

    private readonly Table table;
    private readonly PositionColumns positions;
    private readonly int? key;
    private readonly int? fullName;
    private readonly int? flags;
    private readonly int? years;
    private readonly int? firstYear;
    private readonly int? lastYear;
    private readonly int? agency;

    public StationRows(Table table)
    {
        this.table = table;
        positions = new PositionColumns(table);
        key = table.Header.IsChosen(Role.Site) ? table.Claim(Role.Site) : KeyColumns.Claim(table).Key ?? table.Claim(Role.Site);
        fullName = table.Claim(Role.Name) is { } named && named != key ? named : null;
        flags = table.Header.Named("flags") is [int only] && table.Free.Contains(only) ? table.Assign(only, Role.Quality) : null;
        years = table.Claim(Role.Years);
        firstYear = table.Claim(Role.FirstYear);
        lastYear = table.Claim(Role.LastYear);
        agency = table.Claim(Role.Agency);
    }

    /// <summary>The gauges that have a position.</summary>
    /// <param name="columns">The values to read.</param>
    /// <param name="agencies">Agencies by key, for a table that names none.</param>
    public List<Gauge> Read(List<QuantityColumn> columns, Dictionary<string, string> agencies)
    {
        Variables.RequireOneSeries(table, key);
        var gauges = new List<Gauge>();
        var unplaced = new List<string>();
        foreach (var (index, rows) in ByGauge(columns is [{ PeriodColumn: not null }, ..]).Index())
        {
            var row = rows[0];
            string name = TextIn(row, key) ?? $"{index + 1}";
            if (PositionIn(row) is not { } position)
            {
                unplaced.Add(name);
                continue;
            }

            gauges.Add(new Gauge(name, position, YearsIn(row), [.. columns.Select(column => column.Read(rows))])
            {
                Name = TextIn(row, fullName),
                Flags = TextIn(row, flags)?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [],
                Agency = TextIn(row, agency) ?? agencies.GetValueOrDefault(name),
                FirstYear = Years.Parse(TextIn(row, firstYear) ?? ""),
                LastYear = Years.Parse(TextIn(row, lastYear) ?? ""),
            });
        }

        WarnOfUnplaced(table.Source, [.. unplaced], table.Warnings);
        return gauges.Count > 0 ? gauges : throw new InputException(StationTableMessages.NoPositions(table.Source));
    }

    public static void WarnOfUnplaced(string source, string[] keys, WarningLog warnings) => warnings.Add(
        Array.ConvertAll(keys, key => new GaugeFinding(StationFindingKinds.WithoutPlace, key, null, null)),
        StationTableMessages.WithoutPosition(source, keys.Length, keys));

    private static string? TextIn(Row row, int? column) => column is { } at && row.Text(at) is { Length: > 0 } text ? text : null;

    private IEnumerable<Row[]> ByGauge(bool hasRowForEachPeriod)
    {
        Row[][] gauges =
        [
            .. table.Rows.GroupBy(row => (Keys.Fold(TextIn(row, key) ?? ""), PositionIn(row))).Select(rows => rows.ToArray()),
        ];
        if (hasRowForEachPeriod)
        {
            return gauges;
        }

        // Otherwise a gauge's yearly maxima would be averaged, as gauges at one place are.
        foreach (int time in table.Free.Where(column => table.Header[column].Is(Role.Year) || table.Header[column].Is(Role.Date)))
        {
            if (gauges.Any(rows => PositionIn(rows[0]) is not null && rows.DistinctBy(row => row.Text(time)).Skip(1).Any()))
            {
                throw new InputException(StationTableMessages.IsSeries(table.PlaceOfColumn(time)));
            }
        }

        return table.Rows.Select(row => new[] { row });
    }

    private Position? PositionIn(Row row)
    {
        var position = positions.Read(row, out var problem);
        return problem is null ? position : throw new InputException(problem);
    }

    /// <summary>Some tables have a span such as 1961-1990 under this heading.</summary>
    private double YearsIn(Row row) =>
        NumberText.TryParse(TextIn(row, years) ?? "", out double count) && count <= MostYears ? count : double.NaN;
}
