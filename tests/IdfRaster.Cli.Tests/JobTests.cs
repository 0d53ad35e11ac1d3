using IdfRaster.Cli.Tests.Study;
using IdfRaster.Studies;

namespace IdfRaster.Cli.Tests;

/// <summary>The library's jobs do what the commands do.</summary>
public sealed class JobTests(CaseStudy study) : IClassFixture<CaseStudy>, IDisposable
{
    private readonly CaseCopy files = study.Copy();

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData("maps", "region ./s --bounds --classified", "")]
    [InlineData("point", "region ./s/maps --at 20.6,-103.4 --bounds", ".csv")]
    [InlineData("fit", "files ./gauges.csv --fit at-site", ".csv")]
    [InlineData("grid", "files ./s/gauges/stations.csv --cell-size 0.2deg", "")]
    [InlineData("storm", "region mexico --at Colima --duration 1h --step 10 --return-period 25", ".csv")]
    [InlineData("zones", "maps ./s/maps --polygons ./area.geojson", ".csv")]
    [InlineData("atlas", "maps ./s/maps --edition short --lang en", "")]
    [InlineData("report", "region ./s --at 20.6,-103.4", ".docx")]
    public void A_job_writes_the_commands_bytes(string name, string line, string ending)
    {
        files.Run($"{name} {line.Split(' ', 2)[1]} --out ./command/result{ending}").Succeeds();
        var job = new Job(name) { ["out"] = files[$"library/result{ending}"] };
        foreach (string[] words in line.Split(" --").Select(option => option.Split(' ')))
        {
            job[words[0]] = words.Length == 1 ? true : words[1].Replace("./", files.Path + "/");
        }

        var result = job.Run();

        Assert.NotEmpty(result.Files);
        Assert.All(result.Files, file => Assert.True(Path.Exists(file)));
        Assert.All(Directory.GetFiles(files["command"], "*", SearchOption.AllDirectories), file => Assert.Equal(
            File.ReadAllBytes(file), File.ReadAllBytes(files["library/" + Path.GetRelativePath(files["command"], file)])));
        Assert.Equal(ending == ".csv" ? File.ReadAllLines(files["command/result.csv"]).Length - 1 : 0, result.Rows.Count());
    }

    [Fact]
    public void A_study_runs_and_tells_its_progress()
    {
        var stages = new Stages();
        new Job("study") { ["files"] = new[] { files["s"] }, ["climate-factor"] = 1.5, ["out"] = files["t"] }.Run(stages);

        double DepthIn(string folder) => GdalPrograms.ValueAt(files[$"{folder}/maps/depth_60min_T10.tif"], 20.6, -103.4);
        Assert.Equal(1.5, DepthIn("t") / DepthIn("s"), 0.001);
        Assert.NotEmpty(stages);
    }

    [Fact]
    public void Rows_hold_numbers_and_cautions_come_as_warnings()
    {
        var numbers = new Job("point")
        {
            ["r"] = 0.4,
            ["p24"] = "10=100",
            ["durations"] = new[] { Duration.FromMinutes(60) },
            ["return-periods"] = 10,
        };
        var bundled = new Job("point") { ["region"] = "mexico", ["at"] = "Colima" };

        // R times the 24-hour depth.
        Assert.Equal(40, (double)numbers.Run().Rows.Single()["depth_mm"]!, 0.01);
        Assert.Contains(bundled.Run().Warnings, warning => warning.Message.Contains("not for design"));
    }

    [Fact]
    public void A_slip_is_named()
    {
        static string Refusal(Func<object> run) => Assert.Throws<InputException>(run).Message;

        Assert.Contains("Did you mean 'maps'?", Refusal(() => new Job("map")));
        Assert.Contains("Did you mean 'cell-size'?", Refusal(() => new Job("maps") { ["cellsize"] = "1km" }));
        Assert.StartsWith("threads takes a whole number", Refusal(() => new Job("maps") { ["threads"] = 0 }));
        Assert.Equal("out is needed.", Refusal(() => new Job("atlas") { ["maps"] = files["s"] }.Run()));
    }

    private sealed class Stages : List<string>, IProgress<WorkProgress>
    {
        public void Report(WorkProgress value) => Add(value.Stage);
    }
}
