using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Frequency;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Jobs.Study;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;

namespace IdfRaster.App.Studies;

/// <summary>What the screen "My studies" calls, and the runs that both screens watch.</summary>
internal static class ReviewEndpoints
{
    /// <summary>What we wrote. An upload may be a page with scripts of its own, so no input is ever served.</summary>
    private static readonly string[] Served = [StudyFiles.Atlas + "/", StudyFiles.Plots + "/", StudyFiles.Report];

    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/studies", List);
        api.MapGet("/studies/run", Status);
        api.MapPost("/studies/cancel", (NamedStudy named, StudyRuns runs) => runs.Cancel(named.Study));
        api.MapGet("/review", (HttpContext http, string study, Workspace workspace) =>
            StudyReview.Of(workspace.Study(study), http.Voice()));
        api.MapPost("/review/again", RunAgain);
        api.MapPost("/review/open", Open);
        api.MapGet("/results/{study}/{**path}", Serve);
    }

    private static IEnumerable<object> List(Workspace workspace, Drafts drafts, StudyRuns runs) =>
        from name in drafts.Names.Where(name => !drafts.IsMade(name)).Concat(workspace.Studies).ToList()
        select new
        {
            Name = name,
            Made = drafts.IsMade(name) ? File.GetLastWriteTimeUtc(workspace.PathOf(name, StudyFiles.Record)) : (DateTime?)null,
            HasForm = StudyForm.IsIn(workspace.PathOf(name)),
            IsRunning = runs.StatusOf(name)?.State == RunState.Running,
        };

    private static object Status(HttpContext http, string study, Workspace workspace, StudyRuns runs)
    {
        var voice = new StudyVoice(http.Voice(), workspace.PathOf(study));
        return runs.StatusOf(study) is { } status
            ? new { State = Names.Of(status.State), Text = voice.Say(status.Text), status.Share }
            : new { State = "none", Text = "", Share = (double?)null };
    }

    /// <summary>Repeats a study as it was made, but for what is left out.</summary>
    private static void RunAgain(Repeat repeat, Workspace workspace, Drafts drafts, StudyRuns runs)
    {
        string folder = workspace.Study(repeat.Study);
        var choices = ChoicesFile.Read(Path.Combine(folder, StudyFiles.Choices));
        runs.Start(repeat.Study, choices.Without(Setting.LeaveOut).With(Setting.LeaveOut, repeat.LeaveOut));
        if (StudyForm.IsIn(folder))
        {
            string key = Setting.LeaveOut.TomlKey;
            drafts.Write(repeat.Study, drafts.Read(repeat.Study).With(key, string.Join(';', repeat.LeaveOut)));
        }
    }

    private static object Open(Opening opening, Workspace workspace)
    {
        string folder = workspace.Study(opening.Study);
        string path = opening.What switch
        {
            "folder" => folder,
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

    internal sealed record Repeat(string Study, string[] LeaveOut);

    internal sealed record Opening(string Study, string What);
}
