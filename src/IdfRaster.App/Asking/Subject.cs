using IdfRaster.Gis;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Methods;

namespace IdfRaster.App.Asking;

/// <summary>What one answer and all its downloads are of: a site or a basin, in a source, with one layer chosen.</summary>
internal sealed record Subject(OpenRegion Region, RainLayer Layer, JobContext Context)
{
    /// <summary>Null for a basin.</summary>
    public Site? Site { get; init; }

    /// <summary>The other localities that the site's name may mean.</summary>
    public PlaceQuestion? Namesakes { get; init; }

    /// <summary>Those that give a basin.</summary>
    public Choices Choices { get; init; } = Choices.None;

    /// <summary>The usual durations and return periods, with the layer's among them.</summary>
    public IdfAxes Axes => Region.Axes.With([Layer.Duration], [Layer.Period]);

    public RainfallInputs Inputs => Region.Inputs with { Durations = Axes.Durations, ReturnPeriods = Axes.Periods };

    public static Subject At(string text, OpenRegion region, RainLayer layer, JobContext context)
    {
        var (site, namesakes) = SiteFinder.Read(text, SiteFinder.WithRain(region.Inputs), context.Warnings);
        return new Subject(region, layer, context) { Site = site, Namesakes = namesakes };
    }

    /// <summary>Its depths with their bounds, by the job that the command line runs.</summary>
    public PointResult Tabulate() =>
        PointJob.Run(new PointRequest(Choices.Set(Setting.Bounds, true)) { Inputs = Inputs, At = Site }, Context);
}
