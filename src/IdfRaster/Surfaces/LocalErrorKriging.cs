namespace IdfRaster.Surfaces;

/// <summary>
/// Kriging whose errors follow the terrain. One variogram serves the whole map, so its variance is too small among mountains and
/// too great on plains. Here it is scaled by how badly the gauges nearby are estimated from the others.
/// </summary>
internal sealed class LocalErrorKriging : GaugeSurface
{
    private const int NearestCounted = 10;

    /// <summary>The whole map's scale counts as so many more gauges, since that of a few is partly chance.</summary>
    private const double WeightOfMap = 3;

    private readonly Kriging values;

    /// <summary>
    /// Of the scale's logarithm, which is thus as smooth as the values are. It gives the unscaled variances too.
    /// </summary>
    private readonly Kriging scales;

    private readonly Estimates leftOut;

    /// <param name="plain">It has errors.</param>
    public LocalErrorKriging(Kriging plain)
        : base(plain.Network)
    {
        var found = plain.LeaveOneOut();
        double[] misses = [.. Network.Nodes.Select((node, number) => node.Logs.Index().Average(log =>
            Math.Pow((found.Logs[log.Index][number] - log.Item) / found.RelativeError(log.Index, number), 2)))];
        double Scale(int node, int skipped)
        {
            var near = Network.Index.Nearest(Network.Nodes[node].Point.Place, NearestCounted + skipped)[skipped..];
            // A variance that is itself uncertain, with so many degrees of freedom, has a mean with 2 fewer in its divisor.
            return (near.Sum(other => misses[other.Number]) + WeightOfMap) / (near.Length + WeightOfMap - 2);
        }

        values = new Kriging(Network, plain.Variogram, []);
        scales = new Kriging(Network.With((_, node) => [Math.Log(Scale(node, skipped: 0))]), plain.Variogram, plain.Sills);
        // A gauge that is left out has no say in its own error.
        leftOut = found with { Variances = [.. found.Variances.Select((variance, node) => variance * Scale(node, skipped: 1))] };
    }

    public override bool HasErrors => true;

    public override Estimates At(SurfacePoint[] spots) => Errors(spots) with { Logs = values.At(spots).Logs };

    public override Estimates Errors(SurfacePoint[] spots)
    {
        var found = scales.At(spots);
        for (int spot = 0; spot < spots.Length; spot++)
        {
            found.Variances[spot] *= found.Value(0, spot);
        }

        return found with { Logs = [] };
    }

    public override Estimates LeaveOneOut() => leftOut;
}
