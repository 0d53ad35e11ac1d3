using IdfRaster.Gis;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Jobs.Gridding;
using IdfRaster.Gis.Jobs.Maps;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>
/// From gauges, isohyets or grids and an area to maps, an atlas and a report, by the other jobs. The study replaces an earlier
/// one whole, or not at all.
/// </summary>
internal static class StudyJob
{
    public static StudyResult Run(StudyRequest given, JobContext context)
    {
        var request = given.Expanded();
        string path = request.Folder ?? throw new InputException(StudyMessages.NoFolder);
        var sources = StudySources.Of(request.Choices, context.Cancellation);
        var area = AreaStep.Open(request.Choices, context.Warnings);
        string[] files = StudyInputFiles.Of(request.Choices, sources, area, path);
        using var folder = OutputFolder.Open(path, StudyFiles.Record, request.Overwrite, files, context.Warnings);
        string? keptEdition = KeepEditionCompared(request.Choices, folder);

        // A file of choices that the user keeps in the folder stays as it is, with their comments.
        string saved = Path.Combine(folder.Path, StudyFiles.Choices);
        bool isOwnFile = given.SavedChoices is { } file && LocalPath.IsSameFile(file, saved);
        bool keepsFile = isOwnFile && StudyKey.All.All(key => key.Setting == Setting.Files || given.Choices[key.Setting] is null);
        folder.RequireReplaceable([StudyFiles.Choices, StudyFiles.Report, RegionFile.FileName]);

        var work = new StudyWork(request, area, folder, context);
        var atlasRequest = DocumentStep.AtlasOf(work);
        var site = DocumentStep.SiteOf(work);
        var map = AreaStep.Frame(work);
        var inputs = RainOf(work, sources, map);
        var maps = WriteMaps(work, inputs, map, atlasRequest.Maps);
        context.Opened(new OpenedInputs(files, maps.Plan.Provenance.Notice));
        DocumentStep.WriteReport(work, inputs, site);
        var atlas = work.Run(own => AtlasJob.Run(atlasRequest, own), readsUsersFiles: false);

        StagedFile.WriteAllText(folder.Stage(RegionFile.FileName), StudyRegion.Write(work, inputs, map));
        var choices = work.Choices.With(Setting.Against, keptEdition);
        if (keepsFile && keptEdition is null)
        {
            folder.Carry(StudyFiles.Choices);
        }
        else
        {
            StagedFile.WriteAllText(folder.Stage(StudyFiles.Choices), ChoicesFile.Write(choices, path, work.Language));
        }

        context.Cancellation.ThrowIfCancellationRequested();
        folder.Commit(() => StudyRecord.Of(work.Decisions, work.Warnings).ToJson());
        return new StudyResult(path, choices, work.Decisions, atlas.Changes);
    }

    /// <summary>Where the edition to compare with will be, if it is the one that this run replaces. Otherwise null.</summary>
    private static string? KeepEditionCompared(StudyChoices choices, OutputFolder folder) =>
        choices[Setting.Against] is { } against && new MapFolder(against).Files.Any(folder.Replaces)
            ? folder.KeepEarlierSet(against)
            : null;

    /// <summary>Fits and grids what needs it, and gives the inputs of the maps.</summary>
    private static RainfallInputs RainOf(StudyWork work, StudySources sources, MapOptions map)
    {
        var inputs = new RainfallInputs
        {
            AssumeCrs = work.Choices[Setting.AssumeCrs],
            ClimateFactor = work.Choices.Number(Setting.ClimateFactor),
            R = work.Choices[Setting.R],
            RField = work.Choices[Setting.RField],
            RBound = work.Choices.Choice<ZoneBound>(Setting.RBound),
            RBlend = work.Choices[Setting.RBlend],
            Method = work.Choices[Setting.Method],
            Durations = work.Choices.List(Setting.Durations, Duration.Parse),
            ReturnPeriods = work.Choices.List(Setting.ReturnPeriods, ReturnPeriod.Parse),
        };
        MethodCatalogue.Create(inputs.Method, null, Series.Partial, new WarningLog());
        var grids = GridsOf(work, sources, map, [.. RainModel.DefaultPeriods.Union(inputs.ReturnPeriods ?? [])]);
        return grids is not null ? inputs with { Region = grids.Folder } : inputs with
        {
            P24 = sources.ByPeriod(),
            Units = work.Choices[Setting.Units],
            DailyFactor = work.Choices.Number(Setting.DailyFactor),
        };
    }

    /// <summary>Null where the user's files are grids already.</summary>
    private static GridResult? GridsOf(StudyWork work, StudySources sources, MapOptions map, ReturnPeriod[] periods)
    {
        if (sources.Kind != SourceKind.Isohyets)
        {
            work.WarnOfUnused(Setting.IsohyetField);
        }

        if (sources.Kind == SourceKind.GaugeRecords)
        {
            return GridStep.OfGauges(work, new GridSource(GaugeStep.Run(work, sources, periods)), isUsers: false, map);
        }

        work.WarnOfUnused(Setting.Catalogue, Setting.Fit, Setting.MinYears, Setting.LeaveOut);
        if (sources.Kind == SourceKind.StationTable)
        {
            return GridStep.OfGauges(work, sources.Files[0], isUsers: true, map);
        }

        work.WarnOfUnused(Setting.Terrain, Setting.Background);
        work.RequireR(hasRecorders: false);
        if (sources.Kind == SourceKind.Isohyets)
        {
            return GridStep.OfIsohyets(work, sources, map);
        }

        work.WarnOfUnused(Setting.Columns, Setting.MaxDistance);
        return null;
    }

    private static MapSetResult WriteMaps(StudyWork work, RainfallInputs inputs, MapOptions map, string folder)
    {
        var request = new MapRequest(inputs, map, folder)
        {
            Bounds = true,
            AddFiles = (staged, mask) => GisFiles.Add(staged, mask, work.Language, false),
        };
        var maps = work.Run(context => MapJob.Run(request, context), readsUsersFiles: false);
        var method = maps.Plan.Provenance.Method;
        if (work.Decisions.All(decision => decision.Step != "daily-factor"))
        {
            work.Say("daily-factor", method.DailyFactors ?? StudyMessages.NoFactor);
        }

        var given = inputs.R is { } r && !RWords.IsWay(r) ? StudyMessages.RFrom(Path.GetFileName(r)) : null;
        work.Say("r", Message.Join(given, method.OfR));
        work.Say("method", Message.Join(method.Title, method.OtherAdjustments));
        var grid = CellSize.Describe(maps.Plan.Grid, maps.Plan.Crs);
        work.Say("maps", Message.Join(StudyMessages.Maps(maps.Plan.Layers.Count, grid), maps.Manifest.Gaps));
        return maps;
    }
}
