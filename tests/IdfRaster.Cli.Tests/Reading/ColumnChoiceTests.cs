namespace IdfRaster.Cli.Tests.Reading;

/// <summary>One --columns serves all of a fit's tables.</summary>
public sealed class ColumnChoiceTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly string maxima;

    // By moments, the 100-year level is the mean plus 3.13668 deviations: 30 + 3.13668 x 15.8114 = 79.6.
    public ColumnChoiceTests() => maxima = folder.Write(
        "maxima.csv", "clave,año,a,b\n7,1990,1,10\n7,1991,1,20\n7,1992,1,30\n7,1993,1,40\n7,1994,1,50");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("nombre,clave,lat,lon", "rain=4")]
    [InlineData("nombre,clave,lat,lon", "station=1,year=2,unused=3,rain=b")]
    [InlineData("nombre,clave,u,v", "rain=4,lat=3,lon=4")]
    public void A_number_is_the_catalogues_for_a_position_and_the_records_otherwise(string headings, string columns)
    {
        string catalogue = folder.Write("catalogue.csv", $"{headings}\nTala,7,20.5,-103.25");
        var run = Fit("--catalogue", catalogue, "--columns", columns, "--daily-factor", "1");
        Assert.Matches(@"7 +20\.50* +-103\.250* .* 79\.6", run.Output);
    }

    [Fact]
    public void A_choice_that_matched_nothing_is_named_though_a_file_was_skipped()
    {
        string broken = folder.Write("broken.csv", "Ciclo,b\n1990,mucha");
        string said = Fit(broken, "--columns", "rain=b,year=Ciclo,station=clabe").Error;
        Assert.Contains("station=clabe had no effect", said, StringComparison.Ordinal);
        Assert.DoesNotContain("year=Ciclo", said, StringComparison.Ordinal);
    }

    private ProgramRun Fit(params string[] more) =>
        Tool.Run(["fit", maxima, .. more, "--min-years", "5", "--estimator", "moments", "--bootstrap", "0"]).Succeeds();
}
