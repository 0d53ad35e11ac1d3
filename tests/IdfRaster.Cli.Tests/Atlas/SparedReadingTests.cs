using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;
using IdfRaster.Grids;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Styles;
using IdfRaster.Studies.Web;

namespace IdfRaster.Cli.Tests.Atlas;

/// <summary>An atlas does not read the parts of a layer that it has no use for, and must miss nothing by that.</summary>
[Collection(SampleAtlas.Collection)]
public sealed class SparedReadingTests(SampleAtlas sample) : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>The grid has 300 by 200 cells, so two tiles. The first layer has data in the eastern one alone.</summary>
    [Fact]
    public void A_layer_gets_the_tiles_that_the_first_one_lacks()
    {
        string corner = folder.GeoJson("corner.geojson", ("", GdalPrograms.Box(-100.3, 20, -100, 21)));
        var first = LayerOf(sample.WriteOneRain(folder["corner"], "--mask", corner, "--bbox", "-103,20,-100,22"));
        var pyramid = new TilePyramid(new MapFolder(sample.Maps).Grid, 1);
        var finest = TileCutter.DataFirst(pyramid, first, default);
        using var output = OutputFolder.Open(folder["atlas"], AtlasFiles.Record, overwrite: false, [], new());
        var cutter = new TileCutter(pyramid, output);
        int shown = 0;

        Assert.Equal(["0_1_0", "0_0_0"], finest.Select(tile => tile.Name));
        Assert.Equal(["0_1_0", "1_0_0"], cutter.Write(first, finest, null, default).Names);
        var whole = cutter.Write(LayerOf(sample.Maps), finest, (_, values) => shown += values.Length, default);
        Assert.Equal(["0_0_0", "0_1_0", "1_0_0"], whole.Names);
        Assert.Equal(300 * 200, shown);
    }

    [Theory]
    [InlineData(0.007)]
    [InlineData(0.023)]
    [InlineData(0.09)]
    public void A_narrowed_lookup_gives_the_same_values(double pixel)
    {
        var maps = new MapFolder(sample.Maps);
        var pixels = new Grid(-103.2, 22.1, pixel, pixel, (int)(3.4 / pixel), (int)(2.3 / pixel));
        var lookup = new CellLookup(pixels, pixels.All, maps.Crs, maps.Grid, maps.Crs);
        using var raster = LayerOf(sample.Maps).Open();
        double[] Values()
        {
            double[] buffer = new double[lookup.BufferLength];
            lookup.Read(raster, buffer);
            return Array.ConvertAll(lookup.Indexes.ToArray(), index => index < 0 ? double.NaN : buffer[index]);
        }

        for (int index = 0; index < lookup.Indexes.Length; index++)
        {
            if (Math.Abs((index % pixels.Width) - (index / pixels.Width)) > pixels.Width / 3)
            {
                lookup.Indexes[index] = -1;
            }
        }

        double[] before = Values();
        lookup.Narrow();
        Assert.InRange(before.Distinct().Count(), 20, int.MaxValue);
        Assert.Equal(before, Values());
    }

    private static AtlasLayer LayerOf(string path)
    {
        var maps = new MapFolder(path);
        var layer = maps.RainLayers.First();
        return new AtlasLayer(Theme.Of([layer], Language.English)[0], () => maps.Open(layer));
    }
}
