using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Jobs.Inspecting;

/// <summary>Describes a band, and tries it as depths, as R and as elevation.</summary>
internal static class RasterInspection
{
    /// <summary>About a second's reading.</summary>
    private const long MostCellsRead = 25_000_000;

    public static RasterContent Of(RasterLayer raster, string format, Placement placement, Trials trials)
    {
        var values = RangeOf(raster, trials.Cancellation);
        Use Try(Setting setting, Func<FieldOpener, Field> open) => values is null
            ? new Use(setting, LayerFileMessages.NoData(raster.Name), [])
            : trials.Try(setting, (layers, fields) => open(fields).Prepare(layers.Warnings, trials.Cancellation));

        var period = raster.Subject.Period ?? PeriodNames.OfFile(raster.Name);
        var depths = Try(Setting.P24, fields => fields.OpenDailyDepth(period ?? Trials.AnyPeriod, raster.Name));
        var ratios = Try(Setting.R, fields => fields.OpenR(raster.Name, () => null).Fields(ZoneBound.Mid)[0]);
        var heights = Try(Setting.RFromElevation, fields => fields.OpenElevation(raster.Name));
        bool hasUnitOfRain = Unit.Parse(raster.Unit) is { Kind: UnitKind.Length, IsMetres: false };
        bool saysDepths = period is not null || raster.DailyFactors is not null || hasUnitOfRain;
        bool mayBeHeights = heights.Refusal is null && period is null && values is { } range
            && Measure.Elevation.IsPossible(range.Most);
        string? cellUnit = placement.Crs is null ? null : LayerInspection.UnitOf(raster.Crs);
        var cell = new CellSides(raster.GeoTransform.CellWidth, raster.GeoTransform.CellHeight, cellUnit);
        return new RasterContent(format, placement, raster.All.Width, raster.All.Height, cell)
        {
            Nodata = raster.NoData,
            Unit = raster.Unit.Length > 0 ? raster.Unit : null,
            Values = values,
            DurationMin = raster.Subject.Duration?.Minutes,
            DailyFactor = raster.DailyFactors?.Most,
            LooksLike = values is { Most: > 0 } ? LookOf(depths, ratios, mayBeHeights, saysDepths) : RasterLook.Unknown,
            Uses = [depths, ratios, heights],
        };
    }

    /// <summary>Values alone cannot tell a day's rain in mm from low ground in metres.</summary>
    private static RasterLook LookOf(Use depths, Use ratios, bool mayBeHeights, bool saysDepths)
    {
        if (depths.Refusal is null && !depths.Warnings.Any(warning => warning.Code is "units-doubtful" or "depths-extreme"))
        {
            return saysDepths || !mayBeHeights ? RasterLook.Depths : RasterLook.DepthsOrElevation;
        }

        if (ratios.Refusal is null)
        {
            return RasterLook.R;
        }

        return mayBeHeights ? RasterLook.Elevation : RasterLook.Unknown;
    }

    private static ValueRange? RangeOf(RasterLayer raster, CancellationToken cancellation)
    {
        if (raster.All.Cells > MostCellsRead)
        {
            return raster.Survey() is { Length: > 0 } sample ? new ValueRange(sample[0], sample[^1], IsOfSample: true) : null;
        }

        return raster.ReadAll(null, cancellation) is var (least, most) ? new ValueRange(least, most, IsOfSample: false) : null;
    }
}
