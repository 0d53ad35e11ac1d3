using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IdfRaster.Grids;

namespace IdfRaster.Studies.Web;

/// <summary>
/// Describes a tile of codes from its first cell, halving the spacing again and again, along the rows and then down the columns.
/// Each new cell is interpolated from those already known, and only the miss is kept, in strides that leave the cell within a
/// tolerance. On a smooth field most misses are zero. One thread owns it.
/// </summary>
internal sealed class TileMisses
{
    /// <summary>A cell's byte is 0 for no miss, even for strides up and odd for strides down, or one of these.</summary>
    private const byte NoData = 1;

    /// <summary>The code itself follows, low byte first.</summary>
    private const byte Whole = 255;

    private const int MostStrides = 126;

    /// <summary>Cells without data lie around the tile, as far as the farthest neighbour that is looked at.</summary>
    private const int Margin = 3 * Tile.Side / 2;

    private const int RowLength = Tile.Side + Margin;

    private readonly byte[] bytes = new byte[1 + (3 * Tile.Cells)];
    private readonly int[] cells = new int[(Tile.Side + (2 * Margin)) * RowLength];
    private readonly int[] rowBytes = new int[Tile.Side];
    private readonly int[] rowCodes = new int[Tile.Side];

    /// <summary>The tolerance, and then the tile's cells. The bytes last until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<byte> Of(ReadOnlySpan<ushort> codes, int tolerance)
    {
        for (int row = 0; row < Tile.Side; row++)
        {
            Widen(codes.Slice(row * Tile.Side, Tile.Side), cells.AsSpan(StartOf(row), Tile.Side));
        }

        bytes[0] = (byte)tolerance;
        int length = WriteWhole(codes[0], 1);
        for (int spacing = Tile.Side / 2; spacing > 0; spacing /= 2)
        {
            int stride = (2 * ToleranceAt(spacing, tolerance)) + 1;
            for (int row = 0; row < Tile.Side; row += 2 * spacing)
            {
                Compare(row, spacing, stride);
                length = Keep(row, spacing, 2 * spacing, length);
            }

            for (int row = spacing; row < Tile.Side; row += 2 * spacing)
            {
                Compare(row, spacing * RowLength, stride);
                length = Keep(row, 0, spacing, length);
            }
        }

        return bytes.AsSpan(0, length);
    }

    /// <summary>The cells that many others are interpolated from repay being kept more closely.</summary>
    private static int ToleranceAt(int spacing, int tolerance) => spacing > 2 ? tolerance / 2 : tolerance;

    private static int StartOf(int row) => (row + Margin) * RowLength;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<Vector<int>> RowAt(int[] cells, int start) =>
        MemoryMarshal.Cast<int, Vector<int>>(new ReadOnlySpan<int>(cells, start, Tile.Side));

