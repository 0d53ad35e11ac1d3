using System.Numerics.Tensors;

namespace IdfRaster.Surfaces;

/// <summary>
/// Some nodes under a variogram, with their generalised least-squares mean taken out. Vectors are whitened: multiplied by
/// the inverse of the covariance's Cholesky factor. The fit and the kriging both start here.
/// </summary>
internal sealed class NodeGroup
{
    public NodeGroup(GaugeNetwork.Node[] nodes, Variogram variogram)
    {
        Points = Array.ConvertAll(nodes, node => variogram.Scale(node.Point));
        Factor = new Cholesky([.. nodes.Select((node, i) => Row(i, variogram.Nugget * node.Noise))]);
        Ones = Array.ConvertAll(nodes, _ => 1.0);
        Factor.Whiten(Ones);
        MeanPrecision = TensorPrimitives.SumOfSquares<double>(Ones);
        Means = new double[nodes[0].Logs.Length];
        Residuals = new double[Means.Length][];
        for (int quantity = 0; quantity < Means.Length; quantity++)
        {
            // Counting from the first value leaves level data with residuals of exactly 0.
            double first = nodes[0].Logs[quantity];
            double[] residuals = Residuals[quantity] = Array.ConvertAll(nodes, node => node.Logs[quantity] - first);
            Factor.Whiten(residuals);
            double mean = TensorPrimitives.Dot<double>(residuals, Ones) / MeanPrecision;
            TensorPrimitives.MultiplyAdd<double>(Ones, -mean, residuals, residuals);
            Means[quantity] = first + mean;
        }
    }

    public Variogram.Point[] Points { get; }

    public Cholesky Factor { get; }

    public double[] Ones { get; }

    /// <summary>The inverse of the mean's variance.</summary>
    public double MeanPrecision { get; }

    public double[] Means { get; }

    public double[][] Residuals { get; }

    private double[] Row(int node, double noise)
    {
        double[] row = new double[node + 1];
        for (int other = 0; other <= node; other++)
        {
            row[other] = Points[node].Covariance(Points[other]);
        }

        row[node] += noise;
        return row;
    }
}
