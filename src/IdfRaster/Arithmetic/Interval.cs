using IdfRaster.Text;

namespace IdfRaster.Arithmetic;

/// <summary>The values from one to another, both included.</summary>
internal readonly record struct Interval(double Least, double Most)
{
    /// <summary>A limit that was stored in single precision is still at the limit.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>Holds no value, so that its union with any other is that other.</summary>
    public static Interval Nothing => new(double.MaxValue, double.MinValue);

    /// <summary>Its one value. Null when it has more.</summary>
    public double? Single => Least == Most ? Least : null;

    public bool Contains(double value) => value >= Least - Tolerance && value <= Most + Tolerance;

    public Interval Intersect(Interval other) => new(Math.Max(Least, other.Least), Math.Min(Most, other.Most));

    public Interval Union(Interval other) => new(Math.Min(Least, other.Least), Math.Max(Most, other.Most));

    /// <summary>The value, or the nearer limit when it lies outside.</summary>
    public T Hold<T>(T value)
        where T : struct, IReal<T> => T.Clamp(value, Least, Most);

    public override string ToString() => $"{NumberText.Format(Least, 3)} to {NumberText.Format(Most, 3)}";
}
