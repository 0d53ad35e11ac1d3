using System.Numerics;
using SkiaSharp;

namespace IdfRaster.Studies.Charts;

/// <summary>
/// A picture in no more than 256 colours. A sheet has a few dozen inks, which are kept exactly, and thousands of blends along
/// their edges, which take the nearest entry. One thread owns it, and gives it one picture after another.
/// </summary>
/// <remarks>
/// Skia makes no palettes, and in full colour the national sheets take 61 MB in place of 25. A quantizer for photographs shifts
/// the legend's colours, and doubles the atlas's time.
/// </remarks>
internal sealed class Palette(int pixelCount)
{
    private const int MostEntries = 256;

    /// <summary>A run this long is a flat colour, and no edge's blend.</summary>
    private const int FlatRun = 24;

    /// <summary>Beyond any weight that blends can have, so that flat colours are chosen first.</summary>
    private const float FlatWeight = 1e12f;

    private readonly Dictionary<uint, Shade> shades = [];
    private readonly List<(Shade Shade, int Length)> runs = [];

    public IReadOnlyList<SKColor> Entries { get; private set; } = [];

    /// <summary>Each pixel's entry.</summary>
    public byte[] Pixels { get; } = new byte[pixelCount];

    /// <summary>Red, green and blue of each colour, as PNG and PDF list them.</summary>
    public static byte[] Channels(IEnumerable<SKColor> colours) =>
        [.. colours.SelectMany(colour => new[] { colour.Red, colour.Green, colour.Blue })];

    /// <summary>Takes opaque BGRA pixels.</summary>
    public void Reduce(ReadOnlySpan<uint> pixels)
    {
        shades.Clear();
        runs.Clear();
        for (var rest = pixels; !rest.IsEmpty;)
        {
            int length = rest.IndexOfAnyExcept(rest[0]) is >= 0 and int end ? end : rest.Length;
            if (!shades.TryGetValue(rest[0], out var shade))
            {
                shades[rest[0]] = shade = new Shade(rest[0]);
            }

            shade.Pixels += length;
            shade.IsFlat |= length >= FlatRun;
            runs.Add((shade, length));
            rest = rest[length..];
        }

        Entries = Choose([.. shades.Values]);
        int start = 0;
        foreach (var (shade, length) in runs)
        {
            Pixels.AsSpan(start, length).Fill(shade.Entry);
            start += length;
        }
    }

    /// <summary>
    /// Takes as the next entry, again and again, the shade that is worst served: far from every entry so far, and common.
    /// </summary>
    private static List<SKColor> Choose(Shade[] shades)
    {
        List<SKColor> entries = [];
        for (var worst = shades[0]; worst.Distance > 0 && entries.Count < MostEntries;)
        {
            var entry = worst.Channels;
            byte number = (byte)entries.Count;
            entries.Add(worst.Colour);
            float greatest = -1;
            foreach (var shade in shades)
            {
                float distance = Vector3.DistanceSquared(shade.Channels, entry);
                if (distance < shade.Distance)
                {
                    shade.Take(number, distance);
                }

                if (shade.Need > greatest)
                {
                    (worst, greatest) = (shade, shade.Need);
                }
            }
        }

        return entries;
    }

    /// <summary>One of a picture's colours, and the nearest entry so far.</summary>
    private sealed class Shade(SKColor colour)
    {
        public SKColor Colour => colour;

        public Vector3 Channels { get; } = new(colour.Red, colour.Green, colour.Blue);

        public int Pixels { get; set; }

        public bool IsFlat { get; set; }

        public byte Entry { get; private set; }

        /// <summary>To that entry, squared.</summary>
        public float Distance { get; private set; } = float.MaxValue;

        public float Need { get; private set; }

        public void Take(byte entry, float distance)
        {
            Entry = entry;
            Distance = distance;
            Need = distance * MathF.Sqrt(Pixels) * (IsFlat ? FlatWeight : 1);
        }
    }
}
