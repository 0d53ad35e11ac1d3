using IdfRaster.Cli.Tests.Answers;

namespace IdfRaster.Cli.Tests.Reading;

/// <summary>Tables of depths by return period, as people lay them out.</summary>
public sealed class LevelCaseTests
{
    private const string Gridding = "--method idw --cell-size 0.5deg --out out";
    private const string Inputs = "--r 0.46 --p24 10=95 --p24 100=140 --format csv";

    [Theory]
    [InlineData("grid-units-row", "cm.xlsx", new[] { 161.7, 262.8, 399.9 })]
    [InlineData("two-row-header", "niveles.xlsx", new[] { 53.9, 87.6, 133.3 })]
    [InlineData("two-row-header", "periodos.xlsx", new[] { 53.9, 87.6, 133.3 })]
    public void Two_rows_of_headings_give_each_return_period_its_depth(string name, string file, double[] depths)
    {
        using var files = new Case(name);
        files.Run($"grid {file} {Gridding}").Succeeds();
        Assert.Equal(depths, Observed(files, "Sintética 01").Select(row => row["observed"]).Order());
        Assert.All([2, 10, 100], years => Assert.True(File.Exists(files[$"out/p24_T{years}.tif"])));
    }

    [Fact]
    public void Gauges_in_UTM_are_where_gdaltransform_puts_them()
    {
        using var files = new Case("utm");
        files.Run($"grid niveles.csv --assume-crs EPSG:32613 {Gridding}").Succeeds();
        var first = Observed(files, "Sintética 01")[0];
        Assert.Equal(20.244114, first["lat"], 1e-6);
        Assert.Equal(-103.985468, first["lon"], 1e-6);
    }

    [Theory]
    [InlineData("niveles.csv")]
    [InlineData("anos.csv")]
    public void Return_periods_may_have_a_mark_for_thousands(string file)
    {
        using var files = new Case("grid-tr-thousands");
        files.Run($"grid {file} {Gridding}").Succeeds();
        Assert.Equal([87.6, 133.3, 187, 240], Observed(files, "Sintética 01").Select(row => row["observed"]).Order());
        Assert.All([10, 100, 1000, 10000], years => Assert.True(File.Exists(files[$"out/p24_T{years}.tif"])));
    }

    [Theory]
    [InlineData("grid-unknown-unit", "niveles.csv", 51.13, "mm/10")]
    [InlineData("units-option-against-heading", "niveles.csv --units cm", 51, "'mm'")]
    public void The_unit_of_a_station_table_is_followed(string name, string words, double depth, string said)
    {
        using var files = new Case(name);
        Assert.Contains(said, files.Run($"grid {words} {Gridding}").Succeeds().Error, StringComparison.Ordinal);
        Assert.Equal(depth, Assert.Single(Observed(files, "s0"))["observed"], 0.01);
    }

    [Theory]
    [InlineData("grid-units-row", "mmh.xlsx")]
    [InlineData("upper-header-unit-ignored", "intensidades.xlsx")]
    public void Intensities_are_not_gridded_as_depths(string name, string file)
    {
        using var files = new Case(name);
        files.Run($"grid {file} {Gridding}").IsRefused("intensit");
    }

    [Theory]
    [InlineData("todas.csv")]
    [InlineData("dos.csv")]
    public void A_longitude_without_its_sign_is_named(string file)
    {
        using var files = new Case("grid-longitude-no-minus");
        Assert.Contains("minus sign", files.Run($"grid {file} {Gridding}").Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("upper-header-unit-ignored")]
    [InlineData("units-row-refused")]
    public void Curves_under_two_rows_of_headings_match_the_inputs_they_were_made_from(string name)
    {
        using var files = new Case(name);
        var rows = files.Run($"compare --observed curvas.xlsx {Inputs}").Csv();
        Assert.Equal([95, 140], rows.Where(row => row["duration_min"] == 1440).Select(row => row["observed_mm"]));
        Assert.All(rows, row => Assert.InRange(row["abs_error_pct"], 0, 3));
    }

    [Fact]
    public void Return_periods_under_a_merged_heading_are_read()
    {
        using var files = new Case("two-row-header");
        var first = files.Run($"compare --observed curvas.xlsx {Inputs}").Csv()[0];
        Assert.Equal((5, 10), (first["duration_min"], first["return_period_yr"]));

        // Its values fall with the duration, so 278 is in mm/h.
        Assert.Equal(278.0 / 12, first["observed_mm"], 0.001);
    }

    [Fact]
    public void A_corner_that_labels_the_top_row_is_refused_with_its_cure()
    {
        const string Compare = "compare --r 0.4 --p24 10=120 --p24 100=180 --method chen-anchored --format csv --observed";
        using var files = new Case("idf-table-transposed");
        files.Run($"{Compare} idtr.csv").IsRefused("--columns \"duration=");
        var rows = files.Run($"{Compare} idtr.csv --columns duration=1").Csv();
        Assert.Equal(36, rows.Count);
        Assert.All(rows, row => Assert.InRange(row["abs_error_pct"], 0, 0.5));
    }

    private static List<Dictionary<string, double>> Observed(Case files, string gauge)
    {
        string[] lines = File.ReadAllLines(files["out/leave_one_out.csv"]);
        var own = lines.Where(line => line.StartsWith(gauge + ",", StringComparison.Ordinal));
        return Repository.Numbers(string.Join('\n', own.Prepend(lines[0])));
    }
}
