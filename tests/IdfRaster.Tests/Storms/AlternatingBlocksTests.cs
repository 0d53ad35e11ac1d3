using IdfRaster.Storms;

namespace IdfRaster.Tests.Storms;

public class AlternatingBlocksTests
{
    [Theory]
    [InlineData(0.5, new double[] { 2, 4, 6, 5, 3, 1 })]
    [InlineData(0.0, new double[] { 6, 5, 4, 3, 2, 1 })]
    [InlineData(1.0, new double[] { 1, 2, 3, 4, 5, 6 })]
    [InlineData(0.3, new double[] { 3, 6, 5, 4, 2, 1 })]
    public void Blocks_fall_away_on_both_sides_of_the_peak(double peak, double[] expected) =>
        Assert.Equal(expected, AlternatingBlocks.Arrange([6, 5, 4, 3, 2, 1], peak));

    [Fact]
    public void An_odd_count_peaks_in_the_middle() =>
        Assert.Equal([1, 3, 5, 4, 2], AlternatingBlocks.Arrange([5, 4, 3, 2, 1], 0.5));

    [Fact]
    public void The_first_increments_always_stand_together()
    {
        var random = new Random(7);
        for (int trial = 0; trial < 300; trial++)
        {
            double[] ranks = [.. Enumerable.Range(1, random.Next(1, 40)).Select(rank => (double)rank)];
            double[] blocks = AlternatingBlocks.Arrange(ranks, random.NextDouble());
            Assert.Equal(ranks, blocks.Order());
            foreach (double rank in ranks)
            {
                int span = Array.FindLastIndex(blocks, b => b <= rank) - Array.FindIndex(blocks, b => b <= rank) + 1;
                Assert.Equal(rank, span);
            }
        }
    }
}
