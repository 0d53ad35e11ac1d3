using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using IdfRaster.Cli.Tests.Answers;
using IdfRaster.Cli.Tests.Atlas;

namespace IdfRaster.Cli.Tests.Packages;

[Collection(SamplePackage.Collection)]
public sealed class PackageTests(SamplePackage package)
{
    private const string Hazard = "depth_1440min_T100";

    private string GeoPackage => package["vectors.gpkg"];

    [Fact]
    public void It_holds_every_printed_layer_and_the_documents_as_the_study_has_them()
    {
        var printed = Directory.GetFiles(Path.Combine(package.Study, "atlas/sheets"), "*_T*.png")
            .Select(Path.GetFileNameWithoutExtension).ToList();

        Assert.InRange(printed.Count, 4, 8);
        Assert.All(printed, id => AssertSame($"maps/{id}.tif", $"rasters/{id}.tif"));
        Assert.All(printed, id => Assert.Contains($"{id}_bands", package.Layers));
        Assert.Subset(
            package.Layers.ToHashSet(), new HashSet<string> { "areas", "gauges", "lines_1", "mask", $"{Hazard}_isohyets" });
        AssertSame("atlas/atlas.pdf", "atlas.pdf");
        AssertSame("report.docx", "report.docx");
        Assert.Contains("package.zip", package.Run.Output);
        Assert.False(File.Exists(Path.Combine(package.Study, "atlas/package.zip")));
    }

    [Fact]
    public void Gdals_validators_accept_the_rasters_and_the_geopackage()
    {
        GdalPrograms.ValidateCogs(Directory.GetFiles(package["rasters"], "*.tif"));
        ProgramRun.Of(GdalPrograms.Python, "-m", "osgeo_utils.samples.validate_gpkg", "--extra", "--warning-as-error", GeoPackage)
            .Succeeds();
    }

    [Fact]
    public void Every_layer_is_in_the_maps_crs_with_valid_shapes_and_the_fields_that_the_dictionary_gives()
    {
        string script = Repository.File("tests/IdfRaster.Cli.Tests/Packages/read_layers.py");
        var found = JsonNode.Parse(ProgramRun.Of(GdalPrograms.Python, script, package[""]).Succeeds().Output)!;
        var listed = File.ReadLines(package["dictionary.csv"]).Skip(1).Select(line => line.Split(','))
            .ToLookup(cells => cells[0]);

        Assert.Equal(package.Layers, listed.Select(layer => layer.Key).Order());
        foreach (var (format, column) in new[] { ("geopackage", 1), ("shapefiles", 2) })
        {
            var layers = found[format]!.AsObject();
            Assert.Equal(
                package.Layers.Except(found["rasters"]!.AsObject().Select(one => one.Key)),
                layers.Select(one => one.Key).Order());
            Assert.All(layers, layer =>
            {
                Assert.Equal(("6372", true), ((string)layer.Value!["epsg"]!, (bool)layer.Value["valid"]!));
                Assert.Equal(
                    listed[layer.Key].Select(cells => $"{cells[column]} {cells[3]}"),
                    layer.Value["fields"]!.AsArray().Select(field => (string)field!));
            });
        }

        Assert.All(found["rasters"]!.AsObject(), raster => Assert.Equal("6372", (string)raster.Value!));
        Assert.Equal("UTF-8", File.ReadAllText(package["shapefiles/areas.cpg"]));
    }

    [Fact]
    public void The_areas_have_the_figures_of_zones_under_both_names()
    {
        var expected = Answer.Ask("zones --id cvegeo --polygons", package.Areas, package.Study).Csv()[1];
        var full = SamplePackage.Rows(GeoPackage, "areas").Single(row => (string)row["key"]! == "01002");
        var cut = SamplePackage.Rows(package["shapefiles/areas.shp"], "areas").Single(row => (string)row["key"]! == "01002");
        string intensity = package.Layers.First(id => id.StartsWith("intensity", StringComparison.Ordinal));

        Assert.Equal(("Peñón", "Peñón"), ((string)full["name"]!, (string)cut["name"]!));
        Assert.Equal(expected[$"{Hazard}_mean"], (double)full[$"{Hazard}_mean"]!);
        Assert.Equal(expected[$"{Hazard}_mean"], (double)cut["d24h100avg"]!, 1e-9);
        Assert.Equal(expected["depth_60min_T10_max"], (double)cut["d1h10max"]!, 1e-9);
        Assert.Equal(expected[$"{intensity}_min"], (double)full[$"{intensity}_min"]!, 0.02);
        Assert.Equal(expected["area_km2"], (double)full["area_km2"]!, 1.0);
    }

