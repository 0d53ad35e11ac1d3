using IdfRaster.Frequency;
using IdfRaster.Gis;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Jobs.Gridding;
using IdfRaster.Gis.Jobs.Maps;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Jobs.Files;
using IdfRaster.Text;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>
/// From gauges, isohyets or grids and an area to maps, an atlas and a report, by the other jobs. The study replaces an earlier
/// one whole, or not at all.
/// </summary>
internal static class StudyJob
{
    public static StudyResult Run(StudyRequest request, JobContext context)
    {
        var choices = request.Expanded();
        string path = choices.Get(Setting.Out) ?? throw new InputException(StudyMessages.NoFolder);
        var sources = StudySources.Of(choices);
        var area = AreaStep.Open(choices, context.Warnings);
        string[] files = StudyInputFiles.Of(choices, sources, area, path);
        using var folder = OutputFolder.Open(path, StudyFiles.Record, choices.Get(Setting.Overwrite), files, context.Warnings);
        string? keptEdition = KeepEditionCompared(choices, folder);
        folder.RequireReplaceable([StudyFiles.Choices, StudyFiles.Report, RegionFile.FileName]);
        SaveChoices(choices.With(Setting.Against, keptEdition), request.SavedChoices, folder);

        var work = new StudyWork(choices, area, folder, context);
        DocumentStep.Check(work);
        var site = DocumentStep.SiteOf(work);
        var frame = AreaStep.FrameOf(work);
        EarlyChecks.Run(work, frame, context.Cancellation);

        var sums = new Dictionary<string, string>();
        string SumOf(string file) => sums.TryGetValue(file, out string? sum) ? sum : sums[file] = StudyBasis.SumOfFile(file);
        var basis = StudyBasis.Of(choices.With(Setting.Against, keptEdition), folder.Path, SumOf);

        var steps = new StudySteps(work, sources, folder, SumOf);
        steps.Run(StudyStep.Grids, StudyMessages.GridsSpared, own => WriteGrids(own, sources, frame));
        steps.Run(StudyStep.Maps, StudyMessages.MapsSpared, own => WriteMaps(own, RainOf(own, sources), frame));
        var manifest = Manifest.Read(work.Stage($"{StudyFiles.Maps}/{Manifest.FileName}"));
        var notice = CautionRule.Of(manifest).Of(manifest.Layers);
        context.Notice(notice);

        var inputs = RainOf(work, sources);
        var tiles = choices.Has(Setting.Against) ? null : steps.EarlierFiles(StudyStep.Tiles);
        var atlas = DocumentStep.Write(work, inputs, site, tiles);
        StagedFile.WriteAllText(folder.Stage(RegionFile.FileName), StudyRegion.Write(work, inputs, frame));
        var findings = StudyFindings.Read(work.StagedRoot);

        // The commit may add a last warning, of the files that it keeps.
        bool doubtsR = StudyCautions.DoubtsR(manifest.Provenance.Method, area.Ground);
        bool mapsLongRain = manifest.Layers.Any(layer => layer.DurationMin > Duration.Day.Minutes);
        Message[] Cautions() => [.. new StudyCautions(work.Warnings.All, doubtsR, mapsLongRain).Sentences];
        StudyRecord Record() => StudyRecord.Of(work.Decisions, work.Warnings, notice, Cautions()) with { Steps = steps.Records };
        context.Cancellation.ThrowIfCancellationRequested();
        folder.Commit(() => basis.AddTo(Record().ToJson()));
        return new StudyResult(path, work.Decisions, atlas.Changes) { Cautions = Cautions(), Findings = findings };
    }

    /// <summary>A file of choices that the study came from keeps its comments, and stays as it is if nothing changed.</summary>
    private static void SaveChoices(Choices choices, string? earlier, OutputFolder folder)
    {
        string? text = earlier is null
            ? ChoicesFile.Write(choices, folder.Path)
            : ChoicesFile.Revise(earlier, choices, folder.Path);
        if (text is not null)
        {
            StagedFile.WriteAllText(folder.Stage(StudyFiles.Choices), text);
        }
        else if (LocalPath.IsSameFile(earlier!, Path.Combine(folder.Path, StudyFiles.Choices)))
        {
            folder.Carry(StudyFiles.Choices);
        }
        else
        {
            StagedFile.Copy(earlier!, folder.Stage(StudyFiles.Choices));
        }
    }

