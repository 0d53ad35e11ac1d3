namespace IdfRaster.Studies.Styles;

/// <summary>
/// Colours from low values to high. The sequential ramps darken at every step, so their order survives colour blindness
/// and a grey printer. The schemes are ColorBrewer's (Cynthia Brewer) and magma (Nathaniel Smith and Stéfan van der Walt).
/// </summary>
internal sealed class Ramp(params int[] stops)
{
    /// <summary>After YlGnBu, but ending in purple: its three darkest blues are hard to tell apart on a map.</summary>
    public static Ramp Depth { get; } =
        new(0xffffd9, 0xe9f6b1, 0xc0e7b2, 0x8bd3bc, 0x55bbc8, 0x3f9bcd, 0x4277c0, 0x574fa8, 0x5c1f78);

    /// <summary>Magma, reversed and without its black end.</summary>
    public static Ramp Intensity { get; } =
        new(0xfcfdbf, 0xfecf92, 0xfe9f6d, 0xf7705c, 0xde4968, 0xb73779, 0x8c2981, 0x641a80, 0x3b0f70);

    /// <summary>BuPu, without its ends.</summary>
    public static Ramp Convectivity { get; } = new(0xe0ecf4, 0xbfd3e6, 0x9ebcda, 0x8c96c6, 0x8c6bb1, 0x88419d);

    /// <summary>BrBG: brown for less rain, green for more.</summary>
    public static Ramp Change { get; } =
        new(0x8c510a, 0xbf812d, 0xdfc27d, 0xf6e8c3, 0xfffffa, 0xc7eae5, 0x80cdc1, 0x35978f, 0x01665e);

    /// <summary>After OrRd, and pale, since gauges are drawn over it: redder for farther from one.</summary>
    public static Ramp Remoteness { get; } = new(0xfffffa, 0xfef3dc, 0xfdd49e, 0xf4906c);

    public static Ramp For(string quantity) => quantity switch
    {
        Theme.Intensity => Intensity,
        Theme.Convectivity => Convectivity,
        Theme.Change => Change,
        _ => Depth,
    };

    /// <summary>The colour of one of so many classes. A lone class takes the middle of the ramp.</summary>
    public Colour At(int index, int count)
    {
        double place = (stops.Length - 1) * (count == 1 ? 0.5 : index / (count - 1.0));
        int below = Math.Min((int)place, stops.Length - 2);
        return Colour.Of(stops[below]).Towards(Colour.Of(stops[below + 1]), place - below);
    }
}
