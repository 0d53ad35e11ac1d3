namespace IdfRaster.Methods;

/// <summary>
/// The depths that a set of maps holds in one cell. Between them, the logarithm of the depth is linear in that of the duration,
/// and the depth is linear in Gumbel's variate. Nothing lies beyond them.
/// </summary>
/// <param name="Axes">What was mapped.</param>
/// <param name="Depths">In mm, for each of its pairs.</param>
internal sealed record MappedDepths(IdfAxes Axes, double[] Depths)
{
    /// <summary>In mm, or NaN outside the axes.</summary>
    public double At(Duration duration, ReturnPeriod period) => At(RowsOf(duration), ColumnsOf(period));

    /// <summary>For each of these axes' pairs.</summary>
    public double[] At(IdfAxes asked)
    {
        Neighbours?[] columns = [.. asked.Periods.Select(ColumnsOf)];
        double[] depths = new double[asked.Pairs.Count];
        for (int row = 0; row < asked.Durations.Count; row++)
        {
            var rows = RowsOf(asked.Durations[row]);
            for (int column = 0; column < columns.Length; column++)
            {
                depths[(row * columns.Length) + column] = At(rows, columns[column]);
            }
        }

        return depths;
    }

    /// <summary>The mapped values on each side of one, and its share of the way. A mapped one is its own neighbour.</summary>
    private static Neighbours Between<T>(IReadOnlyList<T> mapped, T asked, Func<T, double> scale)
    {
        double at = scale(asked);
        int upper = 0;
        while (upper < mapped.Count - 1 && scale(mapped[upper]) < at)
        {
            upper++;
        }

        double high = scale(mapped[upper]);
        if (upper == 0 || high <= at)
        {
            return new(upper, upper, 0);
        }

        double low = scale(mapped[upper - 1]);
        return new(upper - 1, upper, (at - low) / (high - low));
    }

    private Neighbours? RowsOf(Duration duration) =>
        Axes.Minutes.Contains(duration.Minutes) ? Between(Axes.Durations, duration, mapped => Math.Log(mapped.Minutes)) : null;

    private Neighbours? ColumnsOf(ReturnPeriod period) =>
        Axes.Years.Contains(period.Years) ? Between(Axes.Periods, period, mapped => mapped.GumbelVariate) : null;

    private double At(Neighbours? rows, Neighbours? columns)
    {
        if (rows is null || columns is null)
        {
            return double.NaN;
        }

        double Cell(int row, int column) => Depths[(row * Axes.Periods.Count) + column];
        double InRow(int row) => double.Lerp(Cell(row, columns.Lower), Cell(row, columns.Upper), columns.Share);

        double shorter = InRow(rows.Lower);
        return shorter * Math.Pow(InRow(rows.Upper) / shorter, rows.Share);
    }

    private sealed record Neighbours(int Lower, int Upper, double Share);
}
