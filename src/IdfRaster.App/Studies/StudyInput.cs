using IdfRaster.App.Messages;
using IdfRaster.Frequency;
using IdfRaster.Gis;
using IdfRaster.Gis.Jobs.Inspecting;
using IdfRaster.Grids;
using IdfRaster.Studies.Inspections;

namespace IdfRaster.App.Studies;

/// <summary>A file of a study, or one layer of it: how it is read, and what it is for.</summary>
/// <param name="Name">Its path among the inputs, with forward slashes.</param>
/// <param name="File">What its readers say.</param>
/// <param name="Choice">What the user says.</param>
/// <param name="Headings">A table's, even if no reader knows them.</param>
internal sealed record StudyInput(string Name, InspectedFile File, FileChoice Choice, IReadOnlyList<string> Headings)
{
    /// <summary>More polygons than a basin or a district is drawn with.</summary>
    private const int FewestMunicipalities = 5;

    /// <summary>A file that can no longer be read keeps the use that it was given, so that a run tells of it.</summary>
    public FileUse Use => Choice.Use ?? Guess;

    /// <summary>What is wrong with the user's own corrections.</summary>
    public Message? Slip { get; init; }

    /// <summary>What a file of its kind can be for.</summary>
    public IReadOnlyList<FileUse> Offered => File.Content switch
    {
        TableContent or Unreadable when IsTable => [FileUse.Gauges, FileUse.Catalogue, FileUse.None],
        FolderContent => [FileUse.Gauges, FileUse.None],
        RasterContent => [FileUse.Rain, FileUse.R, FileUse.Terrain, FileUse.None],
        FeatureContent { Polygons: > 0 } => [FileUse.Area, FileUse.R, FileUse.Rain, FileUse.Municipalities, FileUse.None],
        FeatureContent { Lines: > 0 } => [FileUse.Rain, FileUse.None],
        FeatureContent => [FileUse.Catalogue, FileUse.None],
        _ => [FileUse.None],
    };

    public bool IsTable => File.Content is TableContent || Headings.Count > 0;

    /// <summary>The table as the reader for its use sees it.</summary>
    public TableUse? Table => (File.Content as TableContent)?.Uses
        .Where(table => Use == FileUse.None || UseOf(table.ReadAs) == Use)
        .OrderBy(table => table.Refusal is not null)
        .FirstOrDefault();

    /// <summary>A layer as the reader for its use sees it, once for each return period that it holds.</summary>
    public IEnumerable<Use> Trials => TrialsAs(Use);

    /// <summary>Why it cannot serve as it is.</summary>
    public Message? Problem => Slip ?? File.Content switch
    {
        Unreadable unreadable => unreadable.Problem,
        LayerContent layer => layer.Placement.Problem ?? Trials.Select(trial => trial.Refusal).FirstOrDefault(),
        TableContent => Table is { } table ? table.Refusal : StudioMessages.NotSuchATable,
        FolderContent => null,
        _ => StudioMessages.OfNoUse,
    };

    /// <summary>A run skips the gauge files that it cannot read. Any other such file stops it.</summary>
    public Message? WhySkipped => Use == FileUse.Gauges ? Problem : null;

    public IEnumerable<Warning> Warnings =>
        [.. File.Warnings, .. Table?.Warnings ?? [], .. Trials.SelectMany(trial => trial.Warnings)];

    /// <summary>A catalogue's reader gives no places, but the reader of sites takes the same table.</summary>
    public IReadOnlyList<InspectedPlace> Places =>
        (File.Content as TableContent)?.Uses.Select(table => table.Places).FirstOrDefault(places => places.Count > 0) ?? [];

    /// <summary>The same for tables of one folder that are read alike, which the page shows as one.</summary>
    public string Group => IsTable && Use != FileUse.Catalogue
        ? string.Join(
            '\n', [Path.GetDirectoryName(Name), $"{Use} {Problem is null}", FileEntry.TextOf(Choice.ToChoices()), .. Headings])
        : Name;

    private FileUse Guess => File.Content switch
    {
        TableContent table => table.Uses.OrderBy(use => use.Refusal is not null)
            .Select(use => UseOf(use.ReadAs)).FirstOrDefault(use => use != FileUse.None),
        FolderContent => FileUse.Gauges,
        RasterContent { LooksLike: RasterLook.Depths } => FileUse.Rain,
        RasterContent { LooksLike: RasterLook.R } => FileUse.R,
        RasterContent { LooksLike: RasterLook.Elevation or RasterLook.DepthsOrElevation } => FileUse.Terrain,
        FeatureContent { Polygons: > 0 } polygons => GuessOf(polygons),
        FeatureContent { Lines: > 0 } lines when lines.ReturnPeriodYr is not null || IsTakenAs(FileUse.Rain) => FileUse.Rain,
        FeatureContent when IsTakenAs(FileUse.Catalogue) => FileUse.Catalogue,
        _ => FileUse.None,
    };

    /// <summary>Null if a run would use it.</summary>
    public Message? WhyUnused(StudyState state) => Use switch
    {
        FileUse.None when Choice.Use is not null => StandingMessages.MarkedUnused,
        FileUse.None when Problem is null && File.Content is TableContent table =>
            StandingMessages.OtherTable(TableFacts.Of(table).First(fact => fact.Label.Equals(InspectLabels.Role)).Value!),
        FileUse.None => Problem ?? StandingMessages.UseUnknown,
        FileUse.Area when state.Present.State is [_, ..] => StandingMessages.AreaIsState,
        _ => WhySkipped,
    };

    private static FileUse UseOf(TableKind kind) => kind switch
    {
        TableKind.GaugeRecords or TableKind.AnnualMaxima or TableKind.StationTable => FileUse.Gauges,
        TableKind.Catalogue => FileUse.Catalogue,
        _ => FileUse.None,
    };

    private FileUse GuessOf(FeatureContent polygons) => polygons switch
    {
        _ when IsTakenAs(FileUse.R) => FileUse.R,
        { ReturnPeriodYr: not null } => FileUse.Rain,
        { Polygons: >= FewestMunicipalities } => FileUse.Municipalities,
        _ => FileUse.Area,
    };

    private bool IsTakenAs(FileUse use) => TrialsAs(use).Any(trial => trial.Refusal is null);

    private IEnumerable<Use> TrialsAs(FileUse use)
    {
        Setting? setting = use switch
        {
            FileUse.Rain => Setting.P24,
            FileUse.R => Setting.R,
            FileUse.Terrain => Setting.RFromElevation,
            FileUse.Catalogue => Setting.Catalogue,
            FileUse.Area or FileUse.Municipalities => Setting.Mask,
            _ => null,
        };
        return (File.Content as LayerContent)?.Uses.Where(trial => trial.Setting.Key == setting?.Key) ?? [];
    }
}
