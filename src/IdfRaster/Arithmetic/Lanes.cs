using System.Numerics;
using System.Runtime.CompilerServices;

namespace IdfRaster.Arithmetic;

/// <summary>As many single-precision values as the processor works on at once.</summary>
internal readonly struct Lanes(Vector<float> values) : IReal<Lanes>
{
    public static int Count => Vector<float>.Count;

    public Vector<float> Values { get; } = values;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Lanes(double value) => new(new Vector<float>((float)value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator +(Lanes left, Lanes right) => new(left.Values + right.Values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator -(Lanes left, Lanes right) => new(left.Values - right.Values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator *(Lanes left, Lanes right) => new(left.Values * right.Values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator /(Lanes left, Lanes right) => new(left.Values / right.Values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Load(float[] values, int index) => new(new Vector<float>(values, index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Log(Lanes value) => new(Vector.Log(value.Values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Exp(Lanes value) => new(Vector.Exp(value.Values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Sqrt(Lanes value) => new(Vector.SquareRoot(value.Values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Min(Lanes left, Lanes right) => new(Vector.MinNative(left.Values, right.Values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Max(Lanes left, Lanes right) => new(Vector.MaxNative(left.Values, right.Values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Pow(Lanes value, Lanes exponent) => new(Vector.Exp(exponent.Values * Vector.Log(value.Values)));

    /// <remarks>What a lane that holds no number becomes is left to the processor.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Clamp(Lanes value, double least, double most) =>
        new(Vector.ClampNative(value.Values, new Vector<float>((float)least), new Vector<float>((float)most)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes PositiveOr(Lanes value, Lanes fallback)
    {
        var isPositive = Vector.GreaterThan(value.Values, Vector<float>.Zero)
            & Vector.LessThan(value.Values, new Vector<float>(float.PositiveInfinity));
        return new Lanes(Vector.ConditionalSelect(isPositive, value.Values, fallback.Values));
    }
}
