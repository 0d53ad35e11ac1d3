using System.Numerics;
using System.Runtime.CompilerServices;

namespace IdfRaster.Grids;

/// <summary>How many of a float's 23 mantissa bits are stored. Zeros in the rest halve a compressed file.</summary>
internal readonly struct Precision
{
    private readonly int half;
    private readonly int kept;

    private Precision(int bits)
    {
        half = (1 << (23 - bits)) >> 1;
        kept = -1 << (23 - bits);
    }

    public static Precision Exact { get; } = new(23);

    /// <summary>Within 2^-14, or 6.1e-5, of the value. Rounding never reverses the order of two values.</summary>
    public static Precision Compact { get; } = new(13);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Round(Vector<float> values) =>
        Vector.AsVectorSingle((Vector.AsVectorInt32(values) + new Vector<int>(half)) & new Vector<int>(kept));

    public float Round(float value) => BitConverter.Int32BitsToSingle((BitConverter.SingleToInt32Bits(value) + half) & kept);
}
