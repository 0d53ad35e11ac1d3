using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Gis;
using IdfRaster.Gis.Areas;
using IdfRaster.Storms;
using IdfRaster.Text;

namespace IdfRaster.App.Asking;

/// <summary>A request about a source. The page's address has the same names.</summary>
internal sealed record Call(
    HttpContext Http, Workspace Workspace, OpenRegions Sources,
    string Source, string? Edition, string? Warming,
    string? Quantity, string? Minutes, string? Years,
    string? At, string? Basin, string? Layer, int? Polygon, string? Crs, string? Reduction)
{
    public LayerChoice Mapped => new(Quantity, Minutes, Years);

    public T With<T>(Func<OpenRegion, T> answer) =>
        Sources.Use(new SourceChoice(Source, Edition, NumberOf(Warming, Setting.Warming)), answer);

    /// <summary>Answers for its place or its basin.</summary>
    public T About<T>(Func<Subject, T> answer) => With(region =>
    {
        // Downloads are handed on to others, so their notes name settings as stored files do.
        var voice = new Voice(Http.Voice().Language, setting => setting.Stored);
        var context = new JobContext(new WarningLog(voice), null, Http.RequestAborted) { Voice = voice };
        var layer = Mapped.Read(region.Axes);
        if (Basin is null)
        {
            return answer(Subject.At(At ?? "", region, layer, context));
        }

        using var scratch = Workspace.NewScratch();
        string path = new BasinChoice(Workspace, Basin, Layer, Polygon, Crs).PathIn(scratch, context.Warnings);
        return answer(new Subject(region, layer, context)
        {
            Choices = Choices.None.With(Setting.Basin, path).With(Setting.ArealReduction, Factor()),
        });
    });

    /// <summary>A file names the other places that its own may be. The page has buttons for those.</summary>
    public IResult Download(Func<PlaceFiles, IResult> make) => About(subject =>
    {
        subject.Namesakes?.Warn(subject.Context.Warnings);
        return make(new PlaceFiles(subject, Workspace));
    });

    private static double? NumberOf(string? text, Message subject) =>
        string.IsNullOrWhiteSpace(text) ? null : NumberText.Parse(text, subject);

    /// <summary>The setting also takes a file's path, which the page must not give.</summary>
    private string? Factor() => NumberOf(Reduction, AskWords.Factor) switch
    {
        null => null,
        { } factor when ArealReduction.Factors.Contains(factor) => NumberText.Format(factor),
        { } factor => throw new InputException(AskMessages.BadFactor(ArealReduction.Factors, factor)),
    };
}
