using System.Numerics.Tensors;

namespace IdfRaster.Surfaces;

/// <summary>
/// A spline in tension through weighted points, solved by conjugate gradients with a multigrid cycle as preconditioner.
/// Each coarser lattice's splines are splines of the finer one too, so the levels agree exactly. One thread owns it.
/// </summary>
internal sealed class TensionSpline
{
    /// <summary>The coarsest lattice, which is solved directly, has at most so many cells each way.</summary>
    private const int CoarsestCells = 20;

    private const int MostSteps = 300;

    private readonly Level[] levels;
    private readonly double[] right;
    private readonly double[] solution;

    /// <param name="area">In km on a plane. Every point must lie in it.</param>
    /// <param name="cell">The finest lattice's cell, in km.</param>
    /// <param name="length">The tension's length, in km.</param>
    public TensionSpline(Grids.Extent area, double cell, double length)
    {
        int halvings = Math.Max(1, (int)Math.Ceiling(Math.Log2(Math.Max(area.Width, area.Height) / cell / CoarsestCells)));
        double least = 3.5 * (cell * (1 << halvings));
        area = area with { East = Math.Max(area.East, area.West + least), North = Math.Max(area.North, area.South + least) };
        List<Lattice> lattices = [Lattice.Over(area, cell, 1 << halvings)];
        while (lattices.Count <= halvings)
        {
            lattices.Add(lattices[^1].Coarser());
        }

        levels = [.. lattices.Select(lattice => new Level(new SplineSystem(lattice, length)))];
        right = Finest.NewVector();
        solution = Finest.NewVector();
    }

    public Lattice Lattice => Finest.Lattice;

    private SplineSystem Finest => levels[0].System;

    /// <summary>Draws the spline towards a value at a point. The weight is in 1 / km^2.</summary>
    public void Add(double x, double y, double value, double weight)
    {
        Span<double> shares = stackalloc double[9];
        int first = Finest.Margin + Lattice.Weigh(x, y, shares);
        for (int i = 0; i < 9; i++)
        {
            right[first + (i / 3 * Lattice.Across) + (i % 3)] += weight * value * shares[i];
        }

        foreach (var level in levels)
        {
            level.System.AddPoint(x, y, weight);
        }
    }

    /// <summary>The coefficients, once a step moves none by more than the tolerance. It goes on from the last solution.</summary>
    public double[] Solve(double tolerance, CancellationToken cancellation)
    {
        var coarsest = levels[^1].System.Factor();
        double[] residual = levels[0].Right;
        double[] correction = levels[0].Solution;
        double[] product = levels[0].Scratch;
        double[] direction = Finest.NewVector();
        Finest.Multiply(solution, product);
        TensorPrimitives.Subtract<double>(right, product, residual);
        double lastSize = 1, moved = double.MaxValue;
        for (int step = 0; step < MostSteps && moved > tolerance; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            Cycle(0, coarsest);
            double size = Dot(residual, correction);
            if (!(size > 0))
            {
                break;
            }

            TensorPrimitives.MultiplyAdd<double>(direction, size / lastSize, correction, direction);
            Finest.Multiply(direction, product);
            double stride = size / Dot(direction, product);
            TensorPrimitives.MultiplyAdd<double>(direction, stride, solution, solution);
            TensorPrimitives.MultiplyAdd<double>(product, -stride, residual, residual);
            lastSize = size;
            moved = Math.Abs(stride * TensorPrimitives.MaxMagnitude<double>(direction));
        }

        return solution[Finest.Margin..^Finest.Margin];
    }

    /// <summary>Summed in one order, wherever the arrays lie in memory, so that every run gives the same bits.</summary>
    private static double Dot(double[] first, double[] second)
    {
        double sum = 0;
        for (int i = 0; i < first.Length; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }

    /// <summary>
    /// A fine node takes 9, 3, 3 and 1 sixteenths from the four coarse nodes around it, and gives to them likewise.
    /// </summary>
    private static void Transfer(Level fine, Level coarse, bool down)
    {
        int across = fine.System.Lattice.Across;
        int coarseAcross = coarse.System.Lattice.Across;
        int coarseMargin = coarse.System.Margin;
        var (from, to) = down ? (fine.Scratch, coarse.Right) : (coarse.Solution, fine.Solution);
        for (int row = 0, node = fine.System.Margin; row < fine.System.Lattice.Rows + 2; row++)
        {
            int up = row % 2 == 0 ? coarseAcross : -coarseAcross;
            for (int column = 0; column < across; column++, node++)
            {
                int near = coarseMargin + ((row + 1) / 2 * coarseAcross) + ((column + 1) / 2), side = 1 - (2 * (column & 1));
                if (down)
                {
                    double sixteenth = from[node] / 16;
                    to[near] += 9 * sixteenth;
                    to[near + side] += 3 * sixteenth;
                    to[near + up] += 3 * sixteenth;
                    to[near + up + side] += sixteenth;
                }
                else
                {
                    to[node] += ((9 * from[near]) + (3 * (from[near + side] + from[near + up])) + from[near + up + side]) / 16;
                }
            }
        }
    }

    /// <summary>Gives a level a rough solution for its right side.</summary>
    private void Cycle(int depth, Cholesky coarsest)
    {
        var level = levels[depth];
        if (depth == levels.Length - 1)
        {
            level.Right.CopyTo(level.Solution, 0);
            var nodes = level.Solution.AsSpan(level.System.Margin, level.System.Lattice.Count);
            coarsest.Whiten(nodes);
            coarsest.SolveWhitened(nodes);
            return;
        }

        // Points weigh more on coarse lattices, which makes them slower to relax. They are also far cheaper.
        int sweeps = 1 << Math.Min(depth, 4);
        Array.Clear(level.Solution);
        level.Relax(sweeps, forward: true);
        level.System.Multiply(level.Solution, level.Scratch);
        TensorPrimitives.Subtract<double>(level.Right, level.Scratch, level.Scratch);
        Array.Clear(levels[depth + 1].Right);
        Transfer(level, levels[depth + 1], down: true);
        Cycle(depth + 1, coarsest);
        Transfer(level, levels[depth + 1], down: false);
        level.Relax(sweeps, forward: false);
    }

    private sealed class Level(SplineSystem system)
    {
        public SplineSystem System => system;

        public double[] Right { get; } = system.NewVector();

        public double[] Solution { get; } = system.NewVector();

        public double[] Scratch { get; } = system.NewVector();

        public void Relax(int sweeps, bool forward)
        {
            for (int sweep = 0; sweep < sweeps; sweep++)
            {
                system.Relax(Solution, Right, forward);
            }
        }
    }
}
