using System.Numerics;
using System.Runtime.CompilerServices;

namespace IdfRaster.Surfaces;

/// <summary>Ordinary kriging from one fixed set of nodes, solved once for all the spots that use it.</summary>
internal sealed class Neighbourhood
{
    private readonly int[] members;
    private readonly GaugeNetwork network;
    private readonly Variogram variogram;
    private readonly Variogram.Point[] points;
    private readonly double[] means;
    private readonly double meanPrecision;

    /// <summary>With C the nodes' covariance: the inverse of its Cholesky factor, C^-1 1, and C^-1 (values - mean).</summary>
    private readonly double[][] whitener;
    private readonly double[] meanWeights;
    private readonly double[][] duals;

    public Neighbourhood(GaugeNetwork network, int[] members, Variogram variogram)
    {
        this.network = network;
        this.members = members;
        this.variogram = variogram;
        var group = new NodeGroup(Array.ConvertAll(members, node => network.Nodes[node]), variogram);
        points = group.Points;
        means = group.Means;
        meanPrecision = group.MeanPrecision;
        whitener = group.Factor.InverseRows();
        meanWeights = group.Ones;
        duals = group.Residuals;
        foreach (double[] whitened in duals.Append(meanWeights))
        {
            group.Factor.SolveWhitened(whitened);
        }
    }

    /// <summary>Adds its estimates at the chosen spots, each times a weight, to their sums.</summary>
    public void AddEstimates(SurfacePoint[] spots, int[] chosen, double[] weights, Estimates sums)
    {
        var covariances = new Vector<double>[points.Length];
        for (int start = 0; start < chosen.Length; start += Vector<double>.Count)
        {
            var batch = chosen.AsSpan(start, Math.Min(Vector<double>.Count, chosen.Length - start));
            var own = FindCovariances(spots, batch, covariances);
            for (int quantity = 0; quantity < duals.Length; quantity++)
            {
                var logs = new Vector<double>(means[quantity]) + Dot(duals[quantity], covariances);
                Add(logs, batch, weights.AsSpan(start), sums.Logs[quantity]);
            }

            if (sums.Variances.Length > 0)
            {
                var unexplained = Vector<double>.One - Dot(meanWeights, covariances);
                var variance = own + (unexplained * unexplained / meanPrecision);
                Add(variance - Explained(covariances), batch, weights.AsSpan(start), sums.Variances);
            }
        }
    }

    /// <summary>
    /// Adds its estimate at a node from the other nodes, times a weight. Dubrule's identity gives it without a new solve:
    /// with q the node's diagonal entry in the inverse of the kriging matrix, the residual is dual / q and the variance 1 / q.
    /// </summary>
    public void AddLeftOut(int node, double weight, Estimates sums)
    {
        int member = Array.IndexOf(members, node);
        double q = whitener.Sum(row => row[member] * row[member]) - (Math.Pow(meanWeights[member], 2) / meanPrecision);
        if (sums.Variances.Length > 0)
        {
            sums.Variances[node] += weight / q;
        }

        for (int quantity = 0; quantity < duals.Length; quantity++)
        {
            sums.Logs[quantity][node] += weight * (network.Nodes[node].Logs[quantity] - (duals[quantity][member] / q));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(Vector<double> values, ReadOnlySpan<int> batch, ReadOnlySpan<double> weights, double[] sums)
    {
        for (int lane = 0; lane < batch.Length; lane++)
        {
            sums[batch[lane]] += weights[lane] * values[lane];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Dot(double[] factors, Vector<double>[] values)
    {
        var sum = Vector<double>.Zero;
        for (int i = 0; i < factors.Length; i++)
        {
            sum += values[i] * factors[i];
        }

        return sum;
    }

    /// <summary>The variance that the nodes account for. Four rows go at once, since each sum waits on its last term.</summary>
    private Vector<double> Explained(Vector<double>[] covariances)
    {
        var total = Vector<double>.Zero;
        int row = 0;
        for (; row + 4 <= whitener.Length; row += 4)
        {
            double[] first = whitener[row];
            double[] second = whitener[row + 1];
            double[] third = whitener[row + 2];
            double[] fourth = whitener[row + 3];
            Vector<double> a = default, b = default, c = default, d = default;
            for (int i = 0; i < row + 4; i++)
            {
                var covariance = covariances[i];
                a += covariance * first[i];
                b += covariance * second[i];
                c += covariance * third[i];
                d += covariance * fourth[i];
            }

            total += (a * a) + (b * b) + (c * c) + (d * d);
        }

        for (; row < whitener.Length; row++)
        {
            var sum = Dot(whitener[row], covariances);
            total += sum * sum;
        }

        return total;
    }

    /// <summary>The variogram's formula, with a spot in each lane. Returns the variance of a usual gauge at each spot.</summary>
    private Vector<double> FindCovariances(SurfacePoint[] spots, ReadOnlySpan<int> batch, Vector<double>[] covariances)
    {
        Vector<double> x = default, y = default, z = default, level = default, value = default, east = default, north = default;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            var point = variogram.Scale(spots[batch[Math.Min(lane, batch.Length - 1)]]);
            x = x.WithElement(lane, point.X);
            y = y.WithElement(lane, point.Y);
            z = z.WithElement(lane, point.Z);
            level = level.WithElement(lane, point.Level);
            value = value.WithElement(lane, point.Value);
            east = east.WithElement(lane, point.East);
            north = north.WithElement(lane, point.North);
        }

        for (int i = 0; i < points.Length; i++)
        {
            ref var node = ref points[i];
            var squared = Square(x, node.X) + Square(y, node.Y) + Square(z, node.Z);
            var trends = (level * node.Level) + (value * node.Value) + (east * node.East) + (north * node.North);
            covariances[i] = Vector.Exp(-Vector.SquareRoot(squared)) + trends;
        }

        return new Vector<double>(1 + variogram.Nugget) + (level * level) + (value * value) + (east * east) + (north * north);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Square(Vector<double> from, double to)
    {
        var difference = from - new Vector<double>(to);
        return difference * difference;
    }
}
