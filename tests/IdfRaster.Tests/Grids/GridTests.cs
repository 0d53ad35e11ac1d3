using IdfRaster.Arithmetic;
using IdfRaster.Grids;

namespace IdfRaster.Tests.Grids;

public class GridTests
{
    private static readonly Extent Mexico = new(-118.5, 14.5, -86.5, 33);

    [Fact]
    public void A_crop_has_the_same_centres_as_its_grid_to_the_last_bit()
    {
        var whole = new Grid(-118.5, 33, 1 / 120.0, 1 / 120.0, 3840, 2220);
        var crop = whole.Over(new Extent(-105.701, 18.95, -101.5, 22.749));
        Assert.Equal(new Window(1535, 1230, 505, 456), crop.Lattice);
        Assert.All(Enumerable.Range(0, 456), i =>
            Assert.Equal((whole.CentreX(1535 + i), whole.CentreY(1230 + i)), (crop.CentreX(i), crop.CentreY(i))));
    }

    [Fact]
    public void Mexico_at_one_arc_second_is_allowed_and_at_a_tenth_is_refused_with_its_size()
    {
        Assert.Equal(115_200L * 66_600, new Grid(-118.5, 33, 1 / 3600.0, 1 / 3600.0, 1, 1).Over(Mexico).Cells);
        var error = Assert.Throws<InputException>(() => new Grid(-118.5, 33, 1 / 36000.0, 1 / 36000.0, 1, 1).Over(Mexico));
        Assert.Contains("1,152,000 columns and 666,000 rows", error.Message);
    }

    [Fact]
    public void Compact_precision_stays_within_its_bound_and_keeps_order()
    {
        var random = new Random(6);
        float[] values = [.. Enumerable.Range(0, 20_000).Select(_ => (float)Math.Pow(10, (6 * random.NextDouble()) - 2)).Order()];
        float[] rounded = Array.ConvertAll(values, Precision.Compact.Round);
        Assert.All(values, (value, i) => Assert.InRange(rounded[i] / (double)value, 1 - 6.2e-5, 1 + 6.2e-5));
        Assert.Equal(rounded.Order(), rounded);
        Assert.Equal(values, Array.ConvertAll(values, Precision.Exact.Round));
    }

    [Fact]
    public void Halving_averages_the_cells_that_have_data()
    {
        var (tile, half) = (new float[Tile.Cells], new float[Tile.Cells]);
        Array.Fill(tile, Tile.NoData);
        new float[] { 1, 2, -4, Tile.NoData }.CopyTo(tile, 0);
        new float[] { 3, 6, 8, Tile.NoData }.CopyTo(tile, Tile.Side);
        Tile.Halve(tile, half, greatest: false, Precision.Exact);
        Assert.Equal([3, 2, Tile.NoData], half[..3]);
        Tile.Halve(tile, half, greatest: true, Precision.Exact);
        Assert.Equal([6, 8, Tile.NoData], half[..3]);
    }

    [Fact]
    public void Statistics_of_1_to_1001_are_those_of_a_uniform_series()
    {
        var statistics = new LayerStatistics(new Interval(1, 1001));
        foreach (float[] part in Enumerable.Range(1, 1001).Select(value => (float)value).Chunk(77))
        {
            statistics.Add(part);
        }

        Assert.Equal(501, statistics.Mean, 1e-9);
        Assert.Equal(Math.Sqrt(((1001.0 * 1001) - 1) / 12), statistics.Deviation, 1e-9);
        Assert.Equal(1001, statistics.Histogram.Sum());
        Assert.All(statistics.Histogram, count => Assert.InRange(count, 3, 4));
    }

    [Fact]
    public void Bilinear_reading_leaves_out_neighbours_without_data()
    {
        var patch = new Patch([10, 20, 30, float.NaN], new Window(0, 0, 2, 2));
        Assert.Equal(10, patch.Bilinear(0.5, 0.5));
        Assert.Equal(10, patch.Bilinear(0.1, 0.1));
        Assert.Equal(((10 * 9) + (20 * 3) + (30 * 3)) / 15f, patch.Bilinear(0.75, 0.75));
        Assert.Equal(float.NaN, patch.Bilinear(1.1, 1.1));
        Assert.Equal(float.NaN, patch.Bilinear(-0.1, 0.5));
        Assert.Equal(float.NaN, patch.Bilinear(double.NaN, 0.5));
    }

    [Fact]
    public void Polygons_that_share_an_edge_through_cell_centres_take_each_cell_once()
    {
        var grid = new Grid(0, 300, 1, 1, 300, 300);
        Outline[] halves = [new(grid, [([0, 300, 300, 0], [0, 0, 300, 0])]), new(grid, [([0, 300, 0, 0], [0, 300, 300, 0])])];
        foreach (var tile in grid.All.Tiles(Tile.Side))
        {
            var cells = halves.SelectMany(half => half.RunsIn(tile)).SelectMany(run => Enumerable.Range(run.Offset, run.Length))
                .ToList();
            Assert.Equal(tile.Cells, cells.Count);
            Assert.Equal(tile.Cells, cells.Distinct().Count());
        }
    }
}