    [Fact]
    public void The_offices_classes_reach_every_form_of_their_layer_and_no_other_layer()
    {
        string[] labels =
            ["Muy bajo (≤ 100 mm)", "Bajo (100 – 125 mm)", "Medio (125 – 150 mm)", "Alto (150 – 400 mm)", "Muy alto (> 400 mm)"];
        string raster = package[$"rasters/{Hazard}.tif"];
        double[] limits = [100, 125, 150, 400, double.PositiveInfinity];
        var present = GdalPrograms.Cells(raster).Where(cell => cell > 0)
            .Select(cell => Array.FindIndex(limits, limit => cell <= limit)).Distinct().Order().ToList();
        string catalogue = File.ReadAllText(Path.Combine(package.Study, "atlas/web/catalogue.js"));

        Assert.InRange(present.Count, 2, 4);
        Assert.Equal(labels, StyleFile.Classes(raster).Select(entry => entry.Label));
        Assert.Equal(StyleFile.Classes(raster), StyleFile.Classes(Path.Combine(package.Study, $"maps/{Hazard}.tif")));
        Assert.Equal(
            present.Select(index => (index + 1, labels[index].Split(" (")[0], labels[index])),
            SamplePackage.Rows(GeoPackage, $"{Hazard}_bands")
                .Select(row => ((int)row["class"]!, (string)row["class_name"]!, (string)row["label"]!)));
        Assert.All(labels, label => Assert.Contains(label, Section(Hazard)));
        Assert.Contains("\"Muy alto (\\u003E 400)\"", catalogue);
        Assert.Contains($"\"opening\":\"{Hazard}\"", catalogue);
        Assert.Contains("24h T100=100,125,150,400", File.ReadAllText(Path.Combine(package.Study, "study.toml")));
        Assert.DoesNotContain("Muy bajo", Section("depth_1440min_T10") + Section("depth_60min_T100"));
    }

    [Fact]
    public void An_isohyet_lies_where_the_raster_has_its_value()
    {
        var lines = JsonNode.Parse(
            GdalPrograms.Run("ogr2ogr -f GeoJSON -t_srs EPSG:4326 /vsistdout/", GeoPackage, "depth_1440min_T10_isohyets"))!;
        var longest = lines["features"]!.AsArray().MaxBy(line => line!["geometry"]!["coordinates"]![0]!.AsArray().Count)!;
        var points = longest["geometry"]!["coordinates"]![0]!.AsArray();
        var middle = points[points.Count / 2]!;

        double cell = GdalPrograms.ValueAt(package["rasters/depth_1440min_T10.tif"], (double)middle[1]!, (double)middle[0]!);
        Assert.InRange(cell / (double)longest["properties"]!["value"]!, 0.98, 1.02);
    }

    [Fact]
    public void Only_the_layers_that_rest_on_r_are_said_to()
    {
        Assert.Contains("depende del factor R", Section("depth_60min_T100"));
        Assert.Contains("depende del factor R", File.ReadAllText(package["metadata/depth_60min_T100_bands.xml"]));
        Assert.DoesNotMatch(@"\bR\b", Section(Hazard));
        Assert.DoesNotMatch(@"\bR\b", File.ReadAllText(package[$"metadata/{Hazard}.xml"]));
    }

    [Fact]
    public void Its_accuracy_is_that_of_its_own_bounds()
    {
        double Mean(string side) =>
            GdalPrograms.Cells(Path.Combine(package.Study, $"maps/{Hazard}{side}.tif")).Where(cell => cell > 0).Average();

        Assert.Contains(
            $"quedan {100 - (100 * Mean("_low") / Mean("")):F0} % por debajo de la estimación y "
            + $"{(100 * Mean("_high") / Mean("")) - 100:F0} % por encima",
            Section(Hazard));
    }

    [Fact]
    public void The_index_accounts_for_every_file_and_its_links_lead_somewhere()
    {
        var index = XDocument.Load(package["index.html"]);
        string[] links = [.. index.Descendants("a").Select(link => link.Attribute("href")!.Value.Split('#')[0])];
        string[] endings = [.. index.Descendants("code").SelectMany(code => code.Value.Split(", "))];
        using var zip = ZipFile.OpenRead(package.Zip);

        Assert.All(links, link => Assert.True(File.Exists(package[link]), link));
        Assert.Empty(zip.Entries.Select(entry => entry.FullName).Except([.. links, "index.html"])
            .Where(name => !endings.Any(name.EndsWith)).ToList());
        Assert.Contains(index.Descendants("p"), line => line.Value == $"{SamplePackage.Agency} · Mayo de 2027");
    }

    [Fact]
    public void Lines_are_cut_to_the_maps()
    {
        var river = JsonNode.Parse(GdalPrograms.Run("ogr2ogr -f GeoJSON -t_srs EPSG:4326 /vsistdout/", GeoPackage, "lines_1"))!
            ["features"]!.AsArray().Single()!;

        Assert.Equal("Río Ñ", (string)river["properties"]!["name"]!);
        Assert.InRange(river["geometry"]!["coordinates"]![0]!.AsArray().Min(point => (double)point![0]!), -105.3, -105);
    }

    private void AssertSame(string inStudy, string inPackage) =>
        Assert.Equal(File.ReadAllBytes(Path.Combine(package.Study, inStudy)), File.ReadAllBytes(package[inPackage]));

    private string Section(string layer) => XDocument.Load(package["dictionary.html"]).Descendants("section")
        .Single(section => section.Attribute("id")!.Value == layer).Value;
}
