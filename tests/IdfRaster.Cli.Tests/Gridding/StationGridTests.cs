using System.Text;
using static System.FormattableString;

namespace IdfRaster.Cli.Tests.Gridding;

public class StationGridTests : GridRuns
{
    [Fact]
    public void A_table_from_fit_leads_to_maps_in_the_same_folder()
    {
        string table = Table(
            "station,lat,lon,years,daily_factor,r,T2p33,T10,T10_low,T10_high",
            (i, at, depth) => Invariant($"G{i},{at},30,1.13,{(i % 3 == 0 ? "0.4" : "")},{depth / 2},{depth},1,999"),
            "lost,,,30,1.13,,50,100,1,999");
        var run = Grid(table);

        Warns(run, "1 gauge with no position, left out: lost");
        Assert.Equal(
            ["gauges.csv", "grid-recorders.csv", "grid.json", "leave_one_out.csv", "p24_T10.tif", "p24_T2p33.tif", "r.tif",
                "region.toml", "standard_error_T10.tif", "standard_error_T2p33.tif"],
            Files());
        Assert.Equal(Depth(20.55, -103.45), At("p24_T10.tif", 20.55, -103.45), 0.5);
        Assert.Equal("1.13", (string?)GdalPrograms.Info(Out("p24_T10.tif"))["metadata"]![""]!["IDFRASTER_DAILY_FACTOR"]);
        GdalPrograms.ValidateCogs(Out("p24_T10.tif"));

        Tool.Run("maps", Folder["out"], "--out", Folder["out"], "--durations", "60", "--return-periods", "10").Succeeds();
        Assert.Equal(0.4 * Depth(20.55, -103.45), At("depth_60min_T10.tif", 20.55, -103.45), 0.3);
        Grid(table, "--overwrite").Succeeds();
        Assert.Contains("depth_60min_T10.tif", Files());
        Grid(table).IsRefused("--overwrite");
        Grid(table, "--overwrite", "--daily-factor", "1.13").IsRefused("already holds a daily factor of 1.13");
    }

    [Fact]
    public void The_daily_factor_is_applied_once_and_maps_will_not_apply_it_again()
    {
        Grid(Folder.Write("t.csv", "lat,lon,T10\n20,-103,100\n"), "--daily-factor", "1.13").Succeeds();

        Assert.Equal(113, At("p24_T10.tif", 20.1, -103), 1e-4);
        Tool.Run("point", Folder["out"], "--r", "0.4", "--at", "20,-103", "--daily-factor", "1.13").IsRefused("count it twice");
    }

    [Theory]
    [InlineData("Tr10;Tr100", 1)]
    [InlineData("Tr = 10 años (mm);Tr = 100 años (mm)", 1)]
    [InlineData("10 años;100 años", 1)]
    [InlineData("10;100", 1)]
    [InlineData("P24_T10 (cm);P24_T100 (cm)", 10)]
    public void Spanish_tables_are_read(string headings, double millimetres)
    {
        string text = $"Estación;Latitud;Longitud;{headings}\nZapopan;20,7;-103,4;40,5;61,5\nTonalá;20,6;-103,2;40,5;61,5\n";
        Warns(Grid(Folder.Write("t.csv", text, Encoding.Latin1)), "at only 2 places");

        Assert.Equal(61.5 * millimetres, At("p24_T100.tif", 20.65, -103.3), 1e-3);
        Assert.DoesNotContain("standard_error_T10.tif", Files());
    }

    [Fact]
    public void One_column_can_be_chosen()
    {
        string table = Folder.Write("t.csv", "lat,lon,lluvia,T10\n20,-103,140,100\n");
        Grid(table, "--field", "Lluvia").IsRefused("--return-period");
        Grid(table, "--field", "T10", "--return-period", "50").IsRefused("is for 10 years by its name");
        Grid(table, "--field", "Lluvia", "--return-period", "50").Succeeds();

        Assert.Equal(["gauges.csv", "grid.json", "leave_one_out.csv", "p24_T50.tif", "region.toml"], Files());
        Assert.Equal(140, At("p24_T50.tif", 20, -103), 1e-4);
    }

