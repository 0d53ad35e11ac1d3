using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IdfRaster.Grids;

/// <summary>Weighted sums of values at some nodes, row by row, and the sums of their weights.</summary>
internal sealed class BlendNodes(int width, int height)
{
    /// <summary>A node's cover is measured on this many fine cells a side, which place a border to 1/64 of a deviation.</summary>
    public const int CellsPerNode = 8;

    public double[] Sums { get; } = new double[width * height];

    public double[] Weights { get; } = new double[width * height];

    /// <summary>Covers every node with one zone, or with none if the value is NaN.</summary>
    public void Fill(float value)
    {
        if (!float.IsNaN(value))
        {
            Array.Fill(Sums, (double)value * CellsPerNode * CellsPerNode);
            Array.Fill(Weights, CellsPerNode * CellsPerNode);
        }
    }

    /// <summary>Adds a tile's fine cells, a stretch of equal ones at a time.</summary>
    public void AddTile(float[] values)
    {
        for (int row = 0; row < Tile.Side; row++)
        {
            var line = MemoryMarshal.Cast<float, int>(values.AsSpan(row * Tile.Side, Tile.Side));
            for (int first = 0, next; first < line.Length; first = next)
            {
                next = line[first..].IndexOfAnyExcept(line[first]) is >= 0 and int length ? first + length : line.Length;
                AddCells(row / CellsPerNode, first, next, BitConverter.Int32BitsToSingle(line[first]));
            }
        }
    }

    /// <summary>Adds the fine cells from the first to before the next, which have one value, or NaN for no zone.</summary>
    private void AddCells(int row, int first, int next, float value)
    {
        for (int column = first / CellsPerNode; !float.IsNaN(value) && column * CellsPerNode < next; column++)
        {
            int count = Math.Min(next, (column + 1) * CellsPerNode) - Math.Max(first, column * CellsPerNode);
            Sums[(row * width) + column] += (double)value * count;
            Weights[(row * width) + column] += count;
        }
    }

    public void AddToRow(int row, BlendNodes line, int firstColumn, double weight)
    {
        AddScaled(line.Sums.AsSpan(firstColumn, width), weight, Sums.AsSpan(row * width, width));
        AddScaled(line.Weights.AsSpan(firstColumn, width), weight, Weights.AsSpan(row * width, width));
    }

    /// <summary>NaN where there is no weight.</summary>
    public double MeanAt(double column, double row)
    {
        int left = Math.Min(double.ConvertToIntegerNative<int>(column), width - 2);
        int top = Math.Min(double.ConvertToIntegerNative<int>(row), height - 2);
        int index = (top * width) + left;
        return Bilinear(Sums, index, column - left, row - top) / Bilinear(Weights, index, column - left, row - top);
    }

    private static void AddScaled(ReadOnlySpan<double> values, double weight, Span<double> sums)
    {
        int i = 0;
        for (; i + Vector<double>.Count <= values.Length; i += Vector<double>.Count)
        {
            (new Vector<double>(sums[i..]) + (weight * new Vector<double>(values[i..]))).CopyTo(sums[i..]);
        }

        for (; i < values.Length; i++)
        {
            sums[i] += weight * values[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Bilinear(double[] values, int index, double across, double down)
    {
        double upper = double.Lerp(values[index], values[index + 1], across);
        double lower = double.Lerp(values[index + width], values[index + width + 1], across);
        return double.Lerp(upper, lower, down);
    }
}
