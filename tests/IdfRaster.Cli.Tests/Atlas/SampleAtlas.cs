namespace IdfRaster.Cli.Tests.Atlas;

/// <summary>
/// A synthetic region of 3 by 2 degrees, its maps and its atlas, made once for all the tests that only read them. Rain
/// rises to the east. Two areas with awkward names share it, and each has its own R.
/// </summary>
public sealed class SampleAtlas : IDisposable
{
    public const string Collection = "Sample atlas";
    public const string WestName = "<script>alert(1)</script>";
    public const string EastName = "A & B Peñón";
    public const string Notice = "Synthetic <b>data</b> & nothing more.";

    /// <summary>The centre of a cell in the eastern area, and in the second column of web tiles.</summary>
    public const double Latitude = 20.505;

    /// <inheritdoc cref="Latitude"/>
    public const double Longitude = -100.305;

    private readonly TempFolder folder = new();
    private readonly Lazy<string> atlas;

    public SampleAtlas()
    {
        double[] rain = [60, 90, 120, 150, 180];
        folder.GeoTiff("T10.tif", -104, 19, 1, rain, rain, rain, rain);
        folder.GeoTiff("T100.tif", -104, 19, 1, [.. Enumerable.Repeat(Array.ConvertAll(rain, depth => 1.5 * depth), 4)]);
        folder.GeoJson(
            "areas.geojson",
            ($"\"name\":\"{WestName}\",\"r\":0.3", GdalPrograms.Box(-103, 20, -101.5, 22)),
            ($"\"name\":\"{EastName}\",\"r\":0.45", GdalPrograms.Box(-101.5, 20, -100, 22)));
        Region = folder.Write(
            "region.toml",
            $"""
            format = 1
            name = "Test land"
            notice = "{Notice}"
            r = "areas.geojson"
            r_blend = "0"
            method = "chen-anchored"
            mask = "areas.geojson"
            crs = "EPSG:4326"
            cell_size = "0.01deg"
            bbox = [-103, 20, -100, 22]
            [p24]
            10 = "T10.tif"
            100 = "T100.tif"
            """);
        Maps = WriteMaps(folder["maps"], "--classified");
        atlas = new Lazy<string>(() =>
        {
            Tool.Run("atlas", Maps, "--out", folder["atlas"], "--lang", "en").Succeeds();
            return folder["atlas"];
        });
    }

    public string Region { get; }

    public string Maps { get; }

    public string Atlas => atlas.Value;

    public string Layer(string name) => Path.Combine(Maps, name + ".tif");

    /// <summary>What GDAL reads at <see cref="Latitude"/> and <see cref="Longitude"/>.</summary>
    public double ValueOf(string name) => GdalPrograms.ValueAt(Layer(name), Latitude, Longitude);

    /// <summary>
    /// Writes maps of the region: for 10 and 60 minutes and 10 and 100 years, in English, unless told otherwise.
    /// </summary>
    public string WriteMaps(string path, params string[] options)
    {
        string[][] defaults = [["--durations", "10,60"], ["--return-periods", "10,100"], ["--lang", "en"]];
        var unset = defaults.Where(option => !options.Contains(option[0])).SelectMany(option => option);
        Tool.Run(["maps", Region, "--out", path, .. unset, .. options]).Succeeds();
        return path;
    }

    /// <summary>Writes the least that is a map set: one layer of depth, with R and the flags.</summary>
    public string WriteOneRain(string path, params string[] options) =>
        WriteMaps(path, ["--durations", "60", "--return-periods", "100", "--quantities", "depth", .. options]);

    public void Dispose() => folder.Dispose();
}

[CollectionDefinition(SampleAtlas.Collection)]
public sealed class SampleAtlasUsers : ICollectionFixture<SampleAtlas>;
