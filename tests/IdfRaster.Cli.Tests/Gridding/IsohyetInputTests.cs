using static System.FormattableString;

namespace IdfRaster.Cli.Tests.Gridding;

/// <summary>
/// Isohyets as people save them, given straight to --p24. All describe a slope of 100 mm a degree, 125 mm at -103.25.
/// </summary>
public class IsohyetInputTests : GridRuns
{
    [Theory]
    [InlineData("'id':7,'Precipitación':{0}", 1)]
    [InlineData("'Shape_Leng':0.6,'ELEV':{0}", 1)]
    [InlineData("'Name':'{0} mm'", 1)]
    [InlineData("'valor':'{0},0','VALUE':{0}", 1)]
    [InlineData("'Tr2':1{0},'Tr10':{0}", 1)]
    [InlineData("'lluvia_cm':{0}", 10)]
    public void The_depth_of_lines_is_found(string properties, double millimetres)
    {
        string lines = Lines(depth => properties.Replace("{0}", $"{depth}", StringComparison.Ordinal));

        Assert.Equal(125 * millimetres, DepthAt(lines, -103.25), 0.15 * millimetres);
    }

    [Theory]
    [InlineData("'rango':'<110'", "'rango':'110-120'", "'rango':'120 - 130 mm'", "'rango':'130-140'", "'rango':'>140'")]
    [InlineData("'c':'Menos de 110'", "'c':'De 110 a 120'", "'c':'De 120 a 130'", "'c':'De 130 a 140'", "'c':'Más de 140 mm'")]
    [InlineData("'max':110", "'min':110,'max':120", "'min':120,'max':130", "'min':130,'max':140", "'min':140")]
    public void Bands_give_a_slope_and_no_steps(params string[] properties)
    {
        string bands = Bands(0, properties);

        Assert.Equal(122, DepthAt(bands, -103.28), 0.3);
        Assert.Equal(128, DepthAt(bands, -103.22), 0.3);
        Point(bands, -103.51).IsRefused("no data at");
    }

    [Fact]
    public void Bands_with_slivers_between_them_still_meet() =>
        Assert.Equal(122,
            DepthAt(Bands(1e-4, [.. Enumerable.Range(10, 5).Select(i => $"'rango':'{i}0-{i + 1}0'")]), -103.28), 0.3);

    [Theory]
    [InlineData("]],[[{0},20.2],[{1},20.2],[{1},20.4],[{0},20.4],[{0},20.2]]]")]
    [InlineData("]]]", "[{0},20],[{0},20.4],[{1},20.4],[{1},20],")]
    public void A_crack_in_the_top_band_is_no_gap_but_a_lake_or_a_bay_is(string ending, string bay = "")
    {
        string Cracked(double half)
        {
            string top = ("{'type':'Polygon','coordinates':[[[-103.1,20]," + bay
                + "[-103,20],[-103,20.6],[-103.1,20.6],[-103.1,20" + ending + "}")
                .Replace("{0}", Invariant($"{-103.05 - half}")).Replace("{1}", Invariant($"{-103.05 + half}"));
            return Write([.. Enumerable.Range(0, 5)
                .Select(i => ($"'rango':'1{i}0-1{i + 1}0'", i == 4 ? top.Replace('\'', '"') : Band(i, 0)))]);
        }

        Assert.InRange(DepthAt(Cracked(1e-7), -103.05), 140, 150);
        Point(Cracked(0.01), -103.05).IsRefused("no data at");
    }

    [Fact]
    public void An_island_takes_the_middle_of_its_band()
    {
        string bands = Write([.. Enumerable.Range(0, 3)
            .Select(i => ($"'rango':'1{i}0-1{i + 1}0'", Band(i, 0))), ("'rango':'200-210'", Band(4, 0))]);

        Assert.Equal(205, DepthAt(bands, -103.05), 0.5);
    }

    [Fact]
    public void Bands_that_overlap_or_lack_limits_are_refused()
    {
        Point(Bands(0, "'mm':100", "'mm':110", "'mm':120"), -103.3).IsRefused("both of its limits");
        Point(Bands(-0.15, "'rango':'>100'", "'rango':'>110'", "'rango':'>120'"), -103.3).IsRefused("overlap", "feature 1");
    }

    [Fact]
    public void Lines_that_cross_or_lack_a_value_are_named()
    {
        string across = """{"type":"LineString","coordinates":[[-103.42,20.2],[-103.38,20.25]]}""";
        string lines = Lines(depth => $"'mm':{depth}", ("'mm':120,'nombre':'Norte'", across), ("'mm':null", Meridian(-103.15)));

        Warns(Point(lines, -103.25), "feature 2 of 110 and feature 6 (Norte) of 120 near -103.4 20.225", "feature 7 has none");
    }

    [Fact]
    public void A_mistyped_value_is_named() =>
        Warns(Point(Lines(depth => $"'mm':{(depth == 120 ? 1200 : depth)}"), -103.25), "jump from 140 to 1200", "feature 3");

