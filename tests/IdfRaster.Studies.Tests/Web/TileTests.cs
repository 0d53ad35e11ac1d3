using System.IO.Compression;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;
using IdfRaster.Studies.Web;

namespace IdfRaster.Studies.Tests.Web;

public sealed class TileTests
{
    /// <summary>An intensity is derived from its depth, and a GeoTIFF rounds each of the two by up to 2^-14.</summary>
    private const double MostError = 0.001 - (2.0 / (1 << 14));

    private static readonly TileCoding Rain = CodingOf("depth");

    /// <summary>From a smooth field to noise over seven powers of ten, with gaps from none to nearly all.</summary>
    [Theory]
    [InlineData(0, 0, 256, 256)]
    [InlineData(0.002, 0, 256, 256)]
    [InlineData(0.01, 0.2, 255, 131)]
    [InlineData(0.3, 0.02, 17, 256)]
    [InlineData(14, 0.2, 256, 256)]
    [InlineData(14, 0.97, 256, 1)]
    public void Rain_comes_back_within_a_tenth_of_a_percent_and_gaps_stay_gaps(double noise, double gaps, int width, int height)
    {
        var packer = new TilePacker();
        foreach (var random in Enumerable.Range(6, 4).Select(seed => new Random(seed)))
        {
            double[] values = Field(random, noise, gaps, width, height);
            ushort[] codes = new ushort[Tile.Cells];

            Assert.Equal(values.Count(double.IsFinite), Rain.Encode(values, width, codes));
            ushort[] unpacked = Unpack(packer.Pack(codes));
            Assert.DoesNotContain(Enumerable.Range(0, Tile.Cells), cell =>
            {
                var (row, column) = Math.DivRem(cell, Tile.Side);
                double value = row < height && column < width ? values[(row * width) + column] : double.NaN;
                return double.IsNaN(value) ? unpacked[cell] != 0 : !(ErrorOf(unpacked[cell], value, Rain) < MostError);
            });
        }
    }

    [Fact]
    public void A_pair_of_bounds_comes_back_within_four_tenths_of_a_percent()
    {
        var random = new Random(3);
        var coding = TileCoding.OfRatios;
        double[] values = [.. Field(random, 0.01, 0, Tile.Side, Tile.Side), .. Field(random, 0.1, 0, Tile.Side, Tile.Side)];
        ushort[] codes = new ushort[2 * Tile.Cells];
        coding.Encode(values.AsSpan(0, Tile.Cells), Tile.Side, codes.AsSpan(0, Tile.Cells));
        coding.Encode(values.AsSpan(Tile.Cells), Tile.Side, codes.AsSpan(Tile.Cells));

        ushort[] unpacked = Unpack(new TilePacker().Pack(codes));
        Assert.InRange(unpacked.Zip(values, (code, value) => ErrorOf(code, value, coding)).Max(), 0, 0.00401);
    }

    [Fact]
    public void Flags_and_the_ends_of_the_range_come_back_exactly()
    {
        var random = new Random(4);
        var coding = CodingOf("quality");
        double[] kinds = [0, 1, 2, 4, 7, 128, -32767, -32760, 32760, 32767];
        double[] values = random.GetItems(kinds, Tile.Cells);
        ushort[] codes = new ushort[Tile.Cells];
        coding.Encode(values, Tile.Side, codes);

        Assert.Equal(values, Unpack(new TilePacker().Pack(codes)).Select(code => code - 32768.0));
    }

    /// <summary>Otherwise a zone of 40 mm would be speckled with the classes on both sides of 40.</summary>
    [Fact]
    public void A_zone_of_one_value_keeps_one_value_up_to_its_edge()
    {
        double[] values = [.. Enumerable.Range(0, Tile.Cells).Select(cell => cell % 256 > cell / 300 ? 40 : 43.21)];
        ushort[] codes = new ushort[Tile.Cells];
        Rain.Encode(values, Tile.Side, codes);

        Assert.Equal(2, Unpack(new TilePacker().Pack(codes)).Distinct().Count());
    }

    [Theory]
    [InlineData(3840, 2220, 56 * 2.51e6, 0, 4)]
    [InlineData(7680, 4440, 56 * 10e6, 1, 5)]
    [InlineData(115_200, 66_600, 56 * 2.26e9, 5, 9)]
    [InlineData(256, 100, 1e4, 0, 0)]
    public void The_national_grid_keeps_every_cell_and_finer_ones_are_averaged(
        int width, int height, double values, int finest, int top)
    {
        var pyramid = new TilePyramid(new Grid(0, 0, 1, 1, width, height), values);

        Assert.Equal((finest, top), (pyramid.BaseLevel, pyramid.TopLevel));
    }

    private static TileCoding CodingOf(string quantity) =>
        TileCoding.For(new ManifestLayer("a.tif", quantity, 60, 10, "mm", 0.001, 10_000, 1, 1, 1));

    private static double ErrorOf(ushort code, double value, TileCoding coding) =>
        Math.Abs((Math.Exp((code - 32768) * coding.Step) / value) - 1);

    /// <summary>Waves and noise in the logarithm.</summary>
    private static double[] Field(Random random, double noise, double gaps, int width, int height)
    {
        double across = 0.02 + (random.NextDouble() / 10);
        double down = 0.02 + (random.NextDouble() / 10);
        double LogarithmAt(int cell) =>
            2 + Math.Sin(cell % width * across) + Math.Cos(cell / width * down) + (noise * (random.NextDouble() - 0.5));
        return [.. Enumerable.Range(0, width * height)
            .Select(cell => random.NextDouble() < gaps ? double.NaN : Math.Exp(LogarithmAt(cell)))];
    }

    /// <summary>Reads a cell at a time, as the page does.</summary>
    private static ushort[] Unpack(byte[] packed)
    {
        using var inflated = new MemoryStream();
        new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress).CopyTo(inflated);
        byte[] bytes = inflated.ToArray();
        ushort[] codes = [.. bytes.Zip(bytes[(bytes.Length / 2)..], (low, high) => (ushort)(low + (256 * high) - 128))];
        foreach (int reach in new[] { 1, Tile.Side })
        {
            for (int cell = reach; cell < codes.Length; cell++)
            {
                codes[cell] += codes[cell - reach];
            }
        }

        return codes;
    }
}
