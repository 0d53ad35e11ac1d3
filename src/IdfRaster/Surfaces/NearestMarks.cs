namespace IdfRaster.Surfaces;

/// <summary>
/// Finds each node's nearest mark by Danielsson's distance transform: in sweeps over the lattice, a node tries the marks
/// that are nearest to its neighbours.
/// </summary>
internal sealed class NearestMarks(Lattice lattice, Isohyet.Mark[] marks)
{
    public int[] Find()
    {
        int[] owners = new int[lattice.Count];
        Span<double> weights = stackalloc double[9];
        for (int mark = 0; mark < marks.Length; mark++)
        {
            int first = lattice.Weigh(marks[mark].X, marks[mark].Y, weights);
            for (int i = 0; i < 9; i++)
            {
                Offer(owners, first + (i / 3 * lattice.Across) + (i % 3), mark);
            }
        }

        int rows = lattice.Rows + 2;
        for (int step = 0; step < 2 * rows; step++)
        {
            int row = step < rows ? step : (2 * rows) - 1 - step;
            SweepRow(owners, row * lattice.Across, Math.Clamp(step < rows ? row - 1 : row + 1, 0, rows - 1) * lattice.Across);
        }

        return owners;
    }

    private void SweepRow(int[] owners, int start, int lastStart)
    {
        for (int column = 0; column < lattice.Across; column++)
        {
            Offer(owners, start + column, owners[lastStart + column]);
            Offer(owners, start + column, owners[start + Math.Max(0, column - 1)]);
        }

        for (int column = lattice.Across - 2; column >= 0; column--)
        {
            Offer(owners, start + column, owners[start + column + 1]);
        }
    }

    private void Offer(int[] owners, int node, int mark)
    {
        if (owners[node] == mark)
        {
            return;
        }

        var (x, y) = lattice.PlaceOf(node);
        if (SquaredDistance(x, y, mark) < SquaredDistance(x, y, owners[node]))
        {
            owners[node] = mark;
        }
    }

    private double SquaredDistance(double x, double y, int mark)
    {
        var (east, north) = (x - marks[mark].X, y - marks[mark].Y);
        return (east * east) + (north * north);
    }
}
