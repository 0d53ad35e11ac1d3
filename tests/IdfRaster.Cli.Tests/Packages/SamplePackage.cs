using System.IO.Compression;
using System.Text.Json.Nodes;
using IdfRaster.Cli.Tests.Answers;

namespace IdfRaster.Cli.Tests.Packages;

/// <summary>
/// The package of a small study of the sample gauges, in EPSG:6372, unzipped away from that study. It is made once.
/// </summary>
public sealed class SamplePackage : IDisposable
{
    public const string Collection = "Sample package";
    public const string Agency = "Protección <Civil> & [% 1 + 1 %]";
    public const string WestName = "San José <b>";

    private readonly TempFolder folder = new();

    public SamplePackage()
    {
        string basin = folder.GeoJson("cuenca.geojson", ("\"name\":\"Cuenca\"", GdalPrograms.Box(-104.6, 19.8, -102.6, 21.4)));
        Areas = folder.GeoJson(
            "municipios.geojson",
            ($"\"cvegeo\":\"01001\",\"nombre\":\"{WestName}\"", GdalPrograms.Box(-104.6, 19.8, -103.6, 21.4)),
            ("\"cvegeo\":\"01002\",\"nombre\":\"Peñón\"", GdalPrograms.Box(-103.6, 19.8, -102.6, 21.4)));
        string rivers = folder.GeoJson(
            "rios.geojson", ("\"nombre\":\"Río Ñ\"", """{"type":"LineString","coordinates":[[-110,20.5],[-103,20.6]]}"""));
        Run = Tool.Run(
            "study", Answer.Sample("stations/maximos-anuales.csv"), "--catalogue", Answer.Sample("stations/catalogo.csv"),
            "--mask", basin, "--areas", Areas, "--lines", rivers, "--crs", "EPSG:6372", "--cell-size", "4km",
            "--durations", "60,1440", "--return-periods", "10,100", "--agency", Agency, "--date", "Mayo de 2027", "--lang", "es",
            "--class-breaks", "24h T100=100,125,150,400", "--class-names", "Muy bajo,Bajo,Medio,Alto,Muy alto",
            "--r", "mexico", "--package", "--out", Study).Succeeds();
        ZipFile.ExtractToDirectory(Zip, this[""]);
    }

    public ProgramRun Run { get; }

    public string Areas { get; }

    public string Study => folder["estudio"];

    public string Zip => Path.Combine(Study, "package.zip");

    /// <summary>The names of its layers, as its metadata files give them.</summary>
    public string[] Layers => [.. Directory.GetFiles(this["metadata"]).Select(Path.GetFileNameWithoutExtension).Order()!];

    /// <summary>A file of the unzipped package.</summary>
    public string this[string name] => Path.Combine(folder["en otro lugar"], name);

    /// <summary>The values of each feature of a layer, as GDAL's own program reads them.</summary>
    public static List<JsonNode> Rows(string file, string layer) =>
    [
        .. JsonNode.Parse(GdalPrograms.Run("ogr2ogr -f GeoJSON /vsistdout/", file, layer))!["features"]!.AsArray()
            .Select(feature => feature!["properties"]!),
    ];

    public void Dispose() => folder.Dispose();
}

[CollectionDefinition(SamplePackage.Collection)]
public sealed class SamplePackageUsers : ICollectionFixture<SamplePackage>;
