using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace IdfRaster.Surfaces;

/// <summary>
/// The equations of a spline in tension on one lattice. The spline u makes least the integral of
/// uxx^2 + 2 uxy^2 + uyy^2 + (ux^2 + uy^2) / length^2, plus the weighted squares of its misses at some points. Each node's
/// equation involves the 5 by 5 nodes around it. Nodes far from points and edges share one set of 25 factors.
/// </summary>
internal sealed class SplineSystem
{
    private const int Side = 5;
    private const int Centre = 12;

    /// <summary>
    /// Over a unit cell: the integrals of the products of its three B-splines, of their slopes, and of their bends.
    /// </summary>
    private static readonly double[][] CellIntegrals =
    [
        [6 / 120.0, 13 / 120.0, 1 / 120.0, 13 / 120.0, 54 / 120.0, 13 / 120.0, 1 / 120.0, 13 / 120.0, 6 / 120.0],
        [2 / 6.0, -1 / 6.0, -1 / 6.0, -1 / 6.0, 2 / 6.0, -1 / 6.0, -1 / 6.0, -1 / 6.0, 2 / 6.0],
        [1, -2, 1, -2, 4, -2, 1, -2, 1],
    ];

    private readonly double[][] stencils;
    private readonly double[] shared;

    /// <param name="lattice">At least 4 cells each way.</param>
    /// <param name="length">In km. Within it the spline bends like a plate, and beyond it sags like a skin.</param>
    public SplineSystem(Lattice lattice, double length)
    {
        Lattice = lattice;
        double[] StencilAt(int column, int row) =>
            Stencil(Integrals(column, lattice.Columns), Integrals(row, lattice.Rows), length);
        shared = StencilAt(2, 2);
        stencils = new double[lattice.Count][];
        for (int node = 0; node < stencils.Length; node++)
        {
            var (row, column) = Math.DivRem(node, lattice.Across);
            stencils[node] = column >= 2 && column < lattice.Columns && row >= 2 && row < lattice.Rows
                ? shared
                : StencilAt(column, row);
        }
    }

    public Lattice Lattice { get; }

    /// <summary>Vectors have so many zeros before and after their nodes, so that no stencil reads outside them.</summary>
    public int Margin => (2 * Lattice.Across) + 2;

    public double[] NewVector() => new double[Lattice.Count + (2 * Margin)];

    /// <summary>Adds a point to the equations. Its value goes on their right side, which the caller keeps.</summary>
    public void AddPoint(double x, double y, double weight)
    {
        Span<double> shares = stackalloc double[9];
        int first = Lattice.Weigh(x, y, shares);
        for (int i = 0; i < 9; i++)
        {
            ref double[] stencil = ref stencils[first + (i / 3 * Lattice.Across) + (i % 3)];
            stencil = stencil == shared ? [.. shared] : stencil;
            int corner = Centre - (i / 3 * Side) - (i % 3);
            for (int j = 0; j < 9; j++)
            {
                stencil[corner + (j / 3 * Side) + (j % 3)] += weight * shares[i] * shares[j];
            }
        }
    }

    public void Multiply(double[] vector, double[] product)
    {
        int across = Lattice.Across;
        int margin = Margin;
        for (int node = 0; node < stencils.Length; node++)
        {
            product[margin + node] = Apply(stencils[node], vector, node, across);
        }
    }

    /// <summary>
    /// A Gauss-Seidel sweep. Nodes three apart in a row do not involve one another, so taking every third one in turn keeps
    /// the processor from waiting on the last result. The backward sweep is the forward one's mirror.
    /// </summary>
    public void Relax(double[] vector, double[] right, bool forward)
    {
        int across = Lattice.Across;
        int margin = Margin;
        int passes = 3 * (Lattice.Rows + 2);
        for (int step = 0; step < passes; step++)
        {
            var (row, start) = Math.DivRem(forward ? step : passes - 1 - step, 3);
            for (int node = (row * across) + start; node < (row + 1) * across; node += 3)
            {
                double[] stencil = stencils[node];
                vector[margin + node] += (right[margin + node] - Apply(stencil, vector, node, across)) / stencil[Centre];
            }
        }
    }

    /// <summary>The whole matrix, factored. Only for a small lattice.</summary>
    public Cholesky Factor() => new([.. stencils.Select((stencil, node) =>
    {
        double[] row = new double[node + 1];
        for (int i = 0; i <= Centre; i++)
        {
            int other = node + (((i / Side) - 2) * Lattice.Across) + (i % Side) - 2;
            if (other >= 0)
            {
                row[other] += stencil[i];
            }
        }

        return row;
    })]);

    /// <summary>A node's own number is where its stencil's first factor falls in a vector with margins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Apply(double[] stencil, double[] vector, int node, int across)
    {
        var fours = Vector256<double>.Zero;
        double fifths = 0;
        for (int i = 0; i < Side * Side; i += Side, node += across)
        {
            fours += Vector256.Create(stencil, i) * Vector256.Create(vector, node);
            fifths += stencil[i + 4] * vector[node + 4];
        }

        return Vector256.Sum(fours) + fifths;
    }

    /// <summary>
    /// Along one axis: the three integrals between a node and each of the five around it, over the cells that exist.
    /// </summary>
    private static double[][] Integrals(int node, int cells) => Array.ConvertAll(CellIntegrals, integral =>
    {
        double[] sums = new double[Side];
        for (int cell = Math.Max(0, node - 2); cell <= Math.Min(node, cells - 1); cell++)
        {
            for (int other = 0; other < 3; other++)
            {
                sums[cell + other - node + 2] += integral[(3 * (node - cell)) + other];
            }
        }

        return sums;
    });

    private double[] Stencil(double[][] across, double[][] up, double length)
    {
        double[] stencil = new double[Side * Side];
        for (int i = 0; i < stencil.Length; i++)
        {
            double Term(int xOrder, int yOrder) => across[xOrder][i % Side] * up[yOrder][i / Side];
            double bending = Term(2, 0) + (2 * Term(1, 1)) + Term(0, 2);
            stencil[i] = (bending / (Lattice.Cell * Lattice.Cell)) + ((Term(1, 0) + Term(0, 1)) / (length * length));
        }

        return stencil;
    }
}
