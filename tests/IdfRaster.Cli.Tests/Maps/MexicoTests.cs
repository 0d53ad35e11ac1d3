using System.Globalization;
using System.Text.Json.Nodes;

namespace IdfRaster.Cli.Tests.Maps;

/// <summary>The bundled region.</summary>
public sealed class MexicoTests : IDisposable
{
    private static readonly string[] FewLayers = ["mexico", "--durations", "5,360", "--return-periods", "100"];

    /// <summary>Its zones and its grids, as a user would give their own.</summary>
    private static readonly string[] OwnFiles =
    [
        "--r", Repository.File("regions/mexico/convectivity.geojson"),
        .. new[] { 2, 5, 10, 25, 50, 100 }
            .SelectMany(years => new[] { "--p24", $"{years}={Repository.File($"regions/mexico/p24_T{years}.tif")}" }),
    ];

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

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_national_hour_has_no_cliffs_and_no_absurd_peak(bool asRegion)
    {
        string[] inputs = asRegion ? ["mexico"] : [.. OwnFiles, "--mask", "mexico", "--cell-size", "30arcsec"];
        var set = MapSet.Make(folder, [.. inputs, "--durations", "60", "--return-periods", "100", "--quantities", "depth"]);
        int width = (int)set.Manifest["grid"]!["width"]!;
        float[] cells = set.Cells("depth_60min_T100.tif");
        float steepest = 1;
        for (int cell = 0; cell < cells.Length - width - 1; cell++)
        {
            foreach (int step in (ReadOnlySpan<int>)[1, width - 1, width, width + 1])
            {
                float lower = Math.Min(cells[cell], cells[cell + step]);
                steepest = lower > 0 ? Math.Max(steepest, Math.Max(cells[cell], cells[cell + step]) / lower) : steepest;
            }
        }

        Assert.InRange(steepest, 1.001, 1.08);
        Assert.InRange(cells.Max(), 100, 200);
        Assert.DoesNotContain("input-gap", set.Warnings.Keys);
    }

    [OutsideTheory]
    [InlineData(",border,", true)]
    [InlineData(",interior,", true)]
    [InlineData(",border,", false)]
    [InlineData(",interior,", false)]
    public void The_hour_is_within_9_percent_of_the_Mexican_checks(string group, bool asRegion)
    {
        string[] lines = File.ReadAllLines(Repository.Outside("mexico-checks.csv"));
        string checks =
            folder.Write("checks.csv", string.Join('\n', lines.Where(line => line.Contains(group)).Prepend(lines[0])));
        string[] inputs = asRegion ? ["mexico"] : OwnFiles;
        Tool.Run(["compare", .. inputs, "--observed", checks, "--durations", "60", "--details", folder["errors.csv"]]).Succeeds();
        var errors = Repository.Numbers(File.ReadAllText(folder["errors.csv"]));
        Assert.InRange(errors.Average(row => Math.Abs(row["error_pct"])), 0, 9);
    }

    [Theory]
    [InlineData("--r-bound mid")]
    [InlineData("--r-bound upper --r-blend 0")]
    [InlineData("--r-range --explain")]
    [InlineData("--r-field r_max")]
    [InlineData("--r 0.4")]
    [InlineData("--r-from-elevation 1500 --explain")]
    [InlineData("--r-from-rain --explain")]
    [InlineData("--p1 10=55 --p1 100=80 --explain")]
    [InlineData("--p24 10=100")]
    [InlineData("--coefficients sao-paulo --explain")]
    [InlineData("--method chen --coefficients campos --series annual")]
    [InlineData("--method bell --climate-factor 1.1")]
    public void Every_way_of_overriding_the_region_works(string options) => Assert.Contains(
        "Depth (mm)", Tool.Run(["point", "mexico", "--at", "20.68,-103.38", .. options.Split(' ')]).Succeeds().Output);

