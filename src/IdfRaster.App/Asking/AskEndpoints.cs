using IdfRaster.App.Hosting;
using IdfRaster.Gis;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Sites;
using IdfRaster.Places;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;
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
        ask.MapGet("/sources", (HttpContext http, OpenRegions sources) =>
            sources.All.Select(source => new { source.Id, Name = source.Name.In(http.Voice()) }));
        ask.MapGet("/source", Describe);
        ask.MapGet("/map", MapOf);
        ask.MapGet("/tile", (OpenRegions sources, string source, [AsParameters] LayerChoice layer, string tile) =>
            sources.Open(source).Tile(layer.Read(), tile));
        ask.MapGet("/towns", (string name) => Gazetteer.Search(name).Take(MostTowns).Select(town => town.FullName).Distinct());
        ask.MapGet("/place", Answer);
        ask.MapGet("/workbook", ([AsParameters] Asked asked) => asked.Files().Workbook());
        ask.MapGet("/storm", ([AsParameters] Asked asked, [AsParameters] StormChoice storm, string format) =>
            asked.Files().Storm(storm, format));
        ask.MapGet("/storm/preview", ([AsParameters] Asked asked, [AsParameters] StormChoice storm) =>
            asked.Files().StormPreview(storm, asked.Http.Voice()));
        ask.MapGet(
            "/report",
            ([AsParameters] Asked asked, [AsParameters] StormChoice storm, [AsParameters] ReportTitles titles) =>
                asked.Files().Report(storm, titles));
    }

    private static object Describe(HttpContext http, OpenRegions sources, string source)
    {
        var open = sources.Open(source);
        var voice = http.Voice();
        return new
        {
            Notice = open.Notice?.In(voice) ?? "",
            Durations = open.Axes.Durations.Select(
                duration => new { Value = duration.Minutes, Label = Figures.ShortDuration(duration.Minutes) }),
            Periods = open.Axes.Periods.Select(
                period => new { Value = period.Years, Label = CommonMessages.Years(period.Years).In(voice) }),
        };
    }

    private static object MapOf(HttpContext http, OpenRegions sources, string source, [AsParameters] LayerChoice layer)
    {
        string tiles = $"/api/ask/tile{http.Request.QueryString}";
        var (scene, caption) = sources.Open(source).Map(layer.Read(), tiles, http.Voice().Language);
        return new { Scene = scene, Caption = caption };
    }

    private static object Answer(HttpContext http, OpenRegions sources, string source, string at)
    {
        var ofPlace = new WarningLog();
        var site = SiteFinder.Read(at, SiteFinder.WithRain(sources.InputsOf(source)), ofPlace).Site;
        return PlaceAnswer.Of(sources.Open(source).Points.At(site), ofPlace.All, http.Voice());
    }

    internal sealed record LayerChoice(string Quantity, double Minutes, double Years)
    {
        public RainLayer Read() => new(
            Names.Choose<Quantity>(Quantity, Setting.Quantities),
            Duration.FromMinutes(Minutes),
            ReturnPeriod.FromYears(Years),
            Pair: 0);
    }

    internal sealed record Asked(HttpContext Http, Workspace Workspace, OpenRegions Sources, string Source, string At)
    {
        public PlaceFiles Files() => new(Http, Workspace, Sources.InputsOf(Source), At);
    }
}