    [Fact]
    public void Grids_never_fall_even_where_gauges_lack_a_return_period()
    {
        // Only the dry half has a 100-year depth, so on the wet half its surface lies under the 10-year one.
        var run = Grid(
            Table("id,lat,lon,T10,T100", (i, at, depth) => Invariant($"{i},{at},{depth},{(depth < 100 ? depth + 2 : null)}")));

        Warns(run, "missing or not above 0", "was raised to it");
        var pairs = GdalPrograms.Cells(Out("p24_T10.tif")).Zip(GdalPrograms.Cells(Out("p24_T100.tif")));
        Assert.DoesNotContain(pairs, pair => pair.Second > 0 && pair.Second < pair.First);
    }

    [Fact]
    public void A_gauge_that_disagrees_is_named_and_kept()
    {
        var run = Grid(Table("clave,lat,lon,T10", (i, at, depth) => Invariant($"{i},{at},{depth}"), "=Cerro,20.55,-103.45,420"));

        Warns(run, "1 gauge had more than twice", "=Cerro");
        Assert.Contains("=Cerro", run.Output, StringComparison.Ordinal);
        string[] worst = File.ReadAllLines(Out("leave_one_out.csv"));
        Assert.Equal("station,lat,lon,grid,observed,estimated,error_percent,standard_error", worst[0]);
        Assert.StartsWith("'=Cerro,20.55,-103.45,T10,420,", worst[1], StringComparison.Ordinal);
        Assert.Equal(Depth(20.55, -103.45), Repository.Numbers(string.Join('\n', worst))[0]["estimated"], 3.0);
    }

    [Fact]
    public void Cells_far_from_every_gauge_have_no_data_and_errors_grow_with_distance()
    {
        Grid(Plain(), "--max-distance", "20km", "--bbox", "-105,19,-102,22").Succeeds();

        // The southern row of gauges lies at latitude 20, and a degree is 111 km.
        Assert.InRange(At("p24_T10.tif", 19.84, -103.6), 50, 150);
        Assert.Equal(-9999, At("p24_T10.tif", 19.8, -103.6));
        Assert.True(At("standard_error_T10.tif", 19.84, -103.6) > 1.5 * At("standard_error_T10.tif", 20.2, -103.6));
    }

    [Fact]
    public void A_covariate_carries_its_pattern_between_the_gauges()
    {
        // Ridges 0.28 degrees apart are too fine for gauges 0.2 degrees apart.
        static double Height(double longitude) => 1000 + (800 * Math.Sin(22 * longitude));
        static double Rain(double longitude) => 60 * Math.Exp(Height(longitude) / 2000);
        double[] row = [.. Enumerable.Range(0, 200).Select(column => Height(-104.5 + ((column + 0.5) / 100)))];
        string terrain = Folder.GeoTiff("mde.tif", -104.5, 19.5, 0.01, [.. Enumerable.Repeat(row, 200)]);
        string table = Table("id,lat,lon,T10", (i, at, _) =>
            Invariant($"{i},{at},{Rain(-104 + (i % 6 * 0.2))}"), "lejos,20,-99,80");

        Warns(Grid(table, "--covariate", terrain, "--like", terrain), "no data near 1 gauge, left out: lejos");
        Assert.All(new[] { -103.885, -103.505, -103.335 }, lon => Assert.Equal(Rain(lon), At("p24_T10.tif", 20.505, lon), 4.0));
        Assert.Equal(200 * 200, GdalPrograms.Cells(Out("p24_T10.tif")).Length);
    }

