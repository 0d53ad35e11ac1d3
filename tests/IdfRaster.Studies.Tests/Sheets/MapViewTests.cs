using IdfRaster.Gis.Gdal;
using IdfRaster.Grids;
using IdfRaster.Studies.Sheets;
using SkiaSharp;

namespace IdfRaster.Studies.Tests.Sheets;

public sealed class MapViewTests
{
    /// <summary>
    /// On WGS 84, Web Mercator's metre at 60 N is cos 60 / sqrt(1 - e2 sin2 60) = 0.50126 true metres along the parallel.
    /// </summary>
    [Fact]
    public void The_scale_is_in_true_metres_not_the_projections()
    {
        var view = new MapView(
            SKRect.Create(500, 400), new Extent(0, 8_349_738, 100_000, 8_449_738),
            Crs.Parse("EPSG:3857", Message.Verbatim("crs")));

        Assert.Equal(0.50126, view.MetresPerPoint / (view.Pixels.CellWidth * MapView.PixelsPerPoint), 0.0002);
        Assert.Equal(0, view.North, 0.01);
    }

    /// <summary>
    /// EPSG:6372's meridians converge by 0.3995 degrees for each degree from 102 W, the sine of its mean parallel.
    /// </summary>
    [Fact]
    public void North_leans_towards_the_central_meridian()
    {
        var lambert = Crs.Parse("EPSG:6372", Message.Verbatim("crs"));
        var (x, y) = Projection.Between(Crs.Wgs84, lambert).Apply(-89, 20);
        var view = new MapView(SKRect.Create(500, 400), new Extent(x, y, x, y).Grow(100_000), lambert);

        Assert.Equal(-13 * 0.3995, view.North, 0.02);
    }

    [Theory]
    [InlineData(-100 * 3600, 7200, "100° W")]
    [InlineData((20 * 3600) + 1800, 1800, "20°30′ E")]
    [InlineData(-75, 15, "0°01′15″ W")]
    [InlineData(0, 3600, "0°")]
    [InlineData(-180 * 3600, 3600, "180°")]
    public void Angles_have_as_many_parts_as_the_step_needs(int seconds, int step, string text) =>
        Assert.Equal(text, Graticule.AngleText(seconds, step, "E", "W"));

    [Fact]
    public void Wrapped_text_fits_its_room_and_loses_no_letter()
    {
        var (random, lettering) = (new Random(6), new Lettering(7, SKColors.Black));
        for (int trial = 0; trial < 100; trial++)
        {
            string text = random.GetString("Wmiñó_.     ", random.Next(1, 300)) + random.GetString("Wm", random.Next(60));
            float room = random.Next(20, 300);
            var lines = lettering.Wrap(text, room);

            Assert.All(lines, line => Assert.True(lettering.Width(line) <= room + 0.01));
            Assert.Equal(text.Replace(" ", ""), string.Concat(lines).Replace(" ", ""));
        }
    }
}