    [Theory]
    [InlineData("--r-field r_max", 0.80)]
    [InlineData("--r-bound mid", 0.675)]
    [InlineData("--r-bound lower", 0.55)]
    public void Deep_in_a_zone_a_chosen_R_is_that_zones(string options, double r)
    {
        var run = Tool.Run(["point", "mexico", "--at", "24.5,-103", "--format", "json", .. options.Split(' ')]).Succeeds();
        Assert.Equal(r, (double)JsonNode.Parse(run.Output)!["sites"]![0]!["r"]!);
    }

    [Fact]
    public void With_only_its_grid_in_use_own_inputs_keep_the_default_method()
    {
        string[] own = ["--r", "0.4", "--p24", "10=100", "--p24", "100=150", "--format", "csv"];
        Assert.Equal(Tool.Run(["point", .. own]).Succeeds().Output, Tool.Run(["point", "mexico", .. own]).Succeeds().Output);
    }

    [Fact]
    public void Its_name_stands_for_its_zones_and_its_states()
    {
        var set = MapSet.Make(folder, ["--r", "mexico", "--mask", "mexico", "--where", "name=Aguascalientes", "--p24", "10=80",
            "--crs", "EPSG:4326", "--cell-size", "2arcmin", .. MapSet.OneLayer]);
        var settings = set.Manifest["settings"]!;
        Assert.Equal("rain 10 chen-scaled", $"{settings["r_bound"]} {settings["r_blend_km"]} {settings["method"]}");
        Assert.Contains("not for design", set.Run.Error);

        // The rain alone would give 0.545, which is below the high zone's range. The state has 5,600 km², and a cell 12.7.
        Assert.Equal(0.55, set.R.Max(), 1e-4);
        Assert.InRange(set.R.Count(r => r > 0), 400, 500);
    }

    [Fact]
    public void Plain_zones_agree_with_the_NumPy_script()
    {
        // A coarser grid keeps this quick; on this one no level edge runs along the centres. `make bench` compares at
        // 30 arc-seconds.
        var ours = MapSet.Make(
            folder, "mexico", "--cell-size", "90arcsec", "--method", "chen-anchored", "--r-bound", "mid", "--r-blend", "0");
        AssertAgreesWithNumPy(ours);
    }

    [Fact]
    public void The_bundled_method_agrees_with_the_NumPy_script()
    {
        var ours = MapSet.Make(folder, "mexico", "--cell-size", "90arcsec", "--exact");
        AssertAgreesWithNumPy(ours, Path.Combine(ours.Folder, "convectivity.tif"));
    }

    /// <summary>One layer is made from stored depths, and many from stored terms.</summary>
    [Fact]
    public void A_layer_is_the_same_alone_as_among_many()
    {
        float[] Layer(params string[] lists)
        {
            using var own = new TempFolder();
            var set = MapSet.Make(own, ["mexico", "--cell-size", "0.05deg", "--exact", .. lists]);
            return GdalPrograms.Cells(Path.Combine(set.Folder, "depth_10min_T100.tif"));
        }

        Assert.Equal(
            Layer("--durations", "5,10,30,60", "--return-periods", "2,10,100"),
            Layer("--durations", "10", "--return-periods", "100"));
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

        // Each site is named by the map's value.
        Assert.True(rows.Count > 5000);
        Assert.DoesNotContain(rows, row => Math.Abs((row["intensity_mm_h"] / row["site"]) - 1) > 1e-5);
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

    private void AssertAgreesWithNumPy(MapSet ours, params string[] rFile)
    {
        string peers = Repository.File("tests/IdfRaster.Benchmark/Peers");
        ProgramRun.Of(
            GdalPrograms.Python, [$"{peers}/numpy-tuned.py", Repository.File("regions/mexico"), folder["numpy"], "40", .. rFile])
            .Succeeds();
        var check = ProgramRun.Of(GdalPrograms.Python, $"{peers}/agree.py", folder["numpy"], ours.Folder);
        Assert.Contains("108 layers", check.Succeeds().Output);
    }
}