    [Fact]
    public void Inverse_distance_can_be_written_in_another_CRS_under_a_mask()
    {
        Grid(Plain(), "--method", "idw", "--crs", "EPSG:6372", "--cell-size", "500m", "--mask", Sample("cuenca")).Succeeds();

        Assert.Equal(Depth(20.6, -103.4), At("p24_T10.tif", 20.6, -103.4), 0.1);
        Assert.Equal(-9999, At("p24_T10.tif", 20.4, -103.8));
        Assert.DoesNotContain("standard_error_T10.tif", Files());
    }

    [Fact]
    public void Gauges_on_both_sides_of_the_180th_meridian_make_one_small_grid()
    {
        Grid(Folder.Write("t.csv", "lat,lon,T10\n-17,179.9,100\n-17,-179.9,400\n"), "--max-distance", "20km").Succeeds();

        Assert.InRange((int)GdalPrograms.Info(Out("p24_T10.tif"))["size"]![0]!, 60, 80);
        Assert.Equal(200, At("p24_T10.tif", -17, 179.999), 6.0);
    }

    [Fact]
    public void Neither_threads_nor_the_window_change_a_value() => AssertIndependent(Plain());

    [Theory]
    [InlineData("lat,lon,T10,T100\n20,-103,150,100", "", "look swapped")]
    [InlineData("lat,lon,T10,Tr10\n20,-103,90,90", "", "more than one column for 10 years")]
    [InlineData("lat,lon,1961,1962\n20,-103,90,90", "", "idfraster fit")]
    [InlineData("lat,lon,T10\n20,-103,mucho", "", "line 2, column 'T10': 'mucho'")]
    [InlineData("lat,lon,T10\n20,-103,9999", "", "mark for no data")]
    [InlineData("lat,lon,T10,r\n20,-103,90,46", "", "cannot be R")]
    [InlineData("lat,lon,T10 (mm/h)\n20,-103,90", "", "is an intensity")]
    [InlineData("lat,lon,T10\n-103,20,90", "", "look swapped")]
    [InlineData("lat,lon,T10\n0,0,90", "", "has a position")]
    [InlineData("lat,lon,T10\n20,-103,-9999", "", "both a position and a value")]
    [InlineData("lat,lon,T10\n20,103,90", "--bbox -104,19,-102,21", "western longitudes are negative")]
    [InlineData("lat,lon,T10\n20,-103,90", "--max-distance 50", "with its unit")]
    [InlineData("lat,lon,T10\n20,-103,90", "--power 3", "--method idw")]
    [InlineData("lat,lon,T10\n20,-103,90", "--daily-factor 13", "write 1.13")]
    [InlineData("lat,lon,T10\n20,-103,90", "--like a.tif --cell-size 1km", "--like gives the whole grid")]
    [InlineData("lat,lon,T10\n20,-103,90", "--metod idw", "Did you mean '--method'")]
    public void Bad_input_is_refused_and_nothing_is_written(string table, string options, string phrase)
    {
        Grid([Folder.Write("t.csv", table), .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).IsRefused(phrase);

        Assert.False(Directory.Exists(Folder["out"]));
    }

    private static double Depth(double latitude, double longitude) => 100 + (30 * (longitude + 103.5)) + (10 * (latitude - 20.5));

    private string Plain() => Table("id,lat,lon,T10", (i, at, depth) => Invariant($"{i},{at},{depth}"));

    /// <summary>
    /// 36 gauges 0.2 degrees apart on an even slope. A row is made from its number, its "lat,lon" and its depth.
    /// </summary>
    private string Table(string headings, Func<int, string, double, string> row, params string[] more) => Folder.Write(
        "estaciones.csv",
        string.Join('\n', Enumerable.Range(0, 36).Select(i => (i, Lat: 20 + (i / 6 * 0.2), Lon: -104 + (i % 6 * 0.2)))
            .Select(one => row(one.i, Invariant($"{one.Lat:F1},{one.Lon:F1}"), Math.Round(Depth(one.Lat, one.Lon), 2)))
            .Prepend(headings).Concat(more)));
}
