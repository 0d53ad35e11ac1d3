using System.Globalization;

namespace IdfRaster.Cli.Tests.Maps;

/// <summary>The bundled region.</summary>
public sealed class MexicoTests : IDisposable
{
    private static readonly string[] FewLayers = ["mexico", "--durations", "5,360", "--return-periods", "100"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_states_map_is_that_window_of_the_national_map_and_both_are_valid()
    {
        var nation = MapSet.Make(folder, FewLayers);
        var state = MapSet.Make(folder, [.. FewLayers, "--where", "NAME=michoacan"]);
        var (box, size) = (state.Manifest["grid"]!["bbox"]!, state.Manifest["grid"]!);
        var (column, row) = (Math.Round(((double)box[0]! + 118.5) * 120), Math.Round((33 - (double)box[3]!) * 120));
        string window = $"-srcwin {column} {row} {size["width"]} {size["height"]}";
        var pairs = state.Cells("intensity_5min_T100.tif").Zip(nation.Cells("intensity_5min_T100.tif", window))
            .Where(pair => pair.First > 0).ToList();

        // Michoacán has 58,600 km², and a cell there 0.81 km².
        Assert.InRange(pairs.Count, 70_000, 75_000);
        Assert.DoesNotContain(pairs, pair => pair.First != pair.Second);
        GdalPrograms.ValidateCogs([.. Directory.GetFiles(nation.Folder, "*.tif"), .. Directory.GetFiles(state.Folder, "*.tif")]);
        Assert.Contains("not for design", nation.Run.Error);
        Assert.Contains("not for design", (string)GdalPrograms.Info(state["quality.tif"])["metadata"]![""]!["IDFRASTER_NOTICE"]!);
    }

    [Fact]
    public void The_layers_agree_with_the_NumPy_script()
    {
        // A coarser grid keeps this quick; on this one no level edge runs along the centres. `make bench` compares at
        // 30 arc-seconds.
        ProgramRun.Of(GdalPrograms.Python, Repository.File("tests/IdfRaster.Benchmark/Peers/numpy-tuned.py"),
            Repository.File("regions/mexico"), folder["numpy"], "40").Succeeds();
        var ours = MapSet.Make(folder, "mexico", "--cell-size", "90arcsec");
        var check = ProgramRun.Of(
            GdalPrograms.Python, Repository.File("tests/IdfRaster.Benchmark/Peers/agree.py"), folder["numpy"], ours.Folder);
        Assert.Contains("108 layers", check.Succeeds().Output);
    }

    [Fact]
    public void In_Mexicos_Lambert_projection_the_capital_is_where_it_is()
    {
        // The Zócalo, 19.4326 N 99.1332 W, by gdaltransform.
        const double East = 2_800_163.33, North = 829_057.52;
        var set =
            MapSet.Make(folder, [.. FewLayers, "--crs", "EPSG:6372", "--cell-size", "500m", "--where", "name=Distrito Federal"]);
        double mapped = double.Parse(
            GdalPrograms.Run("gdallocationinfo -valonly -geoloc", set["depth_360min_T100.tif"], $"{East}", $"{North}"),
            CultureInfo.InvariantCulture);
        var point =
            Repository.Numbers(Tool.Run(["point", .. FewLayers, "--at", "19.4326,-99.1332", "--format", "csv"]).Output)[1];
        Assert.Equal(point["depth_mm"], mapped, 0.3);
        Assert.Contains("6372", (string)GdalPrograms.Info(set["depth_360min_T100.tif"])["coordinateSystem"]!["wkt"]!);

        // The city has 1,485 km²; Natural Earth's outline of it is rough.
        Assert.InRange((long)set.Manifest["layers"]![0]!["cells"]! / 4, 1300, 1600);
    }

    [Theory]
    [InlineData("EPSG:4326", "30arcsec")]
    [InlineData("EPSG:6372", "1km")]
    public void A_point_at_a_cells_centre_agrees_with_the_map(string crs, string cellSize)
    {
        var set = MapSet.Make(folder, [.. FewLayers, "--where", "name=Colima", "--crs", crs, "--cell-size", cellSize, "--exact"]);
        GdalPrograms.Run(
            "gdal_translate -q -of XYZ -co ADD_HEADER_LINE=YES -co COLUMN_SEPARATOR=,", set["intensity_5min_T100.tif"],
            folder["all.csv"]);
        GdalPrograms.Run(
            $"ogr2ogr -s_srs {crs} -t_srs EPSG:4326 -oo X_POSSIBLE_NAMES=X -oo Y_POSSIBLE_NAMES=Y -oo KEEP_GEOM_COLUMNS=NO "
            + "-oo AUTODETECT_TYPE=YES -lco GEOMETRY=AS_XY -where Z>0", folder["cells.csv"], folder["all.csv"]);
        var points = Tool.Run(
            "point", "mexico", "--durations", "5", "--return-periods", "100", "--sites", folder["cells.csv"], "--format", "csv");
        var rows = Repository.Numbers(points.Succeeds().Output);

        // Each site is named by the map's value. A centre on a zone's very edge may fall either way.
        Assert.True(rows.Count > 5000);
        Assert.InRange(rows.Count(row => Math.Abs((row["intensity_mm_h"] / row["site"]) - 1) > 1e-5), 0, crs == "EPSG:4326"
            ? rows.Count / 200
            : 0);
    }

    [Fact]
    public void A_dry_run_lists_the_108_layers_and_writes_nothing()
    {
        string plan = Tool.Run("maps", "mexico", "--dry-run", "--out", folder["maps"]).Succeeds().Output;
        Assert.Contains("3,840 columns x 2,220 rows of 30 arc-seconds", plan);
        Assert.Equal(108, plan.Split('\n').Count(line => line.Contains("min_T")));
        Assert.Matches(@"about 3\d\d(\.\d)? MB", plan);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Path));
    }

    [Theory]
    [InlineData("--where name=Jalisko", "Did you mean 'Jalisco'?")]
    [InlineData("--where estado=Jalisco", "Its fields are: name")]
    [InlineData("--daily-factor 1.13", "already holds a daily factor of 1.13")]
    [InlineData("--cell-size 1m", "columns and 2,060,134 rows")]
    [InlineData("--cell-size 1m --crs EPSG:6372", "The limit is 20,000,000,000 cells")]
    [InlineData("--cell-size 500", "needs a size above 0 and a unit")]
    [InlineData("--crs EPSG:6372 --bbox -104,20,-103,21", "--bbox is W,S,E,N in the maps' CRS")]
    [InlineData("--bbox 20,-104,21,-103", "longitude first")]
    [InlineData("--bbox -95,22,-94,23", "No cell centre of the grid has data")]
    [InlineData("--crs EPSG:99999999", "not a geographic or projected CRS")]
    [InlineData("--method bell --durations 24h", "--extrapolate")]
    [InlineData("--cellsize 1km", "Did you mean '--cell-size'?")]
    [InlineData("--threads 0", "from 1 to 256")]
    public void Wrong_options_are_refused(string options, string phrase) =>
        MapSet.Refuse(folder, ["mexico", .. options.Split(' ')], phrase);

    [Fact]
    public void Too_many_layers_and_too_little_disk_are_refused_before_starting()
    {
        MapSet.Refuse(folder, ["mexico", "--durations", string.Join(',', Enumerable.Range(5, 400))], "2,400 pairs");
        MapSet.Refuse(
            folder, ["mexico", "--cell-size", "0.65arcsec", "--exact", "--durations", string.Join(',', Enumerable.Range(5, 330))],
            "TB of disk");
    }
}
