using System.Buffers;
using System.Collections.Concurrent;
using IdfRaster.Gis.Gdal.Native;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Gdal;

/// <summary>Takes coordinates from one CRS to another, exactly, point by point. Threads can share it.</summary>
internal sealed class Projection
{
    /// <summary>Finding a transformation costs PROJ tens of milliseconds, so each is kept.</summary>
    private static readonly ConcurrentDictionary<string, Projection> Known = new();

    private readonly ConcurrentBag<TransformationHandle> idle = [];
    private readonly Crs from;
    private readonly Crs to;

    private Projection(Crs from, Crs to)
    {
        this.from = from;
        this.to = to;
        IsIdentity = from.IsSameAs(to);
    }

    public bool IsIdentity { get; }

    public static Projection Between(Crs from, Crs to) => Known.GetOrAdd(from.Wkt + to.Wkt, _ => new Projection(from, to));

    /// <summary>Transforms in place. A point that has no place in the other CRS becomes NaN.</summary>
    public void Apply(Span<double> x, Span<double> y)
    {
        if (IsIdentity || x.IsEmpty)
        {
            return;
        }

        using var errors = GdalErrors.Watch();
        var transformation = idle.TryTake(out var free) ? free : Create();
        int[] succeeded = ArrayPool<int>.Shared.Rent(x.Length);
        Array.Clear(succeeded, 0, x.Length);

        // What the call returns when only some points fail differs between releases; the flags do not.
        _ = Osr.OCTTransformEx(transformation, x.Length, x, y, 0, succeeded);
        for (int i = 0; i < x.Length; i++)
        {
            if (succeeded[i] == 0 || !double.IsFinite(x[i] + y[i]))
            {
                x[i] = y[i] = double.NaN;
            }
        }

        ArrayPool<int>.Shared.Return(succeeded);
        idle.Add(transformation);
    }

    public (double X, double Y) Apply(double x, double y)
    {
        Apply(new Span<double>(ref x), new Span<double>(ref y));
        return (x, y);
    }

    /// <summary>The extent around a transformed extent, whose sides may bend. Empty when none of it can be transformed.</summary>
    public Extent Apply(Extent extent)
    {
        const int Steps = 64;
        if (IsIdentity)
        {
            return extent;
        }

        var nodes = Enumerable.Range(0, (Steps + 1) * (Steps + 1));
        double[] x = [.. nodes.Select(node => extent.West + (extent.Width * (node % (Steps + 1)) / Steps))];
        double[] y = [.. nodes.Select(node => extent.South + (extent.Height * (node / (Steps + 1)) / Steps))];
        Apply(x, y);
        return Extent.Around(x, y);
    }

    private TransformationHandle Create()
    {
        using var errors = GdalErrors.Watch();
        using var source = from.NewHandle();
        using var target = to.NewHandle();
        var transformation = Osr.OCTNewCoordinateTransformation(source, target);
        if (transformation.IsInvalid)
        {
            throw new InputException(GdalMessages.NoTransformation(from.ToString(), to.ToString(), errors.Explanation));
        }

        return transformation;
    }
}