    [Fact]
    public void Doubt_about_the_field_is_refused_until_it_is_named()
    {
        string lines = Lines(depth => $"'a':{2 * depth},'b':{depth}");
        Point(lines, -103.25).IsRefused("several fields", "--isohyet-field");
        Point(lines, -103.25, "--isohyet-field", "c").IsRefused("no field 'c'");
        Assert.Equal(125, DepthAt(lines, -103.25, "--isohyet-field", "b"), 0.15);

        string region = Folder.Write(
            "region.toml", "format = 1\nr = 0.4\nisohyet_field = \"a\"\n[p24]\n10 = \"isoyetas.geojson\"\n");
        Assert.Equal(250, Depth(Tool.Run("point", region, "--at", "20.3,-103.25", "--format", "csv")), 0.3);
    }

    [Fact]
    public void What_cannot_be_depths_is_refused()
    {
        Point(Lines(depth => $"'Tr50':{depth}"), -103.25, "--isohyet-field", "Tr50").IsRefused("is for 50 years");
        Point(Lines(_ => "'mm':100"), -103.25).IsRefused("at least two levels");
        Point(Lines(depth => $"'intensidad':{depth}"), -103.25).IsRefused("no field");
        Point(Lines(depth => $"'i_mm_h':{depth}"), -103.25).IsRefused("is an intensity");
        Point(Lines(depth => $"'mm':0.{depth}"), -103.25).IsRefused("looks like R");
        Point(Lines(depth => $"'mm':{depth},'Tr':100"), -103.25).IsRefused("has isohyets for 100 years");
    }

    [Fact]
    public void One_file_can_hold_several_return_periods()
    {
        var rarer = Enumerable.Range(0, 5).Select(i => ($"'Tr':100,'mm':{200 + (10 * i)}", Meridian(-103.5 + (0.1 * i))));
        string lines = Lines(depth => $"'Tr':10,'mm':{depth}", [.. rarer]);
        Grid(lines, "--cell-size", "0.02deg").Succeeds();

        Assert.Equal(125, DepthAt(lines, -103.25), 0.15);
        Assert.Equal(225, At("p24_T100.tif", 20.31, -103.25), 0.15);
    }

    [Fact]
    public void A_projected_shapefile_gives_the_same_depths()
    {
        GdalPrograms.Run("ogr2ogr -t_srs EPSG:6372", Folder["iso.shp"], Lines(depth => $"'mm':{depth}"));
        Assert.Equal(1.13 * 125, DepthAt(Folder["iso.shp"], -103.25, "--daily-factor", "1.13"), 0.15);

        Grid("10=" + Folder["iso.shp"], "--cell-size", "200m").Succeeds();
        Assert.Equal(125, At("p24_T10.tif", 20.3, -103.25), 0.2);
    }

    [Fact]
    public void The_surface_reaches_two_spacings_beyond_the_lines_and_says_so()
    {
        // Five lines in a hull 0.4 degrees wide are 0.08 degrees apart by area over length.
        string lines = Lines(depth => $"'mm':{depth}");
        Warns(Point(lines, -103.1 + 0.155), "at 1 site", "extrapolated");
        Assert.InRange(DepthAt(lines, -103.1 + 0.155), 141, 150);
        Point(lines, -103.1 + 0.165).IsRefused("no data at");
        Assert.DoesNotContain("extrapolated", Point(lines, -103.11).Succeeds().Error, StringComparison.Ordinal);
    }

    private static string Band(int index, double gap) =>
        GdalPrograms.Box(Math.Round(-103.5 + (0.1 * index), 6), 20, Math.Round(-103.4 + (0.1 * index) - gap, 6), 20.6);

    private static ProgramRun Point(string file, double longitude, params string[] options) =>
        Tool.Run(["point", "--r", "0.4", "--p24", "10=" + file, "--at", Invariant($"20.3,{longitude}"), "--format",
            "csv", .. options]);

    private static double Depth(ProgramRun run) => Repository.Numbers(run.Succeeds().Output)
        .Single(row => row["duration_min"] == 1440 && row["return_period_yr"] == 10)["depth_mm"];

    private static double DepthAt(string file, double longitude, params string[] options) =>
        Depth(Point(file, longitude, options));

    private string Lines(Func<int, string> properties, params (string, string)[] more) =>
        Write([.. Enumerable.Range(0, 5).Select(i => (properties(100 + (10 * i)), Meridian(-103.5 + (0.1 * i)))), .. more]);

    private string Bands(double gap, params string[] properties) =>
        Write([.. properties.Select((own, i) => (own, Band(i, gap)))]);

    private string Write((string Properties, string Geometry)[] features) =>
        Folder.GeoJson("isoyetas.geojson", [.. features.Select(one => (one.Properties.Replace('\'', '"'), one.Geometry))]);
}
