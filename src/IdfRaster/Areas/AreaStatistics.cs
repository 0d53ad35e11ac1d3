namespace IdfRaster.Areas;

/// <summary>The least, mean and greatest value of one layer in one polygon. Each is NaN until a cell has data.</summary>
internal struct AreaStatistics
{
    private double least;
    private double most;
    private double weightedSum;

    /// <summary>The area that had data, in km².</summary>
    public double Area { get; private set; }

    public readonly double Min => Area > 0 ? least : double.NaN;

    public readonly double Max => Area > 0 ? most : double.NaN;

    public readonly double Mean => Area > 0 ? Math.Clamp(weightedSum / Area, least, most) : double.NaN;

    /// <summary>Adds cells, with NaN for no data, that each have this area inside the polygon.</summary>
    public void Add(ReadOnlySpan<double> values, double areaOfEach)
    {
        double low = Area > 0 ? least : double.MaxValue;
        double high = Area > 0 ? most : double.MinValue;
        double sum = 0;
        int count = 0;
        foreach (double value in values)
        {
            if (!double.IsNaN(value))
            {
                low = double.MinNative(low, value);
                high = double.MaxNative(high, value);
                sum += value;
                count++;
            }
        }

        least = low;
        most = high;
        weightedSum += sum * areaOfEach;
        Area += count * areaOfEach;
    }
}
