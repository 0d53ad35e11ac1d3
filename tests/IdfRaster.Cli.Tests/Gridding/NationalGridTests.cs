namespace IdfRaster.Cli.Tests.Gridding;

/// <summary>Holds the errors that docs/validation.md states.</summary>
public class NationalGridTests : GridRuns
{
    private static readonly string Gauges = Repository.Outside("mexico-station-return-levels.csv");
    private static readonly string Terrain = Repository.Outside("mexico-gis/dem_2min.tif");

    [OutsideTheory]
    [InlineData("kriging", false, 14.1)]
    [InlineData("kriging", true, 13.9)]
    [InlineData("idw", false, 15.2)]
    public void The_leave_one_out_error_at_10_years_is_held_over_all_gauges(string method, bool withTerrain, double most)
    {
        string[] covariate = withTerrain ? ["--covariate", Terrain] : [];
        Grid([Gauges, "--cell-size", "0.5deg", "--method", method, .. covariate]).Succeeds();
        string[] lines = File.ReadAllLines(Out("leave_one_out.csv"));
        var checks = Repository.Numbers(string.Join('\n', lines.Where((line, i) => i == 0 || line.Split(',')[3] == "T10")));
        double error = checks.Average(check => 100 * Math.Abs((check["estimated"] / check["observed"]) - 1));

        Assert.Equal(2374, checks.Count);
        Assert.InRange(error, 10, most);
        Assert.Equal(error, (double)Surface(2)["gauges"]!["mean_absolute_error_percent"]!, 0.005);
        double? withinInterval = (double?)Surface(2)["gauges"]!["within_interval_percent"];
        if (method == "kriging")
        {
            Assert.InRange(Assert.NotNull(withinInterval), 93, 97);
        }
        else
        {
            // Inverse distance has no standard error, and so no interval.
            Assert.Null(withinInterval);
        }
    }

    /// <summary>The variogram is fitted once to all gauges. This shows that the reported error owes nothing to that.</summary>
    [OutsideFact]
    public void Gauges_that_the_run_never_saw_are_estimated_as_well_as_it_reports()
    {
        string[] lines = File.ReadAllLines(Gauges);
        Grid(Gauges, "--return-period", "10", "--cell-size", "0.5deg").Succeeds();
        var reported = Repository.Numbers(File.ReadAllText(Out("leave_one_out.csv"))).ToLookup(check => check["station"]);
        var held = Repository.Numbers(string.Join('\n', lines.Where((_, i) => i % 10 == 0)));
        string rest = Folder.Write("rest.csv", string.Join('\n', lines.Where((_, i) => i == 0 || i % 10 != 0)));
        Grid(rest, "--return-period", "10", "--bbox", "-118,14,-86,33", "--cell-size", "0.025deg", "--max-distance", "200km",
            "--overwrite")
            .Succeeds();

        float[] cells = GdalPrograms.Cells(Out("p24_T10.tif"));
        double At(Dictionary<string, double> gauge) =>
            cells[((int)((33 - gauge["lat"]) * 40) * 1280) + (int)((gauge["lon"] + 118) * 40)];
        Assert.Equal(
            held.Average(gauge => Math.Abs(reported[gauge["station"]].First()["error_percent"])),
            held.Average(gauge => 100 * Math.Abs((At(gauge) / gauge["T10"]) - 1)),
            0.7);
    }

    [Theory]
    [InlineData("-a mm", 102)]
    [InlineData("-p -amin min -amax max", 0)]
    public void The_national_map_is_rebuilt_from_its_isohyets(string form, int islandCells)
    {
        string original = Repository.File("regions/mexico/p24_T100.tif");
        GdalPrograms.Run($"gdal_contour -q -i 25 {form}", original, Folder["iso.shp"]);
        Grid("100=" + Folder["iso.shp"], "--like", original).Succeeds();
        var land = GdalPrograms.Cells(original).Zip(GdalPrograms.Cells(Out("p24_T100.tif")))
            .Where(cell => cell.First > 0).ToList();
        var both = land.FindAll(cell => cell.Second > 0);

        // Guadalupe and Clarión have no line, and lie far outside all that there are.
        Assert.InRange(land.Count - both.Count, 0, islandCells);
        Assert.InRange(Math.Sqrt(both.Average(cell => Math.Pow(cell.Second - cell.First, 2))), 0, 3.3);
        Assert.InRange(
            both.Count(cell => Math.Abs(cell.Second - ((Math.Floor(cell.First / 25) + 0.5) * 25)) > 13.5), 0, both.Count / 1000);
    }
}
