namespace IdfRaster.Cli.Tests.Fit;

public sealed class RegionalTests : IDisposable
{
    private static readonly string Stations = Repository.File("sample-inputs/stations");
    private static readonly string[] Sample = ["fit", Stations, "--catalogue", Path.Combine(Stations, "catalogo.csv")];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("regional")]
    [InlineData("station-year")]
    public void The_station_table_keeps_its_columns_and_R_on_any_threads_and_goes_on_to_grids(string way)
    {
        Tool.Run([.. Sample, "--fit", "at-site", "--out", folder["plain.csv"]]).Succeeds();
        Tool.Run([.. Sample, $"--{way}", "--threads", "1", "--out", folder["one.csv"]]).Succeeds();
        Tool.Run([.. Sample, "--fit", way, "--threads", "5", "--out", folder["five.csv"]]).Succeeds();
        Assert.Equal(File.ReadAllBytes(folder["one.csv"]), File.ReadAllBytes(folder["five.csv"]));
        Assert.Equal(File.ReadAllBytes(folder["one-regions.csv"]), File.ReadAllBytes(folder["five-regions.csv"]));
        Assert.Equal(File.ReadLines(folder["plain.csv"]).First(), File.ReadLines(folder["one.csv"]).First());
        Assert.Contains($",{way},", File.ReadAllText(folder["one.csv"]), StringComparison.Ordinal);
        Assert.False(File.Exists(folder["plain-regions.csv"]));
        Assert.Equal(Column("plain.csv", "r"), Column("one.csv", "r"));
        Assert.NotEqual(Column("plain.csv", "T100"), Column("one.csv", "T100"));
        Tool.Run("grid", folder["one.csv"], "--cell-size", "0.2deg", "--out", folder["grids"]).Succeeds();
    }

    [Fact]
    public void The_regional_table_is_not_read_as_a_record_and_goes_with_the_next_fit_at_the_site()
    {
        folder.Write("in/a.csv", "year,max_mm\n1990,10\n1991,20\n1992,30\n1993,40\n1994,70\n");
        string[] fit = ["fit", folder["in"], "--min-years", "5", "--out", folder["in/fits.csv"], "--overwrite"];
        Assert.Contains("neighbours are unknown", Tool.Run(fit).Succeeds().Error, StringComparison.Ordinal);
        Assert.Equal([5], Column("in/fits-regions.csv", "region_years"));
        Assert.Contains("Fitted 1 of 1 gauge, each on", Tool.Run([.. fit, "--fit", "at-site"]).Succeeds().Error);
        Assert.False(File.Exists(folder["in/fits-regions.csv"]));
    }

    [Fact]
    public void A_fit_at_the_site_leaves_a_table_of_the_user_s_that_has_the_regional_name()
    {
        folder.Write("fits-regions.csv", "mine\n");
        Tool.Run([.. Sample, "--fit", "at-site", "--out", folder["fits.csv"]]).Succeeds();
        Tool.Run([.. Sample, "--fit", "at-site", "--out", folder["fits.csv"], "--overwrite"]).Succeeds();
        Assert.Equal("mine\n", File.ReadAllText(folder["fits-regions.csv"]));
    }

    [Fact]
    public void A_stored_table_of_regions_keeps_its_columns()
    {
        string stored = Repository.File("tests/IdfRaster.Cli.Tests/Samples/fit-regions.csv");
        Tool.Run([.. Sample, "--regional", "--out", folder["fits.csv"]]).Succeeds();
        Assert.Equal(File.ReadLines(stored).First(), File.ReadLines(folder["fits-regions.csv"]).First());
    }

    [Fact]
    public void Options_that_contradict_it_are_refused()
    {
        Tool.Run([.. Sample, "--regional", "--station-year"]).IsRefused("only one of");
        Tool.Run([.. Sample, "--regional", "--distribution", "gumbel"]).IsRefused("leave out --distribution");
    }

    private double[] Column(string file, string heading) =>
        [.. Repository.Numbers(File.ReadAllText(folder[file])).Select(row => row[heading])];
}