    /// <summary>TensorPrimitives does this and its reverse several times more slowly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Widen(ReadOnlySpan<ushort> row, Span<int> wide)
    {
        var from = MemoryMarshal.Cast<ushort, Vector<ushort>>(row);
        var to = MemoryMarshal.Cast<int, Vector<uint>>(wide);
        for (int i = 0; i < from.Length; i++)
        {
            Vector.Widen(from[i], out to[2 * i], out to[(2 * i) + 1]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Narrow(ReadOnlySpan<int> row, Span<byte> narrow)
    {
        var from = MemoryMarshal.Cast<int, Vector<uint>>(row);
        var to = MemoryMarshal.Cast<byte, Vector<byte>>(narrow);
        for (int i = 0; i < to.Length; i++)
        {
            to[i] = Vector.Narrow(
                Vector.Narrow(from[4 * i], from[(4 * i) + 1]), Vector.Narrow(from[(4 * i) + 2], from[(4 * i) + 3]));
        }
    }

    /// <summary>A cubic through four cells in line if all have data, or else a line through two, or else the one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Interpolate(Vector<int> farBefore, Vector<int> before, Vector<int> after, Vector<int> farAfter)
    {
        var none = Vector<int>.Zero;
        var near = before + after;
        var cubic = ((near << 3) + near - farBefore - farAfter + new Vector<int>(8)) >> 4;
        var between = Vector.ConditionalSelect(Vector.Equals(Vector.Min(farBefore, farAfter), none), near >> 1, cubic);
        var far = Vector.ConditionalSelect(Vector.Equals(after, none), farBefore, farAfter);
        var beyond = Vector.ConditionalSelect(Vector.Equals(Vector.Min(near, far), none), near, near + ((near - far) >> 1));
        return Vector.ConditionalSelect(Vector.Equals(Vector.Min(before, after), none), beyond, between);
    }

    /// <summary>
    /// Works out the byte of each cell of a row, and the code that the page will make of it, from the cells that lie so far
    /// before and after it. By vectors it is quicker to do so for all than to pick those that are due.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Compare(int row, int reach, int stride)
    {
        int start = StartOf(row);
        var codes = RowAt(cells, start);
        var farBefore = RowAt(cells, start - (3 * reach));
        var before = RowAt(cells, start - reach);
        var after = RowAt(cells, start + reach);
        var farAfter = RowAt(cells, start + (3 * reach));
        var toBytes = MemoryMarshal.Cast<int, Vector<int>>(rowBytes.AsSpan());
        var toCodes = MemoryMarshal.Cast<int, Vector<int>>(rowCodes.AsSpan());
        var perStride = new Vector<float>(1f / stride);
        for (int i = 0; i < codes.Length; i++)
        {
            if ((codes[i] | before[i] | after[i]) == Vector<int>.Zero)
            {
                toBytes[i] = Vector<int>.Zero;
                toCodes[i] = Vector<int>.Zero;
                continue;
            }

            var expected = Interpolate(farBefore[i], before[i], after[i], farAfter[i]);
            var strides = Vector.ConvertToInt32Native(Vector.Round(Vector.ConvertToSingle(codes[i] - expected) * perStride));
            var kept = expected + (strides * stride);
            var isWhole = Vector.GreaterThan(Vector.Abs(strides), new Vector<int>(MostStrides))
                | Vector.LessThan(kept, Vector<int>.One) | Vector.GreaterThan(kept, new Vector<int>(ushort.MaxValue));
            var folded = (Vector.Abs(strides) << 1) + (strides >>> 31);
            var ofData = Vector.ConditionalSelect(isWhole, new Vector<int>(Whole), folded);
            var ofGap = Vector.AndNot(new Vector<int>(NoData), Vector.Equals(expected, Vector<int>.Zero));
            var isGap = Vector.Equals(codes[i], Vector<int>.Zero);
            toBytes[i] = Vector.ConditionalSelect(isGap, ofGap, ofData);
            toCodes[i] = Vector.ConditionalSelect(isGap | isWhole, codes[i], kept);
        }
    }

    /// <summary>Writes evenly spaced cells of the row that was compared, which are then known. Returns the new length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Keep(int row, int first, int spacing, int length)
    {
        var known = cells.AsSpan(StartOf(row), Tile.Side);
        if (spacing == 1 && !rowBytes.AsSpan().Contains(Whole))
        {
            rowCodes.CopyTo(known);
            Narrow(rowBytes, bytes.AsSpan(length, Tile.Side));
            return length + Tile.Side;
        }

        for (int column = first; column < known.Length; column += spacing)
        {
            known[column] = rowCodes[column];
            if (rowBytes[column] == Whole)
            {
                length = WriteWhole(known[column], length);
            }
            else
            {
                bytes[length++] = (byte)rowBytes[column];
            }
        }

        return length;
    }

    private int WriteWhole(int code, int length)
    {
        bytes[length] = Whole;
        bytes[length + 1] = (byte)code;
        bytes[length + 2] = (byte)(code >> 8);
        return length + 3;
    }
}
