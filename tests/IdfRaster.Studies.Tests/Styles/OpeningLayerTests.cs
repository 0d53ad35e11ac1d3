using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Tests.Styles;

public sealed class OpeningLayerTests
{
    private static readonly (double Years, double Growth)[] Periods =
        [(2, 1), (5, 1.5), (10, 1.9), (25, 2.4), (50, 2.9), (100, 3.4)];

    [Fact]
    public void Whatever_the_spread_of_the_rain_it_opens_on_a_daily_depth_with_several_classes_that_are_not_all_dark()
    {
        var random = new Random(28);
        for (int trial = 0; trial < 300; trial++)
        {
            var layers = Layers(20 + (200 * random.NextDouble()), 0.1 + (0.5 * random.NextDouble()));
            var opening = OpeningLayer.Of(Theme.Of(layers, Language.English));
            var (layer, legend) = (opening.Layer, opening.Legend);

            Assert.Equal((Theme.Depth, 1440), (layer.Quantity, layer.DurationMin));
            Assert.InRange(legend.ClassOf(layer.Max) - legend.ClassOf(layer.Min) + 1, 4, 12);
            Assert.InRange((double)legend.ClassOf(layer.Min) / legend.Classes.Count, 0, 0.34);
        }
    }

    [Theory]
    [InlineData(0.5, 2)]
    [InlineData(0.1, 12)]
    public void Return_periods_share_a_legend_only_where_it_shows_a_pattern(double spread, int legends) =>
        Assert.Equal(legends, Theme.Of(Layers(75, spread), Language.English).Select(theme => theme.Legend).Distinct().Count());

    /// <summary>Depths that are spread evenly, to this share either side of their mean.</summary>
    private static ManifestLayer[] Layers(double daily, double spread) =>
    [
        .. from minutes in new[] { 60.0, 1440 }
           from period in Periods
           let mean = daily * period.Growth * (minutes == 60 ? 0.4 : 1)
           select new ManifestLayer(
               $"{minutes}_{period.Years}.tif", Theme.Depth, minutes, period.Years, "mm",
               mean * (1 - spread), mean * (1 + spread), mean, mean * spread / Math.Sqrt(3), 1000),
    ];
}
