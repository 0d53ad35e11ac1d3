using IdfRaster.Gis.Gdal;
using IdfRaster.Grids;
using IdfRaster.Text;

namespace IdfRaster.Gis.Layers;

/// <summary>Reconciles longitudes from 0 to 360 with those from -180 to 180.</summary>
internal static class Longitudes
{
    /// <summary>The whole turns by which a longitude may be written differently.</summary>
    public static IReadOnlyList<double> Turns { get; } = [0, -360, 360];

    /// <summary>The same meridian, written so that it falls in the extent if it can.</summary>
    public static double Into(Extent extent, double longitude) =>
        longitude < extent.West && longitude + 360 <= extent.East ? longitude + 360
        : longitude > extent.East && longitude - 360 >= extent.West ? longitude - 360
        : longitude;

    /// <summary>An extent in WGS 84 degrees. One that crosses the 180th meridian gets every longitude.</summary>
    public static Extent Footprint(Extent extent, Crs crs)
    {
        var degrees = Projection.Between(crs, Crs.Wgs84).Apply(extent);
        return degrees.West >= 180 ? degrees.Shift(-360)
            : degrees.East > 180.5 || degrees.West < -180.5 ? degrees with { West = -180, East = 180 }
            : degrees;
    }

    /// <summary>Whether these can be degrees. A cell's edge may lie a little past a pole.</summary>
    public static bool AreDegrees(Extent extent) => extent is { West: >= -365, East: <= 365, South: >= -92, North: <= 92 };

    public static string Describe(Extent degrees) =>
        $"latitudes {NumberText.Format(degrees.South, 3)} to {NumberText.Format(degrees.North, 3)} and "
        + $"longitudes {NumberText.Format(degrees.West, 3)} to {NumberText.Format(degrees.East, 3)}";
}
