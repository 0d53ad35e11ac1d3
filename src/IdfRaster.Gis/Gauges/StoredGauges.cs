using IdfRaster.Arithmetic;
using IdfRaster.Frequency;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>Reads some gauges back from the tables that a fit wrote, by the headings that those keep for good.</summary>
internal sealed class StoredGauges
{
    private readonly Language language;
    private readonly Rows stations;
    private readonly Rows maxima;
    private readonly Rows tests;
    private readonly Rows screening;

    /// <param name="stationTable">The tables of tests and screening lie beside it.</param>
    /// <param name="maximaTable">That of the annual maxima.</param>
    /// <param name="language">That of the tests and the findings.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="InputException">A table is missing, or is not as a fit writes it.</exception>
    public StoredGauges(string stationTable, string maximaTable, Language language, CancellationToken cancellation)
    {
        this.language = language;
        var opener = new TableOpener(new TableSettings(), JobContext.Quiet(cancellation));
        stations = Rows.Read(stationTable, opener);
        maxima = Rows.Read(maximaTable, opener);
        tests = Rows.Read(TestTable.Beside(stationTable, language), opener);
        screening = Rows.Read(ScreeningTable.Beside(stationTable, language), opener);
    }

    /// <summary>Null unless the tables hold its fit and its maxima.</summary>
    /// <exception cref="InputException">Its rows are not as a fit writes them.</exception>
    public StoredGauge? Find(string key)
    {
        var years = maxima.Of(key).Where(year => year.Optional("max_daily_mm") is not null).ToList();
        if (years.Count == 0 || stations.Of(key).FirstOrDefault(row => row.Text("distribution").Length > 0) is not { } fit)
        {
            return null;
        }

        var parameters = new DistributionParameters(
            fit.Optional("location"), fit.Optional("scale"), fit.Optional("shape"),
            fit.Optional("location2"), fit.Optional("scale2"), fit.Optional("weight"));
        return new StoredGauge(
            fit.Text("distribution"), fit.Text("estimator"), parameters, fit.Number("standard_error_mm"), [.. Levels(fit)])
        {
            Name = fit.Text("name"),
            Maxima = [.. years.Select(year => ((int?)year.Optional("year"), year.Number("max_daily_mm")))],
            FactorToApply = (fit.Optional("daily_factor") ?? 1) / (years[0].Optional("daily_factor") ?? 1),
            ConfidencePercent = fit.Optional("confidence_percent"),
            Tests = [.. tests.Of(key).Select(TestIn).Where(test => test.Name.Length > 0)],
            Findings = [.. screening.Of(key).Select(FindingIn)],
        };
    }

    private static IEnumerable<StoredLevel> Levels(Cells fit) =>
        from level in fit.Header.Levels()
        let label = level.Period.Label
        where fit.Header.Names[level.Column] == label
        let low = fit.Optional(label + "_low")
        let high = fit.Optional(label + "_high")
        let confidence = low is null || high is null ? (Interval?)null : new Interval(low.Value, high.Value)
        select new StoredLevel(level.Period, fit.Number(label), confidence);

    private StoredTest TestIn(Cells row) => new(
        row.Text(FitTableWords.Test.In(language)),
        row.Optional(FitTableWords.Statistic.In(language)),
        row.Optional(FitTableWords.Limit.In(language)),
        row.Optional(FitTableWords.PValue.In(language)),
        row.Text(FitTableWords.Verdict.In(language)),
        row.Text(FitTableWords.ChangeYear.In(language)));

    private StoredFinding FindingIn(Cells row) => new(
        row.Text(FitTableWords.Year.In(language)),
        row.Text(FitTableWords.Finding.In(language)),
        row.Text(FitTableWords.Action.In(language)),
        row.Text(FitTableWords.Detail.In(language)));

    /// <summary>A table's rows, by their gauge.</summary>
    private sealed class Rows(IEnumerable<(string Key, Cells Cells)> rows)
    {
        private readonly ILookup<string, Cells> byKey = rows.ToLookup(row => row.Key, row => row.Cells, Keys.Comparer);

        public static Rows Read(string path, TableOpener opener)
        {
            try
            {
                var table = opener.Open(path, TableShape.With(Role.Key));
                return new Rows(table.Rows.Select(row => (row.Text(0), new Cells(table, row))));
            }
            catch (InputException error) when (error.Text.Code == nameof(TableMessages.NoRows))
            {
                // Screening may have found nothing.
                return new Rows([]);
            }
        }

        public IEnumerable<Cells> Of(string key) => byKey[key];
    }

    /// <summary>A row whose cells go by their exact headings. A column that the table lacks is empty.</summary>
    private sealed class Cells(Table table, Row row)
    {
        public Header Header => table.Header;

        public string Text(string heading) => ColumnOf(heading) is { } column ? row.Text(column) : "";

        public double? Optional(string heading) => ColumnOf(heading) is { } column ? row.OptionalNumber(column) : null;

        public double Number(string heading) => row.Number(
            ColumnOf(heading) ?? throw new InputException(TableMessages.NoColumn(table.Source, heading, Header.Names)));

        private int? ColumnOf(string heading) =>
            Header.Columns.Where(column => Header.Names[column] == heading).Cast<int?>().FirstOrDefault();
    }
}
