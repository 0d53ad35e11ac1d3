using IdfRaster.Methods;

namespace IdfRaster.Storms;

/// <summary>A design storm: the depth in mm of each of its equal steps.</summary>
internal sealed record Hyetograph(Duration Step, IReadOnlyList<double> Depths)
{
    /// <summary>The totals are rounded before they are cut into blocks, so that the blocks still add up as written.</summary>
    public const int Decimals = 4;

    public double Total => Math.Round(Depths.Sum(), Decimals);

    public double Minutes => StartOf(Depths.Count);

    public double PeakIntensity => Step.IntensityOf(Depths.Max());

    /// <summary>One step, two steps, and so on up to the whole storm.</summary>
    public static Duration[] Durations(Duration whole, Duration step)
    {
        double count = Math.Round(whole.Minutes / step.Minutes);
        if (count < 1 || Math.Abs((count * step.Minutes) - whole.Minutes) > 1e-6)
        {
            throw new InputException(HyetographMessages.NotWholeSteps(whole, step));
        }

        if (count > IdfAxes.MaxPairs)
        {
            throw new InputException(HyetographMessages.TooManySteps(count, IdfAxes.MaxPairs));
        }

        return [.. Enumerable.Range(1, (int)count).Select(steps => Duration.FromMinutes(Math.Round(steps * step.Minutes, 9)))];
    }

    /// <summary>Builds the storm by alternating blocks from the design depths of <see cref="Durations"/>.</summary>
    public static Hyetograph From(IReadOnlyList<double> totals, Duration step, double peak, WarningLog warnings)
    {
        // No part of a storm can hold more than the whole, so where the curve falls the longer duration's depth governs.
        double[] rising = [.. totals.Select(total => Math.Round(total, Decimals))];
        int lowered = 0;
        for (int i = rising.Length - 2; i >= 0; i--)
        {
            if (rising[i] > rising[i + 1])
            {
                rising[i] = rising[i + 1];
                lowered++;
            }
        }

        warnings.Add("storm-capped", HyetographMessages.Capped(lowered, MethodCatalogue.DefaultName), lowered);
        double[] blocks = [.. AlternatingBlocks.Increments(rising).Select(block => Math.Round(block, Decimals))];
        return new Hyetograph(step, AlternatingBlocks.Arrange(blocks, peak));
    }

    /// <summary>The minutes from the storm's start to a block's.</summary>
    public double StartOf(int block) => Math.Round(block * Step.Minutes, 9);

    /// <summary>The depth in mm that has fallen by the end of each block.</summary>
    public IEnumerable<double> Cumulative()
    {
        double sum = 0;
        foreach (double depth in Depths)
        {
            sum += depth;
            yield return Math.Round(sum, Decimals);
        }
    }
}
