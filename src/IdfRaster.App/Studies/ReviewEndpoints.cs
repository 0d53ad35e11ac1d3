using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Frequency;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Packages;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;

namespace IdfRaster.App.Studies;

/// <summary>What the screen "My studies" calls, and the runs that both screens watch.</summary>
internal static class ReviewEndpoints
{
    /// <summary>What we wrote. An upload may be a page with scripts of its own, so no input is ever served.</summary>
    private static readonly string[] Served = [StudyFiles.Atlas + "/", StudyFiles.Report, PackageFiles.Zip];

    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/studies", List);
        api.MapGet("/studies/run", Status);
        api.MapGet("/studies/standing", Standing);
        api.MapPost("/studies/cancel", (NamedStudy named, StudyRuns runs) => runs.Cancel(named.Study));
        api.MapGet("/review", (HttpContext http, string study, Workspace workspace) =>
            StudyReview.Of(workspace.Study(study), http.Voice()));
        api.MapGet("/review/years", (HttpContext http, string study, string gauge, Workspace workspace, StudyGauges gauges) =>
            gauges.YearsOf(workspace.Study(study), gauge, http.Voice().Language));
        api.MapGet("/review/plot", (HttpContext http, string study, string gauge, Workspace workspace, StudyGauges gauges) =>
            Results.Bytes(gauges.PlotOf(workspace.Study(study), gauge, http.Voice().Language), "image/png"));
        api.MapGet("/review/crs", (string study, Drafts drafts) => PackageCrs.Describe(drafts.Read(study)));
        api.MapPost("/review/package", Pack);
        api.MapGet("/review/unused", Unused);
        api.MapPost("/review/open", Open);
        api.MapGet("/results/{study}/{**path}", Serve);
    }

    private static IEnumerable<object> List(Workspace workspace, Drafts drafts, StudyRuns runs) =>
        from name in drafts.Names.Where(name => !drafts.IsMade(name)).Concat(workspace.Studies).ToList()
        select new
        {
            Name = name,
            Made = drafts.IsMade(name) ? File.GetLastWriteTimeUtc(workspace.PathOf(name, StudyFiles.Record)) : (DateTime?)null,
            IsRunning = runs.StatusOf(name)?.State == RunState.Running,
        };

    private static object Status(HttpContext http, string study, Workspace workspace, StudyRuns runs)
    {
        var voice = new StudyVoice(http.Voice(), workspace.PathOf(study));
        return runs.StatusOf(study) is { } status
            ? new { State = Names.Of(status.State), Text = voice.Say(status.Text), status.Share }
            : new { State = "none", Text = "", Share = (double?)null };
    }

    /// <summary>Whether the results are those of the present choices, and how the last run ended.</summary>
    private static object Standing(HttpContext http, string study, Drafts drafts, StudyStanding standing, StudyRuns runs)
    {
        var state = drafts.Read(study);
        var voice = new StudyVoice(http.Voice(), state.Folder);
        var status = runs.StatusOf(study);
        var changes = standing.Changes(state, http.RequestAborted);
        bool isOfLastRun = status?.Time >= File.GetLastWriteTimeUtc(Path.Combine(state.Folder, StudyFiles.Record));
        var done = status is { State: RunState.Done } && isOfLastRun && changes.Count == 0 ? status : null;
        return new
        {
            IsMade = drafts.IsMade(study),
            Changes = changes.Select(voice.Say),
            IsCutOff = status is null && state.HasUnfinishedRun,
            Done = done is null ? null : new { Text = voice.Say(done.Text), Changes = done.Changes.Select(voice.Say) },
            LeaveOut = TypedChoices.ItemsOf(Setting.LeaveOut, state.Present.TextOf(Setting.LeaveOut)),
        };
    }

    private static List<object> Unused(HttpContext http, string study, Drafts drafts, StudyStanding standing)
    {
        var state = drafts.Read(study);
        return new InputView(new StudyVoice(http.Voice(), state.Folder).Say).Unused(standing.Unused(state, http.RequestAborted));
    }

    private static void Pack(HttpContext http, Packing packing, Drafts drafts, StudyRuns runs, StudyMaker maker)
    {
        if (packing.Crs is { } crs)
        {
            runs.Edit(packing.Study, () => drafts.Edit(packing.Study, state => PackageCrs.Choose(state, crs)));
        }

        maker.StartPackage(packing.Study, http.Voice().Language);
    }

    private static object Open(Opening opening, Workspace workspace)
    {
        string folder = workspace.Study(opening.Study);
        string path = opening.What switch
        {
            "folder" => folder,
            StudyFiles.Atlas or StudyFiles.Maps => workspace.PathOf(opening.Study, opening.What),
            "qgis" => workspace.PathOf(opening.Study, StudyFiles.Maps, QgisProject.FileName),
            _ => throw new InputException(AppMessages.BadRequest),
        };
        return new { Path = path, IsOpened = Path.Exists(path) && SystemOpener.Open(path) };
    }

    private static IResult Serve(string study, string path, Workspace workspace)
    {
        workspace.Study(study);
        string file = workspace.PathOf(study, path);
        return Served.Any(start => path.StartsWith(start, StringComparison.Ordinal)) && File.Exists(file)
            ? Results.File(file, PageFiles.ContentType(file), enableRangeProcessing: true)
            : throw new InputException(StudioMessages.NoSuchResult(path));
    }

    internal sealed record Packing(string Study, string? Crs);

    internal sealed record Opening(string Study, string What);
}
