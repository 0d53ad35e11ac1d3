using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Gis;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Jobs.Storms;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Gis.Storage;
using IdfRaster.Storms;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Jobs.Report;
using IdfRaster.Studies.Points;
using IdfRaster.Studies.Storms;
using IdfRaster.Text;

namespace IdfRaster.App.Asking;

/// <summary>
/// One download for a place. It is handed on to others, so it is the command line's file to the letter: the same job is run
/// afresh, and its notes name settings as stored files do.
/// </summary>
internal sealed class PlaceFiles
{
    private readonly Workspace workspace;
    private readonly RainfallInputs inputs;
    private readonly Voice voice;
    private readonly JobContext context;
    private readonly Site site;

    public PlaceFiles(HttpContext http, Workspace workspace, RainfallInputs inputs, string at)
    {
        this.workspace = workspace;
        this.inputs = inputs;
        voice = new Voice(http.Voice().Language, setting => setting.Stored);
        context = new JobContext(new WarningLog(voice), null, http.RequestAborted);
        site = SiteFinder.Of(Choices.None.With(Setting.At, at), SiteFinder.WithRain(inputs), context.Warnings)!;
    }

    public IResult Workbook()
    {
        var request = new PointRequest(Choices.None.Set(Setting.Bounds, true)) { Inputs = inputs, At = site };
        var result = PointJob.Run(request, context);
        var report = new PointReport(result, voice);
        return Send(AskMessages.WorkbookFile, ".xlsx", path => report.Save(New(path), PointFormat.Csv));
    }

    public IResult Storm(StormChoice storm, string format)
    {
        string ending = Names.Choose(format, Setting.Format, [("xlsx", ".xlsx"), ("csv", ".csv"), ("swmm", ".dat")]);
        var request = RequestFor(storm);
        if (ending == ".dat")
        {
            SwmmSeries.CheckStep(request.Step);
        }

        var report = new StormReport(StormJob.Run(request, context), voice);
        Action<OutputFile> save = ending == ".dat" ? file => file.Write(report.WriteSwmm) : report.Save;
        return Send(AskMessages.StormFile($"{request.Duration.Label}_{request.Period.Label}"), ending, path => save(New(path)));
    }

    /// <summary>The storm's picture, and the warnings that a CSV file has no place for.</summary>
    public object StormPreview(StormChoice storm, Voice ofPage)
    {
        var result = StormJob.Run(RequestFor(storm), context);
        return new
        {
            Picture = new StormReport(result, voice).PlotForPage(voice.Language),
            Summary = AskMessages.StormSummary(result.Storm.Total, result.Storm.PeakIntensity).In(ofPage),
            Cautions = result.Warnings.Select(warning => warning.Text.In(ofPage)),
        };
    }

    public IResult Report(StormChoice storm, ReportTitles titles)
    {
        var choices = RequestFor(storm).Choices
            .With(Setting.Project, titles.Project)
            .With(Setting.Author, titles.Author)
            .With(Setting.Agency, titles.Agency)
            .With(Setting.Date, titles.Date)
            .Set(Setting.Lang, voice.Language);
        return Send(AskMessages.ReportFile, ".docx", path =>
            ReportJob.Run(new ReportRequest(choices.With(Setting.Out, path)) { Inputs = inputs, At = site }, context));
    }

    private static OutputFile New(string path) => new(path, overwrite: false, inputs: []);

    private StormRequest RequestFor(StormChoice storm)
    {
        var choices = Choices.None
            .With(Setting.Duration, storm.Duration)
            .With(Setting.Step, storm.Step)
            .With(Setting.StormPeriod, storm.Period)
            .With(Setting.Peak, storm.Peak);
        return new StormRequest(choices) { Inputs = inputs, At = site };
    }

    private IResult Send(Message kind, string ending, Action<string> write)
    {
        using var scratch = workspace.NewScratch();
        string path = Path.Combine(scratch.Folder, "result" + ending);
        write(path);
        string place = (site.Place ?? site.Position.ToString()!).Replace(", ", "_", StringComparison.Ordinal);
        return Results.File(File.ReadAllBytes(path), PageFiles.ContentType(ending), $"{kind.In(voice)}_{place}{ending}");
    }
}
