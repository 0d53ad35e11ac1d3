using System.Numerics;
using IdfRaster.Arithmetic;

namespace IdfRaster.Grids;

/// <summary>The exact statistics and the histogram of a layer's stored values, gathered tile by tile.</summary>
/// <param name="range">The least and the greatest value, which must be known first to place the buckets.</param>
internal sealed class LayerStatistics(Interval range)
{
    public const int Buckets = 256;

    /// <summary>
    /// Neighbouring cells share a bucket. Several copies of each counter keep them from waiting on one another.
    /// </summary>
    private const int Copies = 8;

    private readonly long[] counters = new long[Buckets * Copies];

    // Sums are of the distance from the least value, which keeps the deviation of a nearly level layer accurate.
    private double sum;
    private double sumOfSquares;

    public Interval Range => range;

    public long Count { get; private set; }

    public double Mean => range.Least + (sum / Count);

    /// <summary>The population deviation, as GDAL reports it.</summary>
    public double Deviation => Math.Sqrt(Math.Max(0, (sumOfSquares / Count) - (sum / Count * (sum / Count))));

    /// <summary>Counts in equal buckets from the least value to the greatest.</summary>
    public long[] Histogram => [.. counters.Chunk(Copies).Select(copies => copies.Sum())];

    public void Add(ReadOnlySpan<float> values)
    {
        float least = (float)range.Least;
        float scale = range.Most > range.Least ? (float)(Buckets / (range.Most - range.Least)) : 0;
        var lanes = Vector<int>.Indices & new Vector<int>(Copies - 1);
        Span<int> slots = stackalloc int[Vector<int>.Count];
        Vector<double> sums = default, squares = default;
        int cell = 0;
        for (; cell + Vector<float>.Count <= values.Length; cell += Vector<float>.Count)
        {
            var group = new Vector<float>(values[cell..]);
            var low = Vector.WidenLower(group) - new Vector<double>(least);
            var high = Vector.WidenUpper(group) - new Vector<double>(least);
            sums += low + high;
            squares += (low * low) + (high * high);
            var buckets = Vector.ConvertToInt32Native((group - new Vector<float>(least)) * scale);
            ((Vector.Min(buckets, new Vector<int>(Buckets - 1)) * Copies) + lanes).CopyTo(slots);
            foreach (int slot in slots)
            {
                counters[slot]++;
            }
        }

        sum += Vector.Sum(sums);
        sumOfSquares += Vector.Sum(squares);
        foreach (float value in values[cell..])
        {
            double distance = (double)value - least;
            sum += distance;
            sumOfSquares += distance * distance;
            counters[Math.Min((int)((value - least) * scale), Buckets - 1) * Copies]++;
        }

        Count += values.Length;
    }
}
