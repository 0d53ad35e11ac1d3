using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Layers;

/// <summary>Lends a projection to tables, which know no GDAL.</summary>
internal static class AssumedProjection
{
    private const double WidthOfUtmZone = 1_000_000;

    /// <summary>Null when no CRS is assumed. GDAL is loaded only if a table has projected coordinates.</summary>
    public static TableProjection? Of(string? assumedCrs)
    {
        if (assumedCrs is null)
        {
            return null;
        }

        var crs = new Lazy<Crs>(() => Crs.Parse(assumedCrs, Setting.AssumeCrs));
        return new TableProjection(assumedCrs, (east, north) => Locate(crs.Value, east, north));
    }

    /// <summary>Null unless the CRS is projected and the coordinates lie within it.</summary>
    public static Position? Locate(Crs crs, double east, double north)
    {
        // UTM would turn swapped columns into a real place, far from its zone.
        if (crs.IsGeographic || (crs.Wkt.Contains("UTM zone", StringComparison.Ordinal) && east is < 0 or > WidthOfUtmZone))
        {
            return null;
        }

        var (longitude, latitude) = Projection.Between(crs, Crs.Wgs84).Apply(east, north);
        return double.IsFinite(longitude) ? new Position(latitude, longitude) : null;
    }
}
