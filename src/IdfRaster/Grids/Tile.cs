using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IdfRaster.Grids;

/// <summary>
/// The square block in which maps are computed and stored. A tile's buffer always has the full side, with no data past
/// the grid's edge. Values that only some cells have are packed: they follow a list of runs, with nothing between.
/// </summary>
internal static class Tile
{
    public const int Side = 256;
    public const int Cells = Side * Side;
    public const float NoData = -9999;

    public static int CountAcross(int cells) => (cells + Side - 1) / Side;

    /// <summary>Sets just the cells of a tile's buffer that lie on the grid.</summary>
    public static void MarkAll(Window tile, bool[] cells)
    {
        Array.Clear(cells);
        for (int row = 0; row < tile.Height; row++)
        {
            cells.AsSpan(row * Side, tile.Width).Fill(true);
        }
    }

    /// <summary>Replaces the list with the runs of cells that are set.</summary>
    public static void FindRuns(ReadOnlySpan<bool> cells, List<Run> runs)
    {
        runs.Clear();
        for (int row = 0; row < Side; row++)
        {
            var line = MemoryMarshal.AsBytes(cells.Slice(row * Side, Side));
            for (int column = 0; line[column..].IndexOf((byte)1) is >= 0 and int gap;)
            {
                column += gap;
                int length = line[column..].IndexOf((byte)0) is >= 0 and int end ? end : Side - column;
                runs.Add(new Run((short)row, (short)column, (short)length));
                column += length;
            }
        }
    }

    public static void Pack<T>(ReadOnlySpan<T> tile, ReadOnlySpan<Run> runs, Span<T> packed)
    {
        foreach (var run in runs)
        {
            tile.Slice(run.Offset, run.Length).CopyTo(packed);
            packed = packed[run.Length..];
        }
    }

    public static void Unpack<T>(ReadOnlySpan<T> packed, ReadOnlySpan<Run> runs, Span<T> tile)
    {
        foreach (var run in runs)
        {
            packed[..run.Length].CopyTo(tile[run.Offset..]);
            packed = packed[run.Length..];
        }
    }

    /// <summary>
    /// Halves a tile into one quarter of the tile above it. Each cell becomes the mean of those of its four that have
    /// data, or their greatest.
    /// </summary>
    public static void Halve(ReadOnlySpan<float> tile, Span<float> quarter, bool greatest, Precision precision)
    {
        for (int row = 0; row < Side / 2; row++)
        {
            var upper = MemoryMarshal.Cast<float, Vector<float>>(tile.Slice(2 * row * Side, Side));
            var lower = MemoryMarshal.Cast<float, Vector<float>>(tile.Slice(((2 * row) + 1) * Side, Side));
            var halved = MemoryMarshal.Cast<float, Vector<float>>(quarter.Slice(row * Side, Side / 2));
            for (int i = 0; i < halved.Length; i++)
            {
                var (a, b) = Deinterleave(upper[2 * i], upper[(2 * i) + 1]);
                var (c, d) = Deinterleave(lower[2 * i], lower[(2 * i) + 1]);
                halved[i] = greatest
                    ? Vector.MaxNative(Vector.MaxNative(a, b), Vector.MaxNative(c, d))
                    : Mean(a, b, c, d, precision);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector<float> Even, Vector<float> Odd) Deinterleave(Vector<float> left, Vector<float> right)
    {
        var (first, second) = (Vector.AsVectorUInt64(left), Vector.AsVectorUInt64(right));
        return (Vector.AsVectorSingle(Vector.Narrow(first, second)), Vector.AsVectorSingle(
            Vector.Narrow(first >> 32, second >> 32)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Mean(Vector<float> a, Vector<float> b, Vector<float> c, Vector<float> d, Precision precision)
    {
        var none = new Vector<float>(NoData);
        var (noA, noB, noC, noD) =
            (Vector.Equals(a, none), Vector.Equals(b, none), Vector.Equals(c, none), Vector.Equals(d, none));
        var sum = Without(a, noA) + Without(b, noB) + (Without(c, noC) + Without(d, noD));

        // A comparison gives -1 where it holds.
        var count = new Vector<int>(4) + noA + noB + noC + noD;
        var mean = precision.Round(sum / Vector.ConvertToSingle(count));
        return Vector.ConditionalSelect(Vector.Equals(count, Vector<int>.Zero), none, mean);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Without(Vector<float> values, Vector<int> where) =>
        Vector.AndNot(values, Vector.AsVectorSingle(where));
}
