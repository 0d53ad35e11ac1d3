using IdfRaster.Text;

namespace IdfRaster.Grids;

/// <summary>A rectangle in the units of some CRS, easting or longitude first.</summary>
internal readonly record struct Extent(double West, double South, double East, double North)
{
    public double Width => East - West;

    public double Height => North - South;

    /// <summary>Whether it has no area, as when two extents do not overlap.</summary>
    public bool IsEmpty => !(East > West && North > South);

    /// <summary>The smallest extent around the points whose coordinates are finite.</summary>
    public static Extent Around(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        double west = double.MaxValue, south = double.MaxValue, east = double.MinValue, north = double.MinValue;
        for (int i = 0; i < x.Length; i++)
        {
            if (double.IsFinite(x[i] + y[i]))
            {
                west = double.MinNative(west, x[i]);
                east = double.MaxNative(east, x[i]);
                south = double.MinNative(south, y[i]);
                north = double.MaxNative(north, y[i]);
            }
        }

        return new Extent(west, south, east, north);
    }

    public bool Contains(double x, double y) => x >= West && x <= East && y >= South && y <= North;

    public Extent Intersect(Extent other) => new(
        Math.Max(West, other.West), Math.Max(South, other.South), Math.Min(East, other.East), Math.Min(North, other.North));

    /// <summary>How much of this extent another covers, from 0 to 1.</summary>
    public double ShareWithin(Extent other) =>
        Intersect(other) is { IsEmpty: false } covered ? covered.Width * covered.Height / (Width * Height) : 0;

    public Extent Union(Extent other) => new(
        Math.Min(West, other.West), Math.Min(South, other.South), Math.Max(East, other.East), Math.Max(North, other.North));

    public Extent Grow(double margin) => new(West - margin, South - margin, East + margin, North + margin);

    public Extent Shift(double east) => this with { West = West + east, East = East + east };

    /// <summary>The form in which users give a box: W,S,E,N.</summary>
    public override string ToString() =>
        string.Join(",", new[] { West, South, East, North }.Select(edge => NumberText.Format(edge, 6)));
}
