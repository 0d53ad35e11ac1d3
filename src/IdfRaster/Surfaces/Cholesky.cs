using System.Numerics.Tensors;

namespace IdfRaster.Surfaces;

/// <summary>
/// A positive definite matrix as L times its transpose. Kriging factors tens of thousands of small matrices inside its own
/// threads and needs L's half-solves, while MathNet's factorization starts threads of its own and offers only whole solves.
/// </summary>
internal sealed class Cholesky
{
    private readonly double[][] rows;

    /// <param name="lowerRows">Row i has the matrix's first i + 1 entries. They are overwritten.</param>
    public Cholesky(double[][] lowerRows)
    {
        rows = lowerRows;
        foreach (double[] row in rows)
        {
            var beforeDiagonal = row.AsSpan(..^1);
            Whiten(beforeDiagonal);
            row[^1] = Math.Sqrt(row[^1] - TensorPrimitives.SumOfSquares<double>(beforeDiagonal));
        }
    }

    public double LogDeterminant => 2 * rows.Sum(row => Math.Log(row[^1]));

    /// <summary>Multiplies by the inverse of L, in place.</summary>
    public void Whiten(Span<double> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            double[] row = rows[i];
            double rest = values[i];
            for (int j = 0; j < i; j++)
            {
                rest -= row[j] * values[j];
            }

            values[i] = rest / row[i];
        }
    }

    /// <summary>
    /// Multiplies by the inverse of L's transpose, in place. After <see cref="Whiten"/>, that solves the system.
    /// </summary>
    public void SolveWhitened(Span<double> values)
    {
        for (int i = values.Length - 1; i >= 0; i--)
        {
            double[] row = rows[i];
            values[i] /= row[i];
            for (int j = 0; j < i; j++)
            {
                values[j] -= row[j] * values[i];
            }
        }
    }

    /// <summary>The rows of L's inverse.</summary>
    public double[][] InverseRows() => Array.ConvertAll(rows, row =>
    {
        double[] inverse = new double[rows.Length];
        inverse[row.Length - 1] = 1;
        SolveWhitened(inverse.AsSpan(0, row.Length));
        return inverse;
    });
}
