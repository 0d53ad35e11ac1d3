namespace IdfRaster.Arithmetic;

/// <summary>A function that is linear between points of rising x, and level beyond the first and the last.</summary>
internal sealed class Polyline(double[] x, double[] y)
{
    public Interval Domain => new(x[0], x[^1]);

    /// <remarks>A sum of ramps: it has no branch, so every lane takes the same path.</remarks>
    public T At<T>(T value)
        where T : struct, IReal<T>
    {
        T result = y[0];
        for (int i = 1; i < x.Length; i++)
        {
            result += (T.Clamp(value, x[i - 1], x[i]) - x[i - 1]) * ((y[i] - y[i - 1]) / (x[i] - x[i - 1]));
        }

        return result;
    }
}
