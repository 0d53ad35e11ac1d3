using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace IdfRaster.Cli.Tests.Atlas;

[Collection(SampleAtlas.Collection)]
public sealed class ContoursTests(SampleAtlas sample) : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("isoyetas.gpkg")]
    [InlineData("isoyetas.shp")]
    [InlineData("isoyetas.geojson")]
    [InlineData("isoyetas.kml")]
    public void Isohyets_of_a_plane_lie_where_it_has_their_values(string name)
    {
        Tool.Run("contours", Plane(), "--interval", "20", "--out", folder[name]).Succeeds();

        // Without LIBKML, GDAL's programs read no field of a KML but its label.
        bool hasOnlyLabel = name == "isoyetas.kml" && !GdalPrograms.Run("ogr2ogr --formats").Contains("LIBKML");
        string value = hasOnlyLabel ? "CAST(Name AS REAL) AS value" : "value";
        var lines = Rows(folder[name], $"{value}, ST_MinX(geometry) AS west, ST_MaxX(geometry) AS east");
        Assert.Equal([20, 40], lines.Select(line => (double)line["value"]!));
        Assert.All(lines, line => Assert.Equal(-100 + (((double)line["value"]! - 10) / 10), (double)line["west"]!, 1e-5));
        Assert.All(lines, line => Assert.Equal((double)line["west"]!, (double)line["east"]!, 1e-5));
        Assert.Contains("(String) = 20", GdalPrograms.Run("ogrinfo -al", folder[name]));
    }

    [Fact]
    public void Bands_share_out_the_raster_at_the_levels()
    {
        var run = Tool.Run("contours", Plane(), "--levels", "40,20,900", "--bands", "--out", folder["bands.gpkg"]).Succeeds();

        var bands = Rows(folder["bands.gpkg"], "min, max, label, ST_Area(geometry) AS area");
        Assert.Equal([(15, 20), (20, 40), (40, 55)], bands.Select(band => ((double)band["min"]!, (double)band["max"]!)));
        Assert.Equal(["≤ 20", "20 – 40", "> 40"], bands.Select(band => (string)band["label"]!));
        Assert.Equal([3, 6, 6], bands.Select(band => Math.Round((double)band["area"]!, 4)));
        Assert.Contains("no contour: 900", run.Error);
    }

    [Fact]
    public void Scale_and_offset_are_applied_and_nodata_makes_no_contours()
    {
        string stored = folder.GeoTiff("stored.tif", -100, 20, 1, [10, 20, 30], [10, 20, 30], [-9999, -9999, -9999]);
        GdalPrograms.Run("gdal_translate -q -a_scale 2 -a_offset 100", stored, folder["scaled.tif"]);
        Tool.Run("contours", folder["scaled.tif"], "--interval", "25", "--out", folder["lines.gpkg"]).Succeeds();

        var lines = Rows(folder["lines.gpkg"], "value, ST_MinY(geometry) AS south");
        Assert.Equal([125, 150], lines.Select(line => (double)line["value"]!));
        Assert.All(lines, line => Assert.Equal(21, (double)line["south"]!, 1e-6));
    }

    [Fact]
    public void Bands_of_a_map_follow_its_legend_are_valid_and_carry_its_notice()
    {
        string layer = sample.Layer("depth_60min_T100");
        Tool.Run("contours", layer, "--bands", "--out", folder["bands.gpkg"]).Succeeds();

        var bands = Rows(
            folder["bands.gpkg"],
            "min, max, unit, notice, ST_IsValid(geometry) AS valid, ST_Area(geometry) AS area, "
            + FormattableString.Invariant(
                $"ST_Contains(geometry, MakePoint({SampleAtlas.Longitude}, {SampleAtlas.Latitude})) AS holds"));
        Assert.Subset(
            StyleFile.Classes(layer).Select(entry => entry.Limit).ToHashSet(),
            bands.Skip(1).Select(band => (double)band["min"]!).ToHashSet());
        Assert.All(
            bands, band => Assert.Equal(
                (1, "mm", SampleAtlas.Notice), ((int)band["valid"]!, (string)band["unit"]!, (string)band["notice"]!)));
        Assert.Equal(6, bands.Sum(band => (double)band["area"]!), 1e-4);
        var holder = bands.Single(band => (int)band["holds"]! == 1);
        Assert.InRange(sample.ValueOf("depth_60min_T100"), (double)holder["min"]!, (double)holder["max"]!);
    }

    [Fact]
    public void A_rasters_own_style_is_never_replaced()
    {
        string style = folder.Write("plane.qml", "the raster's");
        Tool.Run("contours", Plane(), "--out", folder["plane.gpkg"], "--overwrite").Succeeds();

        Assert.Equal("the raster's", File.ReadAllText(style));
    }

    [Theory]
    [InlineData("a.dxf", "", ".gpkg, .shp, .geojson or .kml")]
    [InlineData("a.gpkg", "--interval 0", "above 0")]
    [InlineData("a.gpkg", "--interval 0.001", "at most 500 levels")]
    [InlineData("a.gpkg", "--interval 5 --levels 20", "Give only one")]
    [InlineData("a.gpkg", "--levels 500", "run from 15 to 55")]
    [InlineData("a.gpkg", "--levels veinte", "'veinte' is not a number")]
    public void Wrong_usage_is_refused_and_writes_nothing(string name, string options, string phrase)
    {
        Tool.Run(
            ["contours", Plane(), "--out", folder["out/" + name], .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)])
            .IsRefused(phrase);

        Assert.False(Directory.Exists(folder["out"]));
    }

    /// <summary>10 mm at 100 W, and 10 mm more with each degree east.</summary>
    [Fact]
    public void Bands_in_a_KML_are_filled_with_their_own_colours()
    {
        using var files = new Reading.Case("kml-bands-unfilled");
        files.Run("contours lluvia.asc --assume-crs EPSG:4326 --levels 55,65,75 --bands --out out.kml").Succeeds();
        XNamespace kml = "http://www.opengis.net/kml/2.2";
        var styles = XElement.Parse(File.ReadAllText(files["out.kml"])).Descendants(kml + "Style").ToList();
        string[] Colours(string part) =>
            [.. styles.Select(style => style.Element(kml + part)!.Element(kml + "color")!.Value.ToUpperInvariant())];

        // GDAL writes the outline, in KML's order of opacity, blue, green and red.
        Assert.Equal(Colours("LineStyle").Select(colour => "C0" + colour[2..]), Colours("PolyStyle"));
        Assert.Equal(4, Colours("PolyStyle").Distinct().Count());
        Assert.Empty(styles.Descendants(kml + "fill"));
    }

    private string Plane() =>
        folder.GeoTiff("plane.tif", -100, 20, 1, [15, 25, 35, 45, 55], [15, 25, 35, 45, 55], [15, 25, 35, 45, 55]);

    /// <summary>Asks GDAL's SQL for columns of each feature.</summary>
    private List<JsonNode> Rows(string file, string columns)
    {
        GdalPrograms.Run("ogr2ogr -nln shapes", folder["copy.geojson"], file);
        string json = GdalPrograms.Run(
            "ogr2ogr -f GeoJSON -dialect sqlite /vsistdout/", folder["copy.geojson"], "-sql", $"SELECT {columns} FROM shapes");
        return [.. JsonNode.Parse(json)!["features"]!.AsArray().Select(feature => feature!["properties"]!)];
    }
}
