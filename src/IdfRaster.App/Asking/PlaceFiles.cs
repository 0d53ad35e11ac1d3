using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Storms;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Storage;
using IdfRaster.Storms;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Jobs.Report;
using IdfRaster.Studies.Points;
using IdfRaster.Studies.Storms;
using IdfRaster.Text;

namespace IdfRaster.App.Asking;

/// <summary>
/// One download for a place or a basin. It is handed on to others, so it is the command line's file to the letter: the same job
/// is run afresh.
/// </summary>
internal sealed class PlaceFiles(Subject subject, Workspace workspace)
{
    private readonly Voice voice = subject.Context.Voice;

    public IResult Workbook()
    {
        var result = subject.Tabulate();
        var report = new PointReport(result, voice);
        return Send(AskMessages.WorkbookFile, ".xlsx", path =>
        {
            report.Save(New(path), PointFormat.Csv);
            return result.First.Site;
        });
    }

    public IResult Storm(StormChoice storm, string format)
    {
        string ending = Names.Choose(format, Setting.Format, [("xlsx", ".xlsx"), ("csv", ".csv"), ("swmm", ".dat")]);
        var request = RequestFor(storm);
        if (ending == ".dat")
        {
            SwmmSeries.CheckStep(request.Step);
        }

        var result = StormJob.Run(request, subject.Context);
        var report = new StormReport(result, voice);
        Action<OutputFile> save = ending == ".dat" ? file => file.Write(report.WriteSwmm) : report.Save;
        var kind = AskMessages.StormFile($"{request.Duration.Label}_{request.Period.Label}");
        return Send(kind, ending, path =>
        {
            save(New(path));
            return result.Rain.Site;
        });
    }

    /// <summary>The storm's picture, and the warnings that a CSV file has no place for.</summary>
    public object StormPreview(StormChoice storm, Voice ofPage)
    {
        var result = StormJob.Run(RequestFor(storm), subject.Context);
        return new
        {
            Picture = new StormReport(result, voice).PlotForPage(voice.Language),
            Summary = AskMessages.StormSummary(result.Storm.Total, result.Storm.PeakIntensity).In(ofPage),
            Cautions = subject.Region.CautionsAt(result.Rain.Site.Position!.Value, result.Warnings)
                .Select(caution => caution.In(ofPage)),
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
        {
            var request = new ReportRequest(choices.With(Setting.Out, path)) { Inputs = subject.Inputs, At = subject.Site };
            return ReportJob.Run(request, subject.Context).Calculation.Points.First.Site;
        });
    }

    private static OutputFile New(string path) => new(path, overwrite: false, inputs: []);

    private StormRequest RequestFor(StormChoice storm)
    {
        var choices = subject.Choices
            .With(Setting.Duration, storm.Duration)
            .With(Setting.Step, storm.Step)
            .With(Setting.StormPeriod, storm.Period)
            .With(Setting.Peak, storm.Peak);
        return new StormRequest(choices) { Inputs = subject.Region.Inputs, At = subject.Site };
    }

    /// <summary>The file is named for the site that its writer gives back.</summary>
    private IResult Send(Message kind, string ending, Func<string, Site> write)
    {
        using var scratch = workspace.NewScratch();
        string path = Path.Combine(scratch.Folder, "result" + ending);
        var site = write(path);
        string place = (site.Place ?? site.Position.ToString()!).Replace(", ", "_", StringComparison.Ordinal);
        return Results.File(File.ReadAllBytes(path), PageFiles.ContentType(ending), $"{kind.In(voice)}_{place}{ending}");
    }
}
