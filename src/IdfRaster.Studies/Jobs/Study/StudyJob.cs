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
        var sources = StudySources.Of(choices, context.Cancellation);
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

        var basis = StudyBasis.Of(choices.With(Setting.Against, keptEdition), folder.Path);
        var inputs = RainOf(work, sources, frame);
        var maps = WriteMaps(work, inputs, frame);
        var notice = CautionRule.Of(maps.Manifest).Of(maps.Manifest.Layers);
        context.Opened(new OpenedInputs(files, notice));
        DocumentStep.WriteReport(work, inputs, site);
        var atlas = DocumentStep.WriteAtlas(work);
        StagedFile.WriteAllText(folder.Stage(RegionFile.FileName), StudyRegion.Write(work, inputs, frame));

        var findings = FindingsStep.Run(work);

        // The commit may add a last warning, of the files that it keeps.
        bool doubtsR = StudyCautions.DoubtsR(maps.Plan.Provenance.Method, area.Ground);
        Message[] Cautions() => [.. new StudyCautions(work.Warnings.All, doubtsR).Sentences];
        context.Cancellation.ThrowIfCancellationRequested();
        folder.Commit(() => basis.AddTo(StudyRecord.Of(work.Decisions, work.Warnings, notice, Cautions()).ToJson()));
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

    /// <summary>Fits and grids what needs it, and gives the inputs of the maps.</summary>
    private static RainfallInputs RainOf(StudyWork work, StudySources sources, Choices frame)
    {
        var inputs = RainfallInputs.Of(work.Choices).Without(Setting.IsohyetField);
        if (GridsOf(work, sources, frame) is { } grids)
        {
            return inputs.Without(Setting.Units, Setting.DailyFactor) with { Region = grids.Folder, MadeRegion = grids.Region };
        }

        var rasters = sources.ByPeriod().OrderBy(raster => raster.Key.Years)
            .Select(raster => $"{NumberText.Format(raster.Key.Years)}={raster.Value}");
        return RainfallInputs.Of(inputs.Choices.With(Setting.P24, rasters));
    }

    /// <summary>Null where the user's files are grids already.</summary>
    private static GridResult? GridsOf(StudyWork work, StudySources sources, Choices frame)
    {
        if (sources.Kind != SourceKind.Isohyets)
        {
            work.WarnOfUnused(Setting.IsohyetField);
        }

        if (sources.Kind == SourceKind.GaugeRecords)
        {
            var (table, stations) = GaugeStep.Run(work, sources);
            return GridStep.OfGauges(work, table, stations, frame);
        }

        work.WarnOfUnused(Setting.ListOf(typeof(GaugeSettings)).Except([Setting.DailyFactor]));
        if (sources.Kind == SourceKind.StationTable)
        {
            return GridStep.OfGauges(work, work.Choices.Get(Setting.Files)[0], null, frame);
        }

        work.WarnOfUnused(Setting.Terrain, Setting.Background);
        work.RequireR(hasRecorders: false);
        EarlyChecks.RequireLongRain(work, hasRatio: false);
        if (sources.Kind == SourceKind.Isohyets)
        {
            return GridStep.OfIsohyets(work, frame);
        }

        work.WarnOfUnused(Setting.Columns, Setting.MaxDistance);
        return null;
    }

    private static MapSetResult WriteMaps(StudyWork work, RainfallInputs inputs, Choices frame)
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
        return maps;
    }
}
