using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>
/// A picture in no more than 256 colours. A sheet has a few dozen inks, which are kept exactly, and thousands of blends along
/// their edges, which take the nearest entry.
/// </summary>
/// <remarks>
/// Skia makes no palettes, and in full colour the national sheets take 61 MB in place of 25. A quantizer for photographs shifts
/// the legend's colours, and doubles the atlas's time.
/// </remarks>
internal sealed record Palette(IReadOnlyList<SKColor> Entries, byte[] Pixels)
{
    private const int MostEntries = 256;

    /// <summary>A run this long is a flat colour, and no edge's blend.</summary>
    private const int FlatRun = 24;

    /// <summary>Beyond any weight that blends can have, so that flat colours are chosen first.</summary>
    private const float FlatWeight = 1e12f;

    /// <summary>Takes opaque BGRA pixels.</summary>
    public static Palette Of(ReadOnlySpan<uint> pixels)
    {
        var shades = new Dictionary<uint, Shade>();
        for (var rest = pixels; !rest.IsEmpty;)
        {
            int length = RunLength(rest);
            if (!shades.TryGetValue(rest[0], out var shade))
            {
                shades[rest[0]] = shade = new Shade(rest[0]);
            }

            shade.Pixels += length;
            shade.IsFlat |= length >= FlatRun;
            rest = rest[length..];
        }

        var entries = Choose([.. shades.Values]);
        byte[] reduced = new byte[pixels.Length];
        for (int start = 0, length; start < pixels.Length; start += length)
        {
            length = RunLength(pixels[start..]);
            reduced.AsSpan(start, length).Fill(shades[pixels[start]].Entry);
        }

        return new Palette(entries, reduced);
    }

    private static int RunLength(ReadOnlySpan<uint> pixels) =>
        pixels.IndexOfAnyExcept(pixels[0]) is >= 0 and int end ? end : pixels.Length;

    /// <summary>
    /// Takes as the next entry, again and again, the shade that is worst served: far from every entry so far, and common.
    /// </summary>
    private static List<SKColor> Choose(Shade[] shades)
    {
        List<SKColor> entries = [];
        for (var worst = shades[0]; worst.Distance > 0 && entries.Count < MostEntries;)
        {
            var entry = worst.Colour;
            foreach (var shade in shades)
            {
                shade.Offer(entry, (byte)entries.Count);
            }

            entries.Add(entry);
            foreach (var shade in shades)
            {
                worst = shade.Need > worst.Need ? shade : worst;
            }
        }

        return entries;
    }

    /// <summary>One of a picture's colours, and the nearest entry so far.</summary>
    private sealed class Shade(SKColor colour)
    {
        public SKColor Colour => colour;

        public int Pixels { get; set; }

        public bool IsFlat { get; set; }

        public byte Entry { get; private set; }

        /// <summary>To that entry, squared.</summary>
        public int Distance { get; private set; } = int.MaxValue;

        public float Need { get; private set; }

        public void Offer(SKColor entry, byte number)
        {
            var (red, green, blue) = (colour.Red - entry.Red, colour.Green - entry.Green, colour.Blue - entry.Blue);
            int distance = (red * red) + (green * green) + (blue * blue);
            if (distance < Distance)
            {
                Entry = number;
                Distance = distance;
                Need = distance * MathF.Sqrt(Pixels) * (IsFlat ? FlatWeight : 1);
            }
        }
    }
}
