using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;
using IdfRaster.Storms;

namespace IdfRaster.Gis.Jobs.Storms;

/// <summary>Builds a design storm by alternating blocks, for a position or as the mean over a basin.</summary>
internal static class StormJob
{
    /// <summary>Up to about this many km², practice takes point rain to hold over the whole area.</summary>
    private const double PointArea = 25;

    private const double LeastReduction = 0.1;
    private const double MiddlePeak = 0.5;

    public static StormResult Run(StormRequest request, JobContext context)
    {
        Check(request);
        var durations = Hyetograph.Durations(request.Duration, request.Step);
        var warnings = context.Warnings;
        using var source = RainSource.Open(request.Inputs, context, () => GroundOf(request));
        var choice = new AreaChoice(request.Get(Setting.Where), []);
        var polygons = request.BasinFile is { } path ? Polygons.Open(path, Setting.Basin, choice, source.Layers) : null;
        var files = source.Files.Concat(polygons?.Layer.Files ?? []);
        context.Opened(new OpenedInputs([.. files], source.Provenance.Notice));

        var basin = polygons is null ? null : new Basin(polygons, warnings);
        var axes = source.Axes(durations, [request.Period], warnings);
        double[] depths = basin is null
            ? source.Tabulate(request.At, axes, context.Cancellation).Depths
            : basin.MeanDepths(source, axes, context.Cancellation);
        if (basin is { Area: > PointArea } && request.Get(Setting.ArealReduction) is null)
        {
            warnings.Add("no-areal-reduction", StormJobMessages.NeedsReduction(basin.Area));
        }

        double reduction = request.Get(Setting.ArealReduction) ?? 1;
        double[] reduced = Array.ConvertAll(depths, depth => depth * reduction);
        var storm = Hyetograph.From(reduced, request.Step, request.Get(Setting.Peak) ?? MiddlePeak, warnings);
        return new StormResult(storm, request.Period, reduction, source.Provenance, warnings.All)
        {
            At = request.At,
            NearestGauges = source.GaugesNear(basin?.Centre ?? request.At?.Position),
            Basin = basin is null ? null : (basin.Name, basin.Area),
        };
    }

    private static Ground? GroundOf(StormRequest request) => request.BasinFile is { } basin
        ? BundledRegions.GroundOf(new MapOptions { Mask = basin, Where = request.Get(Setting.Where) }, request.Inputs.AssumeCrs)
        : Ground.At([request.At]);

    private static void Check(StormRequest request)
    {
        if (request.BasinFile is null && request.Get(Setting.Where).Count > 0)
        {
            throw new InputException(StormJobMessages.WhereNeedsBasin);
        }

        if (request.BasinFile is not null && request.At is not null)
        {
            throw new InputException(StormJobMessages.PlaceOrBasin);
        }

        if (request.Get(Setting.Peak) is { } peak and not (>= 0 and <= 1))
        {
            throw new InputException(StormJobMessages.BadPeak(peak));
        }

        if (request.Get(Setting.ArealReduction) is { } factor and not (>= LeastReduction and <= 1))
        {
            throw new InputException(StormJobMessages.BadReduction(LeastReduction, factor));
        }
    }
}
