using System.Text.Json.Nodes;
using IdfRaster.Cli.Tests.Packages;

namespace IdfRaster.Cli.Tests.Atlas;

/// <summary>An office's own classes, typed or in a table.</summary>
[Collection(SampleAtlas.Collection)]
public sealed class OwnClassesTests(SampleAtlas sample) : IDisposable
{
    private static readonly string[] Degrees = ["Bajo (≤ 50 mm)", "Medio (50 – 80 mm)", "Alto (> 80 mm)"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Duración,Tr,Bajo,Medio,Alto\n1 h,100,50,80,\n")]
    [InlineData("Duración (h);Tr (años);Bajo;Medio;Alto\n1;100;0;50;80\n")]
    [InlineData("duration,return period,Bajo,Medio,Alto\n60,100,<50,50-80,>80\n")]
    [InlineData("Umbrales de peligro\nDuración,Tr,Alto,Medio,Bajo\n1 hora,100,Más de 80,51 a 80,Hasta 50\n")]
    [InlineData("Duración,Tr,Bajo (cm),Medio (cm),Alto (cm)\n1h,100,5,8,\n")]
    [InlineData("Duración,Tr,Grado de peligro,Desde (mm),Hasta (mm)\n1 h,100,Bajo,0,50\n,,Medio,50.1,80\n,,Alto,80.1,\n")]
    [InlineData("Clase,Duración,Tr,Hasta\nBajo,60,100,50\nMedio,60,100,80\nAlto,60,100,\n")]
    [InlineData("Duración,Tr,Nombre,Hasta\n1h,100,Bajo,50\n,,Medio,80\n,,Alto,\n")]
    [InlineData("duration,Tr,class,from\n1h,100,Alto,80\n1h,100,Medio,50\n1h,100,Bajo,0\n")]
    [InlineData("Duración,Tr,Peligro,Rango (mm)\n1h,100,Alto,> 80\n1h,100,Medio,50 – 80\n1h,100,Bajo,≤ 50\n")]
    public void A_table_as_an_office_lays_it_out_reaches_its_one_layer(string table)
    {
        Maps("--class-table", folder.Write("clases.csv", table)).Succeeds();

        Assert.Equal(Degrees, Labels("depth_60min_T100"));
        Assert.Equal(["depth_60min_T100.tif"], Classified());
    }

    [Theory]
    [InlineData("Intensidades de peligro\nDuración,Tr,Bajo,Alto\n1h,100,50,\n")]
    [InlineData("Duración,Tr,Bajo (mm/h),Alto (mm/h)\n1h,100,50,\n")]
    [InlineData("Duración,Tr,Unidad,Bajo,Alto\n1h,100,mm/h,50,\n")]
    [InlineData("Variable,Duración,Tr,Bajo,Alto\nIntensidad,1h,100,50,\n")]
    public void A_table_of_intensities_leaves_the_depths_alone(string table)
    {
        Maps("--class-table", folder.Write("clases.csv", table)).Succeeds();

        Assert.Equal(["intensity_60min_T100.tif"], Classified());
    }

    [Fact]
    public void Breaks_for_a_period_win_over_those_for_all_and_their_unit_tells_the_quantity()
    {
        Maps("--class-breaks", "1h T100=50,80", "--class-breaks", "60=30;42,5", "--class-breaks", "10min=100,200 mm/h")
            .Succeeds();

        Assert.Equal(["≤ 50 mm", "50 – 80 mm", "> 80 mm"], Labels("depth_60min_T100"));
        Assert.Equal(["≤ 30 mm", "30 – 42.5 mm", "> 42.5 mm"], Labels("depth_60min_T10"));
        Assert.Equal(
            ["depth_60min_T10.tif", "depth_60min_T100.tif", "intensity_10min_T10.tif", "intensity_10min_T100.tif"], Classified());
    }

    [Fact]
    public void The_maps_hand_their_classes_on_to_copies_contours_and_sheets_unless_the_atlas_has_its_own()
    {
        string maps = sample.WriteOneRain(
            folder["maps"], "--cell-size", "0.05deg", "--classified",
            "--class-breaks", "50,80", "--class-names", "Bajo,Medio,Alto");
        Tool.Run("contours", folder["maps/depth_60min_T100.tif"], "--bands", "--out", folder["bands.gpkg"]).Succeeds();
        Tool.Run("atlas", maps, "--out", folder["atlas"]).Succeeds();
        Tool.Run("atlas", maps, "--class-breaks", "1h=77", "--out", folder["other"]).Succeeds();
        var copy = GdalPrograms.Info(folder["maps/classified/depth_60min_T100.tif"])["bands"]![0]!;

        Assert.Equal(Degrees, copy["categories"]!.AsArray().Skip(1).Select(name => (string)name!));
        Assert.Equal(Degrees, SamplePackage.Rows(folder["bands.gpkg"], "bands").Select(row => (string)row["label"]!));
        Assert.Contains("\"limits\":[50,80]", File.ReadAllText(folder["atlas/web/catalogue.js"]));
        Assert.Contains("\"limits\":[77]", File.ReadAllText(folder["other/web/catalogue.js"]));
    }

    [Fact]
    public void Classes_that_no_map_takes_are_named()
    {
        var run = Maps("--class-breaks", "1h=50,80", "--class-breaks", "24h=100,200").Succeeds();

        Assert.Contains("No map takes the classes for 24 h (mm)", run.Error);
    }

    [Theory]
    [InlineData("cannot suit maps of 10 min, 1 h", "--class-breaks", "50,80")]
    [InlineData("No map takes the classes for 24 min (mm)", "--class-breaks", "24=50,80")]
    [InlineData("must be above 0 and rise", "--class-breaks", "1h=80,50")]
    [InlineData("must be above 0 and rise", "--class-breaks", "1h=0,50")]
    [InlineData("2 to 12 classes", "--class-breaks", "1h=1,2,3,4,5,6,7,8,9,10,11,12")]
    [InlineData("A file goes in --class-table", "--class-breaks", "clases.csv")]
    [InlineData("make 3 classes, but --class-names has 2", "--class-breaks", "1h=50,80", "--class-names", "Bajo,Alto")]
    [InlineData("no thresholds of its own", "--class-names", "Bajo,Alto")]
    [InlineData("given twice", "--class-breaks", "1h=50", "--class-breaks", "60min=60")]
    public void Bad_breaks_are_refused_and_write_nothing(string error, params string[] options)
    {
        Maps(options).IsRefused(error);

        Assert.False(Directory.Exists(folder["maps"]));
    }

    [Theory]
    [InlineData("Duración,Bajo,Medio,Alto\n1h,50,80,120\n", "where the classes begin or where they end")]
    [InlineData("Duración,Bajo,Medio,Alto,Observaciones\n1h,50,80,120,\n", "where the classes begin or where they end")]
    [InlineData("Duración,Bajo,Medio,Alto\n1h,<50,60-80,>80\n", "ends at 50, but the next begins at 60")]
    [InlineData("Duración,Bajo,Medio,Alto,Extremo\n1h,50,,120,\n", "limit between two classes is missing")]
    [InlineData("Duración,Bajo,Medio,Alto\n1h,<50,unos 60,>80\n", "neither a number nor a range")]
    [InlineData("Clase,Hasta\nBajo,50\nAlto,\n", "duration")]
    public void A_table_that_leaves_doubt_is_refused(string table, string error) =>
        Maps("--class-table", folder.Write("clases.csv", table)).IsRefused("clases.csv", error);

    private ProgramRun Maps(params string[] options) => Tool.Run(
    [
        "maps", sample.Region, "--durations", "10,60", "--return-periods", "10,100", "--cell-size", "0.25deg",
        "--out", folder["maps"], .. options,
    ]);

    private IEnumerable<string> Labels(string layer) =>
        StyleFile.Classes(folder[$"maps/{layer}.tif"]).Select(entry => entry.Label);

    private IEnumerable<string> Classified() =>
        JsonNode.Parse(File.ReadAllText(folder["maps/manifest.json"]))!["classes"]!.AsArray()
            .Select(classes => (string)classes!["layer"]!).Order();
}
