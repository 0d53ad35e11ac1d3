using IdfRaster.Gis;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Grids;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Jobs.Report;
using IdfRaster.Studies.Packages;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>A study's atlas, its calculation report and its package.</summary>
internal static class DocumentStep
{
    /// <summary>The step whose account a package quotes.</summary>
    public const string GriddingStep = "grids";

    private const int FewestDurations = 5;

    /// <summary>Refuses what the documents would, before the long work.</summary>
    public static void Check(StudyWork work)
    {
        ClassRules.Read(work.Choices, JobContext.Quiet());
        if (work.Choices.Get(Setting.Package))
        {
            work.Stage(PackageFiles.Zip);
        }
    }

    /// <summary>Writes the report and the atlas side by side, unless the atlas is to put the report in a package.</summary>
    public static AtlasResult Write(StudyWork work, RainfallInputs inputs, Site? site, IReadOnlyList<string>? tiles)
    {
        AtlasResult? atlas = null;
        var workers = work.Choices.Get(Setting.Package) ? work.Workers with { Threads = 1 } : work.Workers;
        workers.RunBeside(() => WriteReport(work, inputs, site), () => atlas = WriteAtlas(work, tiles));
        if (atlas!.Package is { } package)
        {
            work.Say("package", package);
        }

        return atlas;
    }

    public static AtlasRequest AtlasOf(StudyWork work)
    {
        string maps = work.StageFolder(StudyFiles.Maps, Manifest.FileName);
        string folder = work.StageFolder(StudyFiles.Atlas, AtlasFiles.Record);
        return AtlasOf(work.Choices, maps, folder, work.Area.Mask.Features);
    }

    /// <summary>
    /// The atlas of a study's maps, which already hold its classes. Its package is the study's, and not its own.
    /// </summary>
    public static AtlasRequest AtlasOf(Choices study, string maps, string folder, IReadOnlyList<Feature> area)
    {
        var choices = study.Without([Setting.Where, Setting.Package, .. ClassSettings.All])
            .With(Setting.Maps, maps)
            .With(Setting.Out, folder)
            .Set(Setting.Isohyets, true)
            .OrElse(Setting.Edition, Names.Of(Edition.Short));
        bool needsStates = choices.Has(Setting.Areas) && !choices.Has(Setting.State);
        return new AtlasRequest(needsStates ? choices.Set(Setting.State, AreaChoice.StatesOf(area)) : choices);
    }

    /// <summary>The place that the user gave for the report, if any.</summary>
    public static Site? SiteOf(StudyWork work)
    {
        var site = SiteFinder.Of(work.Choices, places => places.Where(work.Area.Holds), work.Warnings);
        return site is null || work.Area.Holds(site.Position!.Value)
            ? site
            : throw new InputException(StudyMessages.SiteOutsideArea(work.Choices.Get(Setting.At)!));
    }

    /// <summary>For the user's site or basin or, without one, the largest town that the maps reach.</summary>
    private static void WriteReport(StudyWork work, RainfallInputs inputs, Site? given)
    {
        string? asked = given?.Place ?? work.Choices.Get(Setting.At) ?? Path.GetFileName(work.Choices.Get(Setting.Basin));
        (Site? site, var account) = asked switch
        {
            { } place => (given, StudyMessages.ReportAt(place)),
            null => ChooseSite(work),
        };

        // A few maps may be enough for an atlas, but a site's curves and equation need the usual durations too.
        var curves = inputs.Durations?.Count < FewestDurations ? inputs with { Durations = null } : inputs;
        string file = work.Stage(StudyFiles.Report);
        var choices = work.Choices.Without(Setting.Where).With(Setting.Out, file)
            .OrElse(Setting.Project, work.Choices.Get(Setting.Title));
        var request = new ReportRequest(choices)
        {
            Inputs = curves,
            MoreDurations = inputs.Durations ?? [],
            At = site,
            StudyFolder = work.StagedRoot,
        };

        // The report prints its own warnings, which are those of the maps but for one place.
        work.Run(context => ReportJob.Run(request, context with { Progress = null }), readsUsersFiles: false, warns: false);
        work.Say("report", account);
    }

    private static AtlasResult WriteAtlas(StudyWork work, IReadOnlyList<string>? tiles)
    {
        var request = AtlasOf(work) with { Package = PackageOf(work), CutTiles = tiles };
        return work.Run(context => AtlasJob.Run(request, context), readsUsersFiles: false);
    }

    private static PackageOrder? PackageOf(StudyWork work) => work.Choices.Get(Setting.Package)
        ? new PackageOrder(work.Stage(PackageFiles.Zip))
        {
            Report = work.Stage(StudyFiles.Report),
            Gridding = work.Decisions.FirstOrDefault(decision => decision.Step == GriddingStep)?.Text,
        }
        : null;

    private static (Site Site, Message Account) ChooseSite(StudyWork work)
    {
        var cells = new MapCells(new MapFolder(work.StageFolder(StudyFiles.Maps, Manifest.FileName)));
        Position[] candidates = [.. work.Area.Towns.Select(town => town.Position), .. work.Area.Ground.Places];
        var mapped = cells.WithRain(candidates).ToHashSet();
        if (work.Area.Towns.FirstOrDefault(town => mapped.Contains(town.Position)) is { } town)
        {
            return (SiteFinder.Of(town), StudyMessages.ReportAtTown(town.FullName));
        }

        var centre = EarthPoint.Of(work.Area.Centre);
        var place = work.Area.Ground.Places.OrderBy(candidate => EarthPoint.Of(candidate).DistanceTo(centre))
            .FirstOrDefault(mapped.Contains, work.Area.Centre);
        place = new Position(Math.Round(place.Latitude, 4), Math.Round(place.Longitude, 4));
        return (new Site(null, place), StudyMessages.ReportAtCentre(place));
    }
}
