using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Jobs.Gridding;
using IdfRaster.Gis.Jobs.Inspecting;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Studies.Jobs.Study;

internal enum SourceKind
{
    /// <summary>Their records, or a station table.</summary>
    Gauges,
    Isohyets,
    Rasters,
}

/// <summary>A study's files of rain, which are all of one kind.</summary>
internal sealed record StudySources(SourceKind Kind, IReadOnlyList<GridSource> Files)
{
    /// <summary>Every file that its rasters or isohyets are read from.</summary>
    public IReadOnlyList<string> Parts { get; private init; } = [];

    public static StudySources Of(Choices choices)
    {
        GridSource[] files = [.. choices.Get(Setting.Files).Select(GridSource.Parse)];
        var known = Array.ConvertAll(files, file => Identify(file, choices));
        var kinds = known.ToLookup(one => one.Kind, one => one.File);
        return kinds.ToList() switch
        {
            [] => throw new InputException(StudyMessages.NoFiles),
            [var all] => new(all.Key, [.. all]) { Parts = [.. known.SelectMany(one => one.Parts)] },
            var mixed => throw new InputException(StudyMessages.MixedFiles(mixed[0].First().Path, mixed[1].First().Path)),
        };
    }

    /// <summary>Whether gauges come with their depths fitted already.</summary>
    public bool IsStationTable(Choices choices, CancellationToken cancellation)
    {
        var request = new InspectRequest(choices.With(Setting.Files, Files[0].Path));
        return Files.Count == 1
            && InspectJob.Run(request, JobContext.Quiet(cancellation)).Files[0].Content is TableContent table
            && table.Uses.All(use => use.ReadAs != TableKind.GaugeRecords || use.Refusal is not null)
            && table.Uses.Any(use => use.ReadAs == TableKind.StationTable);
    }

    /// <summary>Each raster's path, by the return period that was given or that its name holds.</summary>
    public Dictionary<ReturnPeriod, string> ByPeriod()
    {
        var paths = new Dictionary<ReturnPeriod, string>();
        foreach (var file in Files)
        {
            var period = file.Period ?? PeriodNames.OfFile(file.Path)
                ?? throw new InputException(StudyMessages.NoPeriod(file.Path));
            if (!paths.TryAdd(period, file.Path))
            {
                throw new InputException(StudyMessages.PeriodTwice(paths[period], file.Path, period));
            }
        }

        return paths;
    }

    /// <summary>A raster that was given with no return period takes the one that it states.</summary>
    private static (SourceKind Kind, GridSource File, IReadOnlyList<string> Parts) Identify(GridSource file, Choices choices)
    {
        string path = LocalPath.Existing(LocalPath.SplitChoice(file.Path).File);
        bool areRecords = Directory.Exists(path) ? !InspectJob.IsGisFolder(path) : InspectJob.IsTableOrRecord(path);
        if (areRecords || InspectJob.IsZipOfRecords(path))
        {
            return (SourceKind.Gauges, file, []);
        }

        var opener = LayerOpener.Of(choices, new WarningLog());
        const LayerKinds Kinds = LayerKinds.Raster | LayerKinds.Lines | LayerKinds.Polygons;
        using var layer = opener.Open(file.Path, StudyMessages.Subject, Kinds);
        return layer is RasterLayer raster
            ? (SourceKind.Rasters, file with { Period = file.Period ?? raster.Subject.Period }, layer.Files)
            : (SourceKind.Isohyets, file, layer.Files);
    }
}
