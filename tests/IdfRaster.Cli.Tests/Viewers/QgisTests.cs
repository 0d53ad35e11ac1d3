using System.Globalization;
using System.Text.Json.Nodes;
using IdfRaster.Cli.Tests.Atlas;
using static IdfRaster.Cli.Tests.Viewers.QgisScript;

namespace IdfRaster.Cli.Tests.Viewers;

[Trait("Category", "Viewer")]
[Collection(SampleAtlas.Collection)]
public sealed class QgisTests(SampleAtlas sample) : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [ViewerFact]
    public void A_moved_project_opens_grouped_styled_and_in_its_projection()
    {
        Directory.Move(sample.WriteMaps(folder["made here"], "--crs", "EPSG:6372", "--cell-size", "2km"), folder["moved"]);
        string layer = folder["moved/depth_60min_T100.tif"];
        var project = Open(folder["moved/maps.qgs"]);

        var layers = project["layers"]!.AsArray().Select(one => one!).ToList();
        Assert.Equal("EPSG:6372", (string)project["crs"]!);
        Assert.Equal(11, layers.Count(one => (bool)one["valid"]!));
        Assert.All(
            layers.Skip(1),
            one => Assert.Equal(("EPSG:6372", "singlebandpseudocolor"), ((string)one["crs"]!, (string)one["renderer"]!)));
        Assert.Equal(
            ("Intensity (mm/h)", "1 h"),
            ((string)project["tree"]![2]!["name"]!, (string)project["tree"]![2]!["children"]![1]!["name"]!));
        Assert.Equal(["Depth 1 h, T = 100 years"], Texts(project["shown"]).Skip(1));
        Assert.Equal(
            GdalPrograms.ValueAt(layer, SampleAtlas.Latitude, SampleAtlas.Longitude),
            (double)layers.Single(one => (string)one["name"]! == "Depth 1 h, T = 100 years")["value"]!,
            1e-6);
        Assert.StartsWith(SampleAtlas.Notice, (string)layers[1]["abstract"]!);
        Assert.Equal(ColourOf(layer), (string)project["colour"]!);
        Assert.Equal([SampleAtlas.WestName, SampleAtlas.EastName], Texts(layers[0]["labels"]));
        Assert.Contains($"{SampleAtlas.WestName}, {SampleAtlas.EastName}", (string)project["title"]!);
    }

    [ViewerFact]
    public void A_lone_layer_opens_coloured_with_units_in_its_legend()
    {
        string path = sample.Layer("intensity_10min_T10");
        var opened = Open(path);

        var layer = opened["layers"]![0]!;
        Assert.Equal(("EPSG:4326", "singlebandpseudocolor"), ((string)layer["crs"]!, (string)layer["renderer"]!));
        Assert.Equal(sample.ValueOf("intensity_10min_T10"), (double)layer["value"]!, 1e-6);
        Assert.Equal(
            StyleFile.Classes(path).Select(one => one.Label), layer["legend"]!.AsArray().Select(entry => (string)entry![0]!));
        Assert.Equal(ColourOf(path), (string)opened["colour"]!);
        Assert.Contains(SampleAtlas.WestName, (string)layer["note"]!);
        Assert.Contains(SampleAtlas.Notice, (string)layer["note"]!);
    }

    [ViewerFact]
    public void Flags_r_classified_copies_and_bands_are_drawn_in_the_same_colours()
    {
        string depth = sample.Layer("depth_60min_T100");
        Tool.Run("contours", depth, "--bands", "--out", folder["bands.gpkg"]).Succeeds();

        Assert.Equal(ColourOf(sample.Layer("quality")), (string)Open(sample.Layer("quality"))["colour"]!);
        Assert.Equal(ColourOf(sample.Layer("convectivity")), (string)Open(sample.Layer("convectivity"))["colour"]!);
        Assert.Equal(ColourOf(depth), (string)Open(sample.Layer("classified/depth_60min_T100"))["colour"]!);
        Assert.Equal(ColourOf(depth), (string)Open(folder["bands.gpkg"])["colour"]!);
    }

    [ViewerFact]
    public void Isohyets_open_labelled()
    {
        Tool.Run("contours", sample.Layer("depth_60min_T100"), "--levels", "45,100", "--out", folder["lines.shp"]).Succeeds();

        Assert.Equal(["45 mm", "100 mm"], Texts(Open(folder["lines.shp"])["layers"]![0]!["labels"]));
    }

    [ViewerFact]
    public void Isohyets_and_the_mask_both_keep_their_labels_in_a_users_own_project()
    {
        string depth = sample.Layer("depth_60min_T100");
        Tool.Run("contours", depth, "--levels", "45,100", "--out", folder["lines.gpkg"]).Succeeds();

        var project = Open(depth, folder["lines.gpkg"], Path.Combine(sample.Maps, "mask.geojson"));
        Assert.Equivalent(new[] { "45 mm", "100 mm", SampleAtlas.WestName, SampleAtlas.EastName }, Texts(project["drawn"]));
    }

    private static string ColourOf(string layer) => StyleFile.ColourAt(layer, SampleAtlas.Latitude, SampleAtlas.Longitude);

    private JsonNode Open(string path, params string[] added) => QgisScript.Run(
        "open_in_qgis.py",
        folder,
        [
            path, folder["picture.png"], SampleAtlas.Latitude.ToString(CultureInfo.InvariantCulture),
            SampleAtlas.Longitude.ToString(CultureInfo.InvariantCulture), .. added,
        ]);
}
