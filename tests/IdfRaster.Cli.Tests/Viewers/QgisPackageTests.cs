using System.Text.Json.Nodes;
using IdfRaster.Cli.Tests.Packages;
using static IdfRaster.Cli.Tests.Viewers.QgisScript;

namespace IdfRaster.Cli.Tests.Viewers;

[Trait("Category", "Viewer")]
[Collection(SamplePackage.Collection)]
public sealed class QgisPackageTests(SamplePackage package) : IDisposable
{
    private readonly TempFolder folder = new();

    private JsonObject Iso => field ??= Run("read_metadata.py", folder, package["metadata"]).AsObject();

    public void Dispose() => folder.Dispose();

    [ViewerFact]
    public void Owslib_reads_each_metadata_file_back()
    {
        var daily = Iso["depth_1440min_T100"]!;
        var corners = GdalPrograms.Info(package["rasters/depth_1440min_T100.tif"])["wgs84Extent"]!["coordinates"]![0]!.AsArray();

        Assert.Equal(package.Layers.Length, Iso.Select(layer => (string)layer.Value!["identifier"]!).Distinct().Count());
        Assert.All(Iso.Select(layer => layer.Value!), layer =>
        {
            Assert.All(["title", "abstract", "purpose", "lineage"], key => Assert.NotEmpty((string)layer[key]!));
            Assert.Equal(("spa", "EPSG:6372"), ((string)layer["language"]!, (string)layer["crs"]!));
            Assert.Equal([SamplePackage.Agency], Texts(layer["agency"]));
            Assert.Equal(["2027-05", "2027-05"], Texts(layer["dates"]));
            Assert.NotEmpty(Texts(layer["limits"]));
            Assert.All(Texts(layer["files"]), file => Assert.True(File.Exists(package["metadata/" + file]), file));
        });
        Assert.Equal(["4000 m"], Texts(daily["resolution"]));
        Assert.StartsWith("Unidad: mm.", (string)daily["particulars"]!);
        Assert.Equal(corners.Min(corner => (double)corner![0]!), (double)daily["box"]![0]!, 0.01);
        Assert.Equal(corners.Max(corner => (double)corner![1]!), (double)daily["box"]![3]!, 0.01);
    }

    [ViewerFact]
    public void Every_layer_opens_in_the_project_and_alone_with_the_metadata_of_its_iso_file()
    {
        var project = Run("print_in_qgis.py", folder, package[""], folder["sheet.png"]);
        var layers = project["layers"]!.AsArray().Concat(project["alone"]!.AsObject().Select(layer => layer.Value)).ToList();

        Assert.Equal(2 * package.Layers.Length, layers.Count);
        Assert.All(layers, layer =>
        {
            var iso = Iso.Single(one => (string)one.Value!["identifier"]! == (string)layer!["identifier"]!).Value!;
            Assert.Equal((true, "EPSG:6372"), ((bool)layer!["valid"]!, (string)layer["crs"]!));
            Assert.All(["title", "agency", "lineage", "limits"], key => Assert.Equal($"{iso[key]}", $"{layer[key]}"));
            Assert.Contains((string)iso["purpose"]!, (string)layer["abstract"]!);
        });
        Assert.Equal("categorizedSymbol", (string)project["alone"]!["depth_1440min_T100_bands"]!["renderer"]!);
        Assert.Equal("Lámina 24 h, Tr = 100 años", Texts(project["shown"]).Last());
        Assert.DoesNotContain("factor R", (string)project["labels"]!["sources"]!);
    }

    [ViewerFact]
    public void The_layout_follows_the_map_that_is_ticked_and_prints_the_agency_as_text()
    {
        var project = Run("print_in_qgis.py", folder, package[""], folder["sheet.png"], "Lámina 1 h, Tr = 10 años");
        var labels = project["labels"]!;

        Assert.Equal(["Lámina 1 h, Tr = 10 años"], Texts(project["shown"]).Where(name => name.StartsWith('L')));
        Assert.Subset(Texts(project["shown"]).ToHashSet(), new HashSet<string> { "Estaciones", "Rios", "Áreas", "Isoyetas" });
        Assert.StartsWith("Lámina de lluvia en 1 hora. Periodo de retorno de 10 años", (string)labels["title"]!);
        Assert.Contains("depende del factor R", (string)labels["sources"]!);
        Assert.Equal($"{SamplePackage.Agency} · Mayo de 2027", (string)labels["imprint"]!);
        Assert.InRange((double)project["segment"]!, 5, 50);
    }
}
