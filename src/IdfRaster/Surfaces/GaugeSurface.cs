namespace IdfRaster.Surfaces;

/// <summary>
/// Values between gauges, for several quantities at once. A value depends on its spot alone, to the last bit, whatever
/// else is asked for with it. Threads can share it.
/// </summary>
internal abstract class GaugeSurface(GaugeNetwork network)
{
    public GaugeNetwork Network => network;

    /// <summary>Whether estimates come with standard errors.</summary>
    public virtual bool HasErrors => false;

    public abstract Estimates At(SurfacePoint[] spots);

    /// <summary>Estimates that need hold only their errors.</summary>
    public virtual Estimates Errors(SurfacePoint[] spots) => At(spots);

    /// <summary>The estimate at each node from the other nodes. It needs at least two.</summary>
    public abstract Estimates LeaveOneOut();
}

/// <summary>Estimates at some spots, as logarithms.</summary>
/// <param name="Logs">By quantity, then by spot.</param>
/// <param name="Variances">At each spot, as a share of a quantity's sill. Empty where the method gives none.</param>
/// <param name="Sills">By quantity.</param>
internal sealed record Estimates(double[][] Logs, double[] Variances, double[] Sills)
{
    public static Estimates Blank(int quantities, int spots, double[] sills) =>
        new([.. Enumerable.Range(0, quantities).Select(_ => new double[spots])], new double[sills.Length > 0 ? spots : 0], sills);

    public double Value(int quantity, int spot) => Math.Exp(Logs[quantity][spot]);

    /// <summary>The standard error as a share of the value: that of its logarithm.</summary>
    public double RelativeError(int quantity, int spot) => Math.Sqrt(Math.Max(0, Sills[quantity] * Variances[spot]));
}
