using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Storms;

namespace IdfRaster.Gis.Jobs.Storms;

/// <summary>Builds a design storm by alternating blocks, for a position or a basin.</summary>
internal static class StormJob
{
    private const double MiddlePeak = 0.5;

    public static StormResult Run(StormRequest request, JobContext context)
    {
        AskedPlaces.Check(request);
        double peak = request.Get(Setting.Peak) ?? MiddlePeak;
        if (peak is not (>= 0 and <= 1))
        {
            throw new InputException(StormJobMessages.BadPeak(peak));
        }

        var durations = Hyetograph.Durations(request.Duration, request.Step);
        Site[] sites = [request.At ?? Site.Anywhere];
        using var source = RainSource.Open(request.Inputs, context, () => AskedPlaces.GroundOf(request, sites));
        var places = AskedPlaces.Open(request, sites, source.Layers, context);
        var axes = source.Axes(durations, [request.Period], context.Warnings);
        context.Opened([.. source.Files, .. places.Files]);

        var rain = places.Tabulate(source, axes, context.Cancellation).Results.Single();
        var storm = Hyetograph.From(rain.Depths, request.Step, peak, context.Warnings);
        var provenance = source.ProvenanceOf(axes);
        context.Notice(provenance.Notice);
        return new StormResult(storm, axes, rain, provenance, context.Warnings.All)
        {
            Basin = places.Basin,
            Reduction = places.Reduction,
            Start = request.Get(Setting.Start),
            NearestGauges = source.GaugesNear(rain.Site.Position),
        };
    }
}