    /// <summary>Where the edition to compare with will be, if it is the one that this run replaces. Otherwise null.</summary>
    private static string? KeepEditionCompared(Choices choices, OutputFolder folder) =>
        choices.Get(Setting.Against) is { } against && new MapFolder(against).Files.Any(folder.Replaces)
            ? folder.KeepEarlierSet(against)
            : null;

    /// <summary>The inputs of the maps: the study's grids, or the user's.</summary>
    private static RainfallInputs RainOf(StudyWork work, StudySources sources)
    {
        var inputs = RainfallInputs.Of(work.Choices).Without(Setting.IsohyetField);
        if (sources.Kind != SourceKind.Rasters)
        {
            string grids = work.StageFolder(StudyFiles.Grids, GridFiles.Record);
            return inputs.Without(Setting.Units, Setting.DailyFactor) with { Region = grids };
        }

        var rasters = sources.ByPeriod().OrderBy(raster => raster.Key.Years)
            .Select(raster => $"{NumberText.Format(raster.Key.Years)}={raster.Value}");
        return RainfallInputs.Of(inputs.Choices.With(Setting.P24, rasters));
    }

    /// <summary>Fits and grids what needs it, which is nothing where the user's files are grids already.</summary>
    private static void WriteGrids(StudyWork work, StudySources sources, Choices frame)
    {
        if (sources.Kind != SourceKind.Isohyets)
        {
            work.WarnOfUnused(Setting.IsohyetField);
        }

        if (sources.Kind == SourceKind.Gauges && !sources.IsStationTable(work.Choices, work.Workers.Cancellation))
        {
            var (table, stations) = GaugeStep.Run(work, sources);
            GridStep.OfGauges(work, table, stations, frame);
            return;
        }

        work.WarnOfUnused(Setting.ListOf(typeof(GaugeSettings)).Except([Setting.DailyFactor]));
        if (sources.Kind == SourceKind.Gauges)
        {
            GridStep.OfGauges(work, work.Choices.Get(Setting.Files)[0], null, frame);
            return;
        }

        work.WarnOfUnused(Setting.Terrain, Setting.Background);
        work.RequireR(hasRecorders: false);
        EarlyChecks.RequireLongRain(work, hasRatio: false);
        if (sources.Kind == SourceKind.Isohyets)
        {
            GridStep.OfIsohyets(work, frame);
            return;
        }

        work.WarnOfUnused(Setting.Columns, Setting.MaxDistance);
    }

    private static void WriteMaps(StudyWork work, RainfallInputs inputs, Choices frame)
    {
        string folder = work.StageFolder(StudyFiles.Maps, Manifest.FileName);
        var request = new MapRequest(work.On(frame).With(Setting.Out, folder).Set(Setting.Bounds, true)) { Inputs = inputs };
        var maps = work.Run(context => MapFilesJob.Run(request, context), readsUsersFiles: false);
        var method = maps.Plan.Provenance.Method;
        if (work.Decisions.All(decision => decision.Step != "daily-factor"))
        {
            work.Say("daily-factor", method.DailyFactors ?? StudyMessages.NoFactor);
        }

        var given = inputs.R is { } r && !RWords.Ways.Contains(r) ? StudyMessages.RFrom(Path.GetFileName(r)) : null;
        work.Say("r", Message.Join(given, method.HowRWasMade));
        work.Say("method", Message.Join(method.Title, method.OtherAdjustments));
        var grid = CellSize.Describe(maps.Plan.Grid, maps.Plan.Crs);
        var gaps = work.Warnings.Has("input-gap") ? null : maps.Manifest.Gaps;
        work.Say("maps", Message.Join(StudyMessages.Maps(maps.Plan.Layers.Count, grid), gaps));
    }
}
