using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Places;
using Microsoft.Extensions.DependencyInjection;

namespace IdfRaster.App.Asking;

/// <summary>What the screen "Ask about a place" calls.</summary>
internal static class AskEndpoints
{
    private const int MostTowns = 7;

    public static void AddTo(IServiceCollection services) => services.AddSingleton<OpenRegions>();

    public static void Map(RouteGroupBuilder api)
    {
        var ask = api.MapGroup("/ask");
        BasinEndpoints.Map(ask);
        ask.MapGet("/sources", (HttpContext http, OpenRegions sources) =>
            sources.All.Select(source => new { source.Id, Name = source.Name.In(http.Voice()) }));
        ask.MapGet("/source", Describe);
        ask.MapGet("/map", MapOf);
        ask.MapGet("/tile", ([AsParameters] Call call, string tile) =>
            call.With(region => region.Tile(call.Mapped.Read(region.Axes), tile)));
        ask.MapGet("/towns", Towns);
        ask.MapGet("/place", Answer);
        ask.MapGet("/workbook", ([AsParameters] Call call) => call.Download(files => files.Workbook()));
        ask.MapGet("/storm", ([AsParameters] Call call, [AsParameters] StormChoice storm, string format) =>
            call.Download(files => files.Storm(storm, format)));
        ask.MapGet("/storm/preview", ([AsParameters] Call call, [AsParameters] StormChoice storm) =>
            call.About(subject => new PlaceFiles(subject, call.Workspace).StormPreview(storm, call.Http.Voice())));
        ask.MapGet("/report", ([AsParameters] Call call, [AsParameters] StormChoice storm, [AsParameters] ReportTitles titles) =>
            call.Download(files => files.Report(storm, titles)));
    }

    /// <summary>While a study is being remade, it says only that, and the page asks again.</summary>
    private static IResult Describe([AsParameters] Call call)
    {
        var voice = call.Http.Voice();
        try
        {
            return call.With(region => Results.Json(new
            {
                region.Edition,
                Notice = region.Notice?.In(voice) ?? "",
                Durations = region.Axes.Durations.Select(AxisValue.Of),
                Offered = region.Offered.Select(AxisValue.Of),
                Periods = region.Axes.Periods.Select(period => AxisValue.Of(period, voice)),
            }));
        }
        catch (InputException refusal) when (refusal.Text.Code == nameof(AskMessages.BeingRemade))
        {
            return Results.Json(new { Wait = refusal.Text.In(voice) });
        }
    }

    private static IResult MapOf([AsParameters] Call call) => call.With(region =>
    {
        var voice = call.Http.Voice();
        var layer = call.Mapped.Read(region.Axes);
        return Results.Json(new
        {
            Scene = region.Map(layer, $"/api/ask/tile{call.Http.Request.QueryString}", voice.Language),
            Caption = region.CaptionOf(layer).In(voice),
            Duration = AxisValue.Of(layer.Duration),
            Period = AxisValue.Of(layer.Period, voice),
        });
    });

    /// <summary>Those of the study come first.</summary>
    private static List<ShownOffer> Towns([AsParameters] Call call, string name) => call.With(region => Gazetteer.Starting(name)
        .OrderByDescending(town => region.Holds(town.Position))
        .Take(MostTowns)
        .Select(town => ShownOffer.Of(LocalityChoice.Offer(town), call.Http.Voice()))
        .ToList());

    /// <summary>A place that may be any of several gets a question in place of an answer.</summary>
    private static object Answer([AsParameters] Call call)
    {
        var voice = call.Http.Voice();
        try
        {
            return call.About(subject => PlaceAnswer.Of(subject, voice));
        }
        catch (InputException refusal) when (refusal.Question is { } question)
        {
            return new { Question = ShownQuestion.Of(question, voice) };
        }
    }
}
