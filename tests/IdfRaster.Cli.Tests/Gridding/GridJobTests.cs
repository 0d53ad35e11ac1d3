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
                opened.AddRange(inputs);
                stop.Cancel();
            },
        };

        var request = new GridRequest(ChoicesFor(path).With(Setting.Background, "none"));
        Assert.Throws<OperationCanceledException>(() => GridJob.Run(request, context));
        Assert.Equal([Path.GetFullPath(path)], opened);
        Assert.False(Directory.Exists(Folder["out"]));
    }

    [Fact]
    public void It_checks_its_request_and_speaks_of_no_flags()
    {
        var choices = ChoicesFor(Folder.Write("t.csv", "lat,lon,T10\n20,-103,90"));
        static string Refusal(Func<Choices> bad) =>
            Assert.Throws<InputException>(() => GridJob.Run(new GridRequest(bad()), JobContext.Quiet())).Message;

        Assert.Contains("Method = idw", Refusal(() => choices.With(Setting.Power, "3")), StringComparison.Ordinal);
        Assert.StartsWith("MaxDistance '50'", Refusal(() => choices.With(Setting.MaxDistance, "50")), StringComparison.Ordinal);
        Assert.Contains("Give a station table", Refusal(() => choices.Without(Setting.Files)), StringComparison.Ordinal);
    }

    private Choices ChoicesFor(string table) => Choices.None.With(Setting.Files, table).With(Setting.Out, Folder["out"]);
}
