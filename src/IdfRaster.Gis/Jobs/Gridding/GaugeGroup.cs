using IdfRaster.Gis.Gauges;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>The quantities of a table that the same gauges have, and the surface that they share.</summary>
/// <param name="Quantities">Their numbers in the table.</param>
/// <param name="Gauges">The gauges, in the order of the surface's network.</param>
/// <param name="Surface">Its quantities are these, in order.</param>
internal sealed record GaugeGroup(int[] Quantities, Gauge[] Gauges, GaugeSurface Surface)
{
    /// <summary>That of the gauges alone, whose variogram gives the errors. Null for another method.</summary>
    public Kriging? Kriging { get; init; }

    /// <summary>For each quantity, each gauge against the estimate from the other places. A lone place has no checks.</summary>
    public IEnumerable<GaugeCheck> LeaveOneOut()
    {
        if (Surface.Network.Nodes.Length < 2)
        {
            return [];
        }

        var estimates = Surface.LeaveOneOut();
        double Error(int own, int node) => Surface.HasErrors ? estimates.RelativeError(own, node) : double.NaN;
        return Quantities.SelectMany((quantity, own) => Gauges.Zip(Surface.Network.NodeOfGauge, (gauge, node) =>
            new GaugeCheck(gauge, quantity, estimates.Value(own, node), Error(own, node))));
    }
}

/// <summary>What the other gauges give at a gauge, and its standard error as a share of it, or NaN.</summary>
internal sealed record GaugeCheck(Gauge Gauge, int Quantity, double Estimated, double RelativeError)
{
    public double Observed => Gauge.Values[Quantity];

    /// <summary>Negative means an undersized design.</summary>
    public double ErrorPercent => 100 * (Estimated - Observed) / Observed;

    public double LogError => Math.Log(Estimated / Observed);

    /// <summary>The logarithm of the greater over the lesser, which treats half and double alike.</summary>
    public double Disagreement => Math.Abs(LogError);
}
