namespace IdfRaster.Surfaces;

/// <summary>
/// The mean of the nearest gauges, weighted by (1/d - 1/D)^power, where D is the distance to the next gauge after them
/// (Franke and Nielson's form of Shepard's method). A gauge joins with a weight of 0, so the surface has no steps.
/// </summary>
internal sealed class InverseDistance(GaugeNetwork network, double power) : GaugeSurface(network)
{
    public const int Neighbours = 24;

    /// <summary>Keeps the weight finite on a gauge itself. In km.</summary>
    private const double LeastDistance = 1e-6;

    public override Estimates At(SurfacePoint[] spots) => Estimate(spots, skipped: 0);

    public override Estimates LeaveOneOut() => Estimate([.. Network.Nodes.Select(node => node.Point)], skipped: 1);

    private Estimates Estimate(SurfacePoint[] spots, int skipped)
    {
        var estimates = Estimates.Blank(Network.Quantities, spots.Length, []);
        var found = new PlaceIndex.Neighbour[Math.Min(Network.Nodes.Length, skipped + Neighbours + 1)];
        double[] weights = new double[Math.Min(found.Length - skipped, Neighbours)];
        for (int spot = 0; spot < spots.Length; spot++)
        {
            Network.Index.FindNearest(spots[spot].Place, found);
            var nearest = found.AsSpan(skipped);
            double total = Weigh(nearest, weights);
            for (int i = 0; i < weights.Length; i++)
            {
                double[] logs = Network.Nodes[nearest[i].Number].Logs;
                double share = weights[i] / total;
                for (int quantity = 0; quantity < logs.Length; quantity++)
                {
                    estimates.Logs[quantity][spot] += share * logs[quantity];
                }
            }
        }

        return estimates;
    }

    private double Weigh(ReadOnlySpan<PlaceIndex.Neighbour> nearest, double[] weights)
    {
        // The hair added to D leaves some weight at the centre of a ring of gauges.
        double edge = nearest.Length > Neighbours ? 1 / (nearest[Neighbours].Distance + LeastDistance) : 0;
        double total = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            double closeness = (1 / Math.Max(nearest[i].Distance, LeastDistance)) - edge;
            weights[i] = power == 2 ? closeness * closeness : Math.Pow(closeness, power);
            total += weights[i];
        }

        return total;
    }
}
