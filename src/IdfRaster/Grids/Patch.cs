using System.Runtime.CompilerServices;

namespace IdfRaster.Grids;

/// <summary>A window of a raster's values, with NaN for no data, that can be read between its cells.</summary>
internal readonly ref struct Patch(ReadOnlySpan<float> values, Window window)
{
    /// <summary>A position this near a cell's edge, in cells, belongs to the next cell, as in GDAL's warper.</summary>
    private const double EdgeTolerance = 1e-10;

    private readonly ReadOnlySpan<float> values = values;

    /// <summary>The cells that bilinear reading needs for positions in an extent of columns and rows.</summary>
    public static Window Around(Extent cells, int width, int height)
    {
        int left = (int)Math.Clamp(Math.Floor(cells.West - 0.5), 0, width);
        int top = (int)Math.Clamp(Math.Floor(cells.South - 0.5), 0, height);
        int right = (int)Math.Clamp(Math.Floor(cells.East - 0.5) + 2, left, width);
        int bottom = (int)Math.Clamp(Math.Floor(cells.North - 0.5) + 2, top, height);
        return new Window(left, top, right - left, bottom - top);
    }

    /// <summary>The value of the cell that holds a position, given in the raster's columns and rows.</summary>
    public float Nearest(double column, double row) =>
        double.IsFinite(column + row) ? At(Math.Floor(column + EdgeTolerance), Math.Floor(row + EdgeTolerance)) : float.NaN;

    /// <summary>
    /// The bilinear value at a position. As in GDAL's warper, a position in a cell without data has none, and
    /// neighbours without data are left out of the weights.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Bilinear(double column, double row)
    {
        double left = Math.Floor(column - 0.5), top = Math.Floor(row - 0.5);
        double across = column - 0.5 - left, down = row - 0.5 - top;
        double x = left - window.Column, y = top - window.Row;
        if (x >= 0 && x < window.Width - 1 && y >= 0 && y < window.Height - 1)
        {
            int index = (double.ConvertToIntegerNative<int>(y) * window.Width) + double.ConvertToIntegerNative<int>(x);
            double upper = (values[index] * (1 - across)) + (values[index + 1] * across);
            double lower = (values[index + window.Width] * (1 - across)) + (values[index + window.Width + 1] * across);
            double value = (upper * (1 - down)) + (lower * down);
            if (!double.IsNaN(value))
            {
                return (float)value;
            }
        }

        return float.IsNaN(Nearest(column, row)) ? float.NaN : BesideGap(left, top, across, down);
    }

    private float BesideGap(double left, double top, double across, double down)
    {
        double sum = 0, weights = 0;
        for (int corner = 0; corner < 4; corner++)
        {
            float value = At(left + (corner % 2), top + (corner / 2));
            if (!float.IsNaN(value))
            {
                double weight = (corner % 2 == 0 ? 1 - across : across) * (corner / 2 == 0 ? 1 - down : down);
                sum += weight * value;
                weights += weight;
            }
        }

        return (float)(sum / weights);
    }

    private float At(double column, double row)
    {
        double x = column - window.Column, y = row - window.Row;
        return x >= 0 && x < window.Width && y >= 0 && y < window.Height ? values[((int)y * window.Width) + (int)x] : float.NaN;
    }
}
