using IdfRaster.Arithmetic;
using IdfRaster.Gis.Layers;
using IdfRaster.Text;
using NetTopologySuite.Geometries;

namespace IdfRaster.Studies.Contours;

/// <summary>An isohyet, or a line of equal value of any other layer.</summary>
internal sealed record ContourLine(double Level, Geometry Shape)
{
    /// <summary>The levels rise, and are all inside the surface's range.</summary>
    public static ContourLine[] Trace(ContourSurface surface, double[] levels) =>
        [.. surface.Lines(levels).Select(line => new ContourLine(line.Level, line.Line))];

    /// <summary>Whether a level has a line among such values.</summary>
    public static bool IsInside(double level, Interval range) => level > range.Least && level < range.Most;

    public string LabelWith(string unit) => $"{NumberText.Format(Level)} {unit}".TrimEnd();
}
