using IdfRaster.Studies.Sheets;
using IdfRaster.Surfaces;
using SkiaSharp;

namespace IdfRaster.Cli.Tests.Atlas;

public sealed class LocationMapTests
{
    private const string Red = "#ffc81e1e";
    private const string Home = "#fffffbe8";
    private const string LongRecord = "#ff082552";

    /// <summary>Sonora spans 26.3 to 32.5 N, so Navojoa, at 27.07 N, is an eighth of the way up it.</summary>
    [Fact]
    public void A_place_is_marked_on_its_state_with_the_gauges_in_view()
    {
        using var map = Draw(new LocationMap(new Position(27.07, -109.44), Language.Spanish)
        {
            Gauges =
            [
                new ListedGauge("near", new Position(30.3, -112.3)) { Years = 55 },
                new ListedGauge("far", new Position(19, -99)) { Years = 55 },
            ],
        });

        int[] state = RowsOf(map, Home);
        Assert.Equal(0.125, (state[^1] - RowsOf(map, Red).Average()) / (state[^1] - state[0]), 0.02);
        Assert.Equal(0.645, (state[^1] - RowsOf(map, LongRecord).Average()) / (state[^1] - state[0]), 0.02);
    }

    [Theory]
    [InlineData(52.5, 13.4)]
    [InlineData(-17.8, 179.9)]
    public void A_place_outside_every_outline_is_at_the_centre(double latitude, double longitude)
    {
        using var map = Draw(new LocationMap(new Position(latitude, longitude), Language.English));

        Assert.Empty(RowsOf(map, Home));
        Assert.Equal(map.Height / 2.0, RowsOf(map, Red).Average(), 4.0);
    }

    private static SKBitmap Draw(LocationMap map) => SKBitmap.Decode(map.ToPng());

    /// <summary>The row of each pixel of a colour, left of the key.</summary>
    private static int[] RowsOf(SKBitmap map, string colour)
    {
        var wanted = SKColor.Parse(colour);
        int width = map.Width;
        return [.. map.Pixels.Index()
            .Where(pixel => pixel.Item == wanted && pixel.Index % width < 0.73 * width)
            .Select(pixel => pixel.Index / width)];
    }
}
