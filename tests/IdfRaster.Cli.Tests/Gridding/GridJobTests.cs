using IdfRaster.Gis.Jobs.Gridding;

namespace IdfRaster.Cli.Tests.Gridding;

/// <summary>The job without the command line.</summary>
public class GridJobTests : GridRuns
{
    [Theory]
    [InlineData("sample-inputs/return-levels/estaciones.csv")]
    [InlineData("sample-inputs/isohyets/isoyetas_Tr10.geojson")]
    public void It_names_its_inputs_once_and_can_be_stopped_before_it_writes(string source)
    {
        string path = Repository.File(source);
        using var stop = new CancellationTokenSource();
        var opened = new List<string>();
        var context = JobContext.Quiet(stop.Token) with
        {
            Opened = inputs =>
            {
                opened.AddRange(inputs.Files);
                stop.Cancel();
            },
        };

        var request = new GridRequest([new(path)], Folder["out"]) { Background = "none" };
        Assert.Throws<OperationCanceledException>(() => GridJob.Run(request, context));
        Assert.Equal([Path.GetFullPath(path)], opened);
        Assert.False(Directory.Exists(Folder["out"]));
    }

    [Fact]
    public void It_checks_its_request_and_speaks_of_no_flags()
    {
        var request = new GridRequest([new(Folder.Write("t.csv", "lat,lon,T10\n20,-103,90"))], Folder["out"]);
        string Refusal(GridRequest bad) => Assert.Throws<InputException>(() => GridJob.Run(bad, JobContext.Quiet())).Message;

        Assert.Contains("Method = idw", Refusal(request with { Power = 3 }), StringComparison.Ordinal);
        Assert.StartsWith("MaxDistance '50'", Refusal(request with { MaxDistance = "50" }), StringComparison.Ordinal);
        Assert.Contains("Give a station table", Refusal(request with { Sources = [] }), StringComparison.Ordinal);
    }
}
