using IdfRaster.Gis.Layers;
using IdfRaster.Studies.Styles;
using NetTopologySuite.Geometries;

namespace IdfRaster.Studies.Contours;

/// <summary>Where the values lie between two limits.</summary>
internal sealed record ContourBand(double Least, double Most, Geometry Shape)
{
    /// <summary>The levels rise, and are all inside the surface's range. The outer bands end where the values do.</summary>
    public static ContourBand[] Trace(ContourSurface surface, double[] levels)
    {
        double[] limits = [Math.Round(surface.Range.Least, 4), .. levels, Math.Round(surface.Range.Most, 4)];
        return [.. surface.Bands(levels).Select(band => new ContourBand(limits[band.Index], limits[band.Index + 1], band.Shape))];
    }

    public LegendClass ClassIn(Legend legend) => legend.Classes[legend.ClassOf((Least + Most) / 2)];
}
