namespace IdfRaster.Surfaces;

/// <summary>A gauge as a surface sees it: a positive value for each quantity, and its years of record or NaN.</summary>
internal sealed record NetworkGauge(SurfacePoint Point, double[] Values, double Years = double.NaN);

/// <summary>
/// Gauges made ready to interpolate. Those at one place become one node, since each would otherwise vouch for the other
/// in the fit and in the leave-one-out test. Values become logarithms: rain's errors grow with its depth.
/// </summary>
internal sealed class GaugeNetwork
{
    /// <summary>Gauges nearer than this, in km, are at the same place.</summary>
    public const double SamePlace = 0.05;

    public GaugeNetwork(IReadOnlyList<NetworkGauge> gauges)
    {
        NodeOfGauge = Merge(gauges);
        double usualYears = Quantile([.. gauges.Select(gauge => gauge.Years).Where(years => years > 0)], 0.5);
        Nodes = [.. gauges.Index().GroupBy(gauge => NodeOfGauge[gauge.Index], gauge => gauge.Item)
            .Select(same => NodeOf([.. same], usualYears))];
        Index = new PlaceIndex(Nodes.Select(node => node.Point.Place));
        Plane = new LocalPlane(Nodes.Select(node => node.Point.Place));
        Gaps = Nodes.Length < 2 ? [] : [.. Nodes.Select(node => Index.Nearest(node.Point.Place, 2)[1].Distance)];
    }

    private GaugeNetwork(GaugeNetwork same, Node[] nodes)
    {
        Nodes = nodes;
        NodeOfGauge = same.NodeOfGauge;
        Index = same.Index;
        Plane = same.Plane;
        Gaps = same.Gaps;
    }

    public Node[] Nodes { get; }

    public int[] NodeOfGauge { get; }

    public PlaceIndex Index { get; }

    public LocalPlane Plane { get; }

    /// <summary>How far each node is from the nearest other, in km. A lone node has no gap.</summary>
    public double[] Gaps { get; }

    public int Quantities => Nodes[0].Logs.Length;

    /// <summary>The median gap in km, or NaN for a lone node.</summary>
    public double Spacing => Quantile(Gaps, 0.5);

    /// <summary>The same places, with other logarithms at each node.</summary>
    public GaugeNetwork With(Func<Node, int, double[]> logs) =>
        new(this, [.. Nodes.Select((node, number) => node with { Logs = logs(node, number) })]);

    /// <summary>The sets of nodes that steps of at most so many km join, largest first.</summary>
    public IEnumerable<List<int>> Clusters(double step)
    {
        var clusters = new List<List<int>>();
        var left = Enumerable.Range(0, Nodes.Length).ToHashSet();
        while (left.Count > 0)
        {
            List<int> cluster = [left.Min()];
            left.Remove(cluster[0]);
            for (int next = 0; next < cluster.Count; next++)
            {
                var place = Nodes[cluster[next]].Point.Place;
                int[] near = [.. left.Where(node => Nodes[node].Point.Place.DistanceTo(place) <= step)];
                cluster.AddRange(near);
                left.ExceptWith(near);
            }

            clusters.Add(cluster);
        }

        return clusters.OrderByDescending(cluster => cluster.Count);
    }

    private static double Quantile(double[] values, double share) =>
        values.Length == 0 ? double.NaN : values.Order().ElementAt((int)(share * values.Length));

    private static int[] Merge(IReadOnlyList<NetworkGauge> gauges)
    {
        var index = new PlaceIndex(gauges.Select(gauge => gauge.Point.Place));
        int[] nodeOf = new int[gauges.Count];
        int nodes = 0;
        for (int gauge = 0; gauge < gauges.Count; gauge++)
        {
            var near = index.Nearest(gauges[gauge].Point.Place, 4);
            while (near.Length < gauges.Count && near[^1].Distance < SamePlace)
            {
                near = index.Nearest(gauges[gauge].Point.Place, 4 * near.Length);
            }

            int first = near.Where(other => other.Distance < SamePlace).Min(other => other.Number);
            nodeOf[gauge] = first < gauge ? nodeOf[first] : nodes++;
        }

        return nodeOf;
    }

    /// <summary>
    /// Half of a usual gauge's noise is taken to be its site's own. The rest is sampling error, whose variance goes
    /// inversely with the years of record.
    /// </summary>
    private static Node NodeOf(NetworkGauge[] gauges, double usualYears)
    {
        double[] weights = [.. gauges.Select(gauge => gauge.Years > 0 ? 1 / (0.5 + (0.5 * usualYears / gauge.Years)) : 1)];
        double Mean(int quantity) =>
            gauges.Zip(weights, (gauge, weight) => weight * Math.Log(gauge.Values[quantity])).Sum() / weights.Sum();
        return new Node(gauges[0].Point, [.. Enumerable.Range(0, gauges[0].Values.Length).Select(Mean)], 1 / weights.Max());
    }

    /// <summary>A place with gauges: the logarithms of their values, and its noise as a multiple of a usual gauge's.</summary>
    internal sealed record Node(SurfacePoint Point, double[] Logs, double Noise);
}
