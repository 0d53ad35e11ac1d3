using IdfRaster.Grids;
using IdfRaster.Studies.Sheets;
using NetTopologySuite.Geometries;

namespace IdfRaster.Studies.Tests.Sheets;

public sealed class MainlandTests
{
    private static readonly Extent Grid = new(-1000, -1000, 1000, 1000);

    [Theory]
    [InlineData(110, 10, 0)]
    [InlineData(500, 10, 1)]
    [InlineData(500, 60, 0)]
    public void Only_a_part_that_is_small_and_far_is_left_out(double west, double side, int leftOut)
    {
        var mainland = Mainland.Of([new MultiPolygon([Square(0, 0, 100), Square(west, 0, side)])], Grid);

        Assert.Equal(leftOut, mainland.FarParts.Count);
        Assert.Equal(leftOut == 0 ? west + side : 100, mainland.Extent.East);
        Assert.Equal(leftOut * 100 / 10_100.0, mainland.FarShare, 1e-9);
    }

    [Fact]
    public void A_feature_of_its_own_is_framed_however_small_and_far() =>
        Assert.Equal(510, Mainland.Of([Square(0, 0, 100), Square(500, 0, 10)], Grid).Extent.East);

    [Fact]
    public void Every_part_is_framed_or_is_said_to_be_left_out()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 200; trial++)
        {
            double Side() => 1 + (200 * Math.Pow(random.NextDouble(), 4));
            int Corner() => random.Next(-900, 700);
            Polygon[] parts = [.. Enumerable.Range(0, 5).Select(_ => Square(Corner(), Corner(), Side()))];

            var (frame, far, share) = Mainland.Of([new MultiPolygon(parts)], Grid);
            var framed = new Envelope(frame.West, frame.East, frame.South, frame.North);
            Assert.All(parts.Except(far), part => Assert.True(framed.Contains(part.EnvelopeInternal)));
            Assert.InRange(share, 0, 0.1);
        }
    }

    private static Polygon Square(double west, double south, double side) =>
        (Polygon)GeometryFactory.Default.ToGeometry(new Envelope(west, west + side, south, south + side));
}
