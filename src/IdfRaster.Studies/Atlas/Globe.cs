using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Text;

namespace IdfRaster.Studies.Atlas;

/// <summary>Rough measures on the Earth, for drawing.</summary>
internal static class Globe
{
    /// <summary>WGS 84's equatorial radius in metres, and its first eccentricity squared.</summary>
    private const double Radius = 6_378_137;
    private const double EccentricitySquared = 0.00669437999;

    /// <summary>Metres in a degree of longitude, by the radius of the parallel (Snyder, 1987, equation 4-21).</summary>
    public static double MetresPerDegreeEast(double latitude)
    {
        var (sine, cosine) = Math.SinCos(double.DegreesToRadians(latitude));
        return double.DegreesToRadians(Radius * cosine / Math.Sqrt(1 - (EccentricitySquared * sine * sine)));
    }

    /// <summary>The nodes of a mesh of so many steps each way over an extent, row by row from the north, in WGS 84.</summary>
    public static (double[] Longitudes, double[] Latitudes) Mesh(Extent extent, Crs crs, int steps)
    {
        var nodes = Enumerable.Range(0, (steps + 1) * (steps + 1));
        double[] x = [.. nodes.Select(node => extent.West + (extent.Width * (node % (steps + 1)) / steps))];
        double[] y = [.. nodes.Select(node => extent.North - (extent.Height * (node / (steps + 1)) / steps))];
        Projection.Between(crs, Crs.Wgs84).Apply(x, y);
        return (crs.IsGeographic ? x : [.. x.Select(longitude => Meridian.Near(longitude, x[x.Length / 2]))], y);
    }

    /// <summary>
    /// A grid's cell size in words, such as <c>30″ (about 0.9 km)</c>, for cells so many times as wide as its own.
    /// </summary>
    public static Message CellSize(Grid grid, Crs crs, int times = 1)
    {
        double[] sides = [grid.CellWidth * times, grid.CellHeight * times];
        if (!crs.IsGeographic)
        {
            return Message.Verbatim(Across(sides.Select(side => Length(side * crs.MetresPerUnit))));
        }

        double metres = grid.CellHeight * times * crs.MetresPerUnit;
        double secondFigure = Math.Pow(10, Math.Floor(Math.Log10(metres)) - 1);
        return AtlasWords.AboutSize(Across(sides.Select(Angle)), Length(Math.Round(metres / secondFigure) * secondFigure));
    }

    /// <summary>A width by a height, or one size for a square.</summary>
    private static string Across(IEnumerable<string> sides) => string.Join(" × ", sides.Distinct());

    private static string Length(double metres) =>
        metres < 1000 ? $"{NumberText.Format(metres, 0)} m" : $"{NumberText.Format(metres / 1000, 2)} km";

    private static string Angle(double degrees) =>
        degrees < 0.05 ? $"{NumberText.Format(degrees * 3600, 2)}″" : $"{NumberText.Format(degrees, 4)}°";
}
