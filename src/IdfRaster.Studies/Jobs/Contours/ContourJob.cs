using IdfRaster.Arithmetic;
using IdfRaster.Gis.Layers;
using IdfRaster.Studies.Contours;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Jobs.Contours;

/// <summary>Traces a raster's isohyets, or the bands between them.</summary>
internal static class ContourJob
{
    private const int MostLevels = 500;

    public static ContourResult Run(ContourRequest request, JobContext context)
    {
        if (request is { Interval: not null, Levels: not null })
        {
            throw new InputException(ContourMessages.IntervalAndLevels);
        }

        var opener = new LayerOpener(request.Get(Setting.AssumeCrs), context.Warnings);
        using var layer = opener.OpenRaster(request.Layer, ContourMessages.Job);
        context.Notice(layer.Attribution.Notice);
        context.Opened(layer.Files);
        using var surface = new ContourSurface(layer, context.Cancellation);
        var listed = ListedLayer.Of(layer, context.Warnings);
        double[] levels = Levels(request, surface.Range, listed);
        CheckLevels(request, surface.Range, levels, context.Warnings);
        return new ContourResult
        {
            Name = Path.GetFileName(layer.Name),
            Crs = layer.Crs,
            Unit = layer.Unit is "ratio" or "flags" or "class" ? "" : layer.Unit,
            Attribution = layer.Attribution,
            Listed = listed,
            Range = surface.Range,
            Levels = levels,
            FollowsLegend = listed is not null && request is { Interval: null, Levels: null },
            IsBands = request.Get(Setting.Bands),
            Lines = request.Get(Setting.Bands) ? [] : ContourLine.Trace(surface, levels),
            Bands = request.Get(Setting.Bands) ? ContourBand.Trace(surface, levels) : [],
        };
    }

    private static double[] Levels(ContourRequest request, Interval range, ListedLayer? listed)
    {
        if (request.Levels is { } given)
        {
            return [.. given.Where(level => ContourLine.IsInside(level, range)).Distinct().Order()];
        }

        if (request.Interval is { } interval)
        {
            bool isUsable = interval > 0 && (range.Most - range.Least) / interval <= MostLevels;
            if (!isUsable)
            {
                throw new InputException(ContourMessages.BadInterval(MostLevels, interval, request.Layer, range));
            }

            return ClassBreaks.Multiples(range, interval);
        }

        double[] breaks = [.. (listed?.Legend.Breaks ?? []).Where(level => ContourLine.IsInside(level, range))];
        return breaks.Length > 0 || listed is { Legend.IsGiven: true } ? breaks : ClassBreaks.Within(range);
    }

    private static void CheckLevels(ContourRequest request, Interval range, double[] levels, WarningLog warnings)
    {
        // With no level there is still one band, the whole raster. That is no answer to levels that were named.
        bool oneBandServes = request.Get(Setting.Bands) && request.Levels is null;
        if (levels.Length == 0 && !oneBandServes)
        {
            throw new InputException(ContourMessages.NoContours(request.Layer, range));
        }

        double[] unused = [.. (request.Levels ?? []).Where(level => !ContourLine.IsInside(level, range))];
        warnings.Add("level-unused", ContourMessages.LevelsUnused(range, unused.Length, unused), unused.Length);
    }
}
