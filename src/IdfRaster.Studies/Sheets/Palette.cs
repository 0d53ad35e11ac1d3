using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>
/// A picture in no more than 256 colours. A sheet has a few dozen inks, which are kept exactly, and thousands of blends along
/// their edges, which take the nearest entry. One thread owns it, and gives it one picture after another.
/// </summary>
internal sealed class Palette
{
    private const int MostEntries = 256;

    /// <summary>A run this long is a flat colour, and no edge's blend.</summary>
    private const int FlatRun = 24;

    /// <summary>Beyond any weight that blends can have, so that flat colours are chosen first.</summary>
    private const float FlatWeight = 1e12f;

    private const int SlotBits = 16;

    /// <summary>
    /// The number of the shade last seen with each hash, which is much quicker than a dictionary. A colour that has lost its
    /// slot is listed again, and its two shades get one entry.
    /// </summary>
    private readonly int[] slots = new int[1 << SlotBits];

    private readonly List<Shade> shades = [];
    private readonly List<ColourRun> runs = [];
    private readonly List<SKColor> entries = [];

    public IReadOnlyList<SKColor> Entries => entries;

    /// <summary>Chooses the entries for opaque BGRA pixels, and sets each pixel's in rows that start so far apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reduce(ReadOnlySpan<uint> pixels, int width, Span<byte> rows, int rowLength)
    {
        FindRuns(pixels, width);
        int[] nearest = Choose();
        int start = 0;
        int column = 0;
        foreach (var run in runs)
        {
            // Most runs are one pixel, and not worth a call.
            rows[start + column] = (byte)nearest[run.Colour];
            if (run.Length > 1)
            {
                rows.Slice(start + column, run.Length).Fill(rows[start + column]);
            }

            column += run.Length;
            if (column == width)
            {
                column = 0;
                start += rowLength;
            }
        }
    }

    /// <summary>Knuth's multiplicative hash.</summary>
    private static uint SlotOf(uint colour) => (colour * 2654435761) >> (32 - SlotBits);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindRuns(ReadOnlySpan<uint> pixels, int width)
    {
        shades.Clear();
        runs.Clear();
        for (int start = 0; start < pixels.Length; start += width)
        {
            for (var rest = pixels.Slice(start, width); !rest.IsEmpty;)
            {
                int length = rest.Length > 1 && rest[1] != rest[0] ? 1 : rest.IndexOfAnyExcept(rest[0]);
                length = length < 0 ? rest.Length : length;
                ref int number = ref slots[SlotOf(rest[0])];
                if (number >= shades.Count || shades[number].Colour != rest[0])
                {
                    number = shades.Count;
                    shades.Add(new Shade(rest[0], 0, false));
                }

                ref var shade = ref CollectionsMarshal.AsSpan(shades)[number];
                shade.Pixels += length;
                shade.IsFlat |= length >= FlatRun;
                runs.Add(new ColourRun(number, length));
                rest = rest[length..];
            }
        }
    }

    /// <summary>
    /// Takes as the next entry, again and again, the shade that is worst served: far from every entry so far, and common.
    /// Returns each shade's nearest entry.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Choose()
    {
        int padded = ((shades.Count / Vector<float>.Count) + 1) * Vector<float>.Count;
        float[] reds = new float[padded];
        float[] greens = new float[padded];
        float[] blues = new float[padded];
        float[] weights = new float[padded];
        for (int number = 0; number < shades.Count; number++)
        {
            var shade = shades[number];
            reds[number] = shade.Colour.Red;
            greens[number] = shade.Colour.Green;
            blues[number] = shade.Colour.Blue;
            weights[number] = MathF.Sqrt(shade.Pixels) * (shade.IsFlat ? FlatWeight : 1);
        }

        float[] distances = new float[padded];
        float[] needs = new float[padded];
        int[] nearest = new int[padded];
        Array.Fill(distances, float.MaxValue);
        entries.Clear();
        for (int next = 0; entries.Count < Math.Min(MostEntries, shades.Count);)
        {
            var entry = shades[next].Colour;
            var place = new Vector<int>(entries.Count);
            var greatest = Vector<float>.Zero;
            for (int i = 0; i < padded; i += Vector<float>.Count)
            {
                var red = new Vector<float>(reds, i) - new Vector<float>(entry.Red);
                var green = new Vector<float>(greens, i) - new Vector<float>(entry.Green);
                var blue = new Vector<float>(blues, i) - new Vector<float>(entry.Blue);
                var distance = (red * red) + (green * green) + (blue * blue);
                var least = new Vector<float>(distances, i);
                var isNearer = Vector.LessThan(distance, least);
                Vector.ConditionalSelect(isNearer, place, new Vector<int>(nearest, i)).CopyTo(nearest, i);
                least = Vector.MinNative(least, distance);
                least.CopyTo(distances, i);
                var need = least * new Vector<float>(weights, i);
                need.CopyTo(needs, i);
                greatest = Vector.MaxNative(greatest, need);
            }

            entries.Add(entry);
            next = IndexOfGreatest(needs, greatest);
        }

        return nearest;
    }

    private static int IndexOfGreatest(float[] needs, Vector<float> greatest)
    {
        float most = 0;
        for (int lane = 0; lane < Vector<float>.Count; lane++)
        {
            most = Math.Max(most, greatest[lane]);
        }

        // Whole numbers are searched by vectors, and floats are not.
        return MemoryMarshal.Cast<float, int>(needs).IndexOf(BitConverter.SingleToInt32Bits(most));
    }

    /// <summary>One of a picture's colours, and how many pixels have it.</summary>
    private record struct Shade(SKColor Colour, int Pixels, bool IsFlat);
}
