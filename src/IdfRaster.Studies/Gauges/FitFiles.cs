using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Jobs.Fitting;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Gauges;

/// <summary>The tables and plots of a fit. They are reserved before the work starts, and written when it is done.</summary>
internal sealed class FitFiles : IDisposable
{
    private readonly List<PlannedTable> tables = [];
    private GaugePlots? plots;

    /// <summary>The station table. The tables of screening, tests, candidates and agencies go beside it.</summary>
    public string? Stations { get; init; }

    /// <summary>The table of the annual maxima that were used.</summary>
    public string? Maxima { get; init; }

    /// <summary>The table of automatic gauges' maxima for every duration.</summary>
    public string? SlidingMaxima { get; init; }

    /// <summary>The folder of plots.</summary>
    public string? Plots { get; init; }

    /// <summary>Whether the gauges borrow from one another, so that a table of their regions goes beside the rest.</summary>
    public bool IsPooled { get; init; }

    public bool PlotsAreSvg { get; init; }

    public bool Overwrite { get; init; }

    /// <summary>Told of the earlier plots that were kept.</summary>
    public WarningLog Warnings { get; init; } = new();

    /// <exception cref="InputException">One of the files may not be written.</exception>
    public void Reserve(IReadOnlyList<string> inputs)
    {
        if (Stations is not null)
        {
            Plan(Stations, inputs, result => FitTables.Stations(result.Fits, result.Settings));
            foreach (var language in ScreeningTable.Languages)
            {
                string name = ScreeningTable.Beside(Stations, language);
                Plan(name, inputs, result => ScreeningTable.Of(result.Records, result.Skipped, language));
            }

            foreach (var language in ScreeningTable.Languages)
            {
                Plan(TestTable.Beside(Stations, language), inputs, result => TestTable.Of(result.Fits, language));
            }

            Plan(CandidateTable.Beside(Stations), inputs, Candidates);
            Plan(AgencyTable.Beside(Stations), inputs, Agencies);
            string regions = RegionalTable.Beside(Stations);
            if (IsPooled || EarlierTables.IsOne(regions))
            {
                Plan(regions, inputs, result => RegionalTable.Of(result.Fits));
            }
        }

        if (Maxima is not null)
        {
            Plan(Maxima, inputs, result => FitTables.Maxima(result.Fits));
        }

        if (SlidingMaxima is not null)
        {
            Plan(SlidingMaxima, inputs, result => SlidingTable.Of(result.Records));
        }

        if (Plots is not null)
        {
            plots = new GaugePlots(Plots, PlotsAreSvg, Overwrite, inputs, Warnings);
        }
    }

    /// <summary>Writes what was reserved, and gives the names of what it wrote.</summary>
    public List<string> Write(FitResult result, Voice voice, Language ofPictures, Workers workers)
    {
        plots?.Draw(result.Fits, new GumbelPaper(result.Settings, ofPictures), workers);
        workers.Cancellation.ThrowIfCancellationRequested();
        plots?.Commit();

        // The station table goes last, so that it never stands without its companions.
        List<string> written = Plots is null ? [] : [Plots];
        foreach (var planned in Enumerable.Reverse(tables))
        {
            if (planned.Build(result) is { } table)
            {
                table.Save(planned.File, voice);
                written.Insert(0, planned.Name);
            }
            else if (File.Exists(planned.File.Path))
            {
                // One from an earlier run would describe other gauges.
                File.Delete(planned.File.Path);
            }
        }

        return written;
    }

    public void Dispose() => plots?.Dispose();

    private static ResultTable? Agencies(FitResult result) =>
        AgencyTable.Of(result.Fits) is { Rows.Count: > 0 } table ? table : null;

    private static ResultTable? Candidates(FitResult result) =>
        result.Settings.FitsCandidates ? CandidateTable.Of(result.Fits, result.Settings) : null;

    private void Plan(string name, IReadOnlyList<string> inputs, Func<FitResult, ResultTable?> build)
    {
        var file = new OutputFile(name, Overwrite, inputs);
        ResultTable.CheckFormat(file);
        if (tables.Exists(table => LocalPath.IsSameFile(table.File.Path, file.Path)))
        {
            throw new InputException(GaugeFitLabels.NamedForTwoTables(name));
        }

        tables.Add(new PlannedTable(name, file, build));
    }

    /// <summary><paramref name="Build"/> gives null when the result has nothing for this table.</summary>
    private sealed record PlannedTable(string Name, OutputFile File, Func<FitResult, ResultTable?> Build);
}
