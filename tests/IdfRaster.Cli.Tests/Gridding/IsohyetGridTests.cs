using IdfRaster.Gis.Jobs.Gridding;

namespace IdfRaster.Cli.Tests.Gridding;

public class IsohyetGridTests : GridRuns
{
    private static readonly string Ten = Sample("isoyetas_Tr10");
    private static readonly string Hundred = Sample("isoyetas_Tr100");

    [Fact]
    public void The_sample_gives_back_the_surface_that_it_was_drawn_from()
    {
        Grid(Ten, Hundred, "--bbox", "-103.9,20.3,-103,21", "--cell-size", "0.01deg").Succeeds();
        double[] errors = [.. GdalPrograms.Cells(Out("p24_T10.tif")).Select((depth, cell) =>
        {
            var (lat, lon) = (20.995 - (cell / 90 * 0.01), -103.895 + (cell % 90 * 0.01));
            double Hill(double north, double east, double width) =>
                Math.Exp(-(Math.Pow(lon - east, 2) + Math.Pow(lat - north, 2)) / width);
            double slope = 76 - (22 * (lon + 103)) + (4 * Math.Sin(5 * (lat - 20)));
            return depth - (slope + (34 * Hill(20.75, -103.62, 0.04)) - (21 * Hill(20.5, -103.22, 0.03)));
        })];

        // A tenth and a half of the 5 mm between lines.
        Assert.InRange(Math.Sqrt(errors.Average(error => error * error)), 0, 0.5);
        Assert.InRange(errors.Max(Math.Abs), 0, 2.5);
    }

    [Fact]
    public void Maps_straight_from_isohyets_equal_maps_from_their_grids()
    {
        string[] common = ["--r", "0.46", "--durations", "30", "--return-periods", "50", "--exact", "--mask", Sample("cuenca")];
        Grid(Ten, Hundred).Succeeds();
        Tool.Run(["maps", Folder["out"], .. common, "--out", Folder["out"]]).Succeeds();
        Tool.Run(["maps", "--p24", "10=" + Ten, "--p24", "100=" + Hundred, .. common, "--out", Folder["direct"]]).Succeeds();

        float[] direct = GdalPrograms.Cells(Path.Combine(Folder["direct"], "depth_30min_T50.tif"));
        Assert.Equal(direct, GdalPrograms.Cells(Out("depth_30min_T50.tif")), (first, second) => Math.Abs(first - second) < 1e-3);
        Assert.True(direct.Count(depth => depth > 0) > 5000);
    }

    [Fact]
    public void Return_periods_gather_in_one_folder_and_only_overwrite_replaces_one()
    {
        Grid(Hundred, "--return-period", "100").Succeeds();
        byte[] first = File.ReadAllBytes(Out("p24_T100.tif"));
        Grid(Ten, "--daily-factor", "1.13").IsRefused("holds a daily factor of 1,");
        Grid(Ten).Succeeds();
        Grid(Ten).IsRefused("already holds p24_T10.tif", "--overwrite");
        Grid(Ten, "--overwrite").Succeeds();

        Assert.Equal(first, File.ReadAllBytes(Out("p24_T100.tif")));
        Assert.Equal(
            ["far_from_lines_T10.tif", "far_from_lines_T100.tif", "grid.json", "p24_T10.tif", "p24_T100.tif", "region.toml"],
            Files());
        Assert.EndsWith(
            "10 = \"p24_T10.tif\"\n100 = \"p24_T100.tif\"\n", File.ReadAllText(Out("region.toml")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_region_that_the_user_wrote_or_edited_is_not_lost()
    {
        Folder.Write("out/region.toml", "format = 1\n");
        Grid(Ten, "--overwrite").IsRefused("region.toml", "not replaced");

        File.Delete(Out("region.toml"));
        Grid(Ten).Succeeds();
        File.AppendAllText(Out("region.toml"), "# Revisado\n");
        Grid(Hundred).IsRefused("was edited");
    }

    [Fact]
    public void Swapped_files_are_refused_in_one_run_or_two()
    {
        Grid("100=" + Ten, "10=" + Hundred).IsRefused("look swapped");
        Warns(Grid("100=" + Ten), "by its name");
        Grid("10=" + Hundred).IsRefused("look swapped");

        Assert.DoesNotContain("p24_T10.tif", Files());
    }

    [Fact]
    public void Unclear_requests_are_refused()
    {
        File.Copy(Ten, Folder["lluvia.geojson"]);
        string gauges = Folder.GeoJson("p.geojson", ("\"T10\":90", """{"type":"Point","coordinates":[-103,20]}"""));

        Grid(Folder["lluvia.geojson"]).IsRefused("--return-period");
        Grid(Ten, "10=" + Folder["lluvia.geojson"]).IsRefused("one file for each");
        Grid(Ten, "--method", "idw").IsRefused("are for station tables");
        Grid(Ten, Folder.Write("t.csv", "lat,lon,T10\n20,-103,90")).IsRefused("one station table");
        Grid(gauges).IsRefused("save their table as CSV");
    }

    [Fact]
    public void Neither_threads_nor_the_window_change_a_value() => AssertIndependent(Ten);

    [Fact]
    public void Records_of_format_1_still_open()
    {
        var isohyets = GridRecord.Read(Repository.File("tests/IdfRaster.Cli.Tests/Samples/grid-isohyets-format-1.json"))
            .Surfaces.Single();
        var gauges = GridRecord.Read(Repository.File("tests/IdfRaster.Cli.Tests/Samples/grid-gauges-format-1.json")).Surfaces;

        Assert.Equal(("p24_T10.tif", "spline", "lluvia_mm"), (isohyets.File, isohyets.Method, isohyets.Isohyets!.Field));
        Assert.Equal([("p24_T10.tif", 1.13, 3), ("r.tif", 1, 3)], gauges.Select(surface =>
            (surface.File, surface.DailyFactor, surface.Gauges!.Count)));
    }
}
