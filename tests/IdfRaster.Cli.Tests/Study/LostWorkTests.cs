using System.IO.Compression;
using IdfRaster.App.Hosting;
using IdfRaster.Text;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Study;

/// <summary>Running again loses neither the user's edits, nor their inputs, nor the edition that they compare with.</summary>
public sealed class LostWorkTests(CaseStudy study) : IClassFixture<CaseStudy>, IDisposable
{
    private readonly CaseCopy files = study.Copy();

    public void Dispose() => files.Dispose();

    [Fact]
    public void Edited_results_are_kept_under_other_names_and_the_run_says_so()
    {
        string[] edited = ["report.docx", "maps/maps.qgs", "maps/depth_60min_T10.qml", "gauges/stations.csv"];
        Array.ForEach(edited, name => File.AppendAllText(files[$"s/{name}"], "my-edits"));
        File.AppendAllText(files["s/study.toml"], "# my-comment\n");

        Assert.Contains("report-edited-1.docx", files.Run("study ./s --overwrite").Succeeds().Error);
        Assert.All(edited, name =>
        {
            Assert.DoesNotContain("my-edits", File.ReadAllText(files[$"s/{name}"]));
            Assert.EndsWith("my-edits", File.ReadAllText(files["s/" + name.Replace(".", "-edited-1.")]));
        });
        Assert.Contains("results-kept", File.ReadAllText(files["s/study.json"]));

        // The comment outlived that run, and outlives an option too.
        files.Run("study ./s --date 2027 --overwrite").Succeeds();
        Assert.Contains("my-comment", File.ReadAllText(files["s/study.toml"]));
        Assert.Contains("my-comment", File.ReadAllText(files["s/study-edited-1.toml"]));
        Assert.Equal(5, Directory.GetFiles(files["s"], "*-edited-*", SearchOption.AllDirectories).Length);
    }

    [Fact]
    public void A_study_with_no_checksums_is_kept_whole()
    {
        files.DropChecksums("s/study.json");
        File.AppendAllText(files["s/report.docx"], "my-edits");
        Assert.Contains("earlier-1", files.Run("study ./s --overwrite").Succeeds().Error);
        Assert.EndsWith("my-edits", File.ReadAllText(files["s/earlier-1/report.docx"]));
    }

    [Fact]
    public void A_lone_report_is_kept_only_if_it_was_edited()
    {
        const string Report = "report --r 0.4 --p24 10=100 --p24 100=150 --out ./r.docx --overwrite";
        files.Run(Report).Succeeds();
        files.Run($"{Report} --date 2027").Succeeds();
        Assert.Single(Directory.GetFiles(files.Path, "r*.docx"));

        using (var document = ZipFile.Open(files["r.docx"], ZipArchiveMode.Update))
        {
            document.CreateEntry("_xmlsignatures/sig1.xml");
        }

        byte[] signed = File.ReadAllBytes(files["r.docx"]);
        Assert.Contains("r-edited-1.docx", files.Run(Report).Succeeds().Error);
        Assert.Equal(signed, File.ReadAllBytes(files["r-edited-1.docx"]));
    }

    [Fact]
    public void Inputs_in_the_folder_stay()
    {
        using var own = CaseCopy.Of("overwrite-deletes-input");
        own.Run($"study ./gauges.csv --mask ./area.geojson --r gauges {CaseCopy.Small} --out ./s").Succeeds();
        string[] inputs = ["p24_T10.tif", "p24_T100.tif", "r.tif", "grid-mask.geojson"];
        byte[][] Contents() => Array.ConvertAll(inputs, name => File.ReadAllBytes(own[$"s/grids/{name}"]));
        byte[][] before = Contents();

        own.Run("study 10=./s/grids/p24_T10.tif 100=./s/grids/p24_T100.tif --r ./s/grids/r.tif "
            + $"--mask ./s/grids/grid-mask.geojson {CaseCopy.Small} --out ./s --overwrite").Succeeds();
        Assert.Equal(before, Contents());
        own.Run("point ./s --at -23.5,-46.6").Succeeds();
    }

    [Fact]
    public void An_input_among_the_results_may_come_out_the_same_but_not_otherwise()
    {
        files.Run("study ./s --mask ./s/area.geojson --overwrite").Succeeds();

        byte[] before = File.ReadAllBytes(files["s/grids/gauges.csv"]);
        files.Run("study ./s --catalogue ./s/grids/gauges.csv --leave-out G1 --overwrite")
            .IsRefused("gauges.csv is one of this run's inputs");
        Assert.Equal(before, File.ReadAllBytes(files["s/grids/gauges.csv"]));
    }

    [Fact]
    public void The_edition_compared_with_outlives_its_replacement()
    {
        double Change() => Csv(files["s/atlas/change/changes.csv"]).Min(row => row["change_pct"]);
        Assert.Contains("earlier-1", files.Run("study ./s --climate-factor 1.2 --against ./s --overwrite").Succeeds().Error);
        Assert.Equal(20, Change(), 0.1);

        files.Run("study ./s --date 2027 --overwrite").Succeeds();
        Assert.Equal(20, Change(), 0.1);
        Assert.False(Directory.Exists(files["s/earlier-2"]));
    }

    [Theory]
    [InlineData("study ./s --overwrite")]
    [InlineData("point ./s --at 20.6,-103.3")]
    [InlineData("zones ./s/maps --polygons ./area.geojson")]
    public void A_study_killed_while_it_swaps_is_put_back(string words)
    {
        string choices = File.ReadAllText(files["s/study.toml"]);
        KillInSwap();
        files.Run(words).Succeeds();
        Assert.Equal(choices, File.ReadAllText(files["s/study.toml"]));
        Assert.False(Directory.Exists(files["s/.idfraster-partial"]));
    }

    [Fact]
    public void The_app_lists_a_study_that_was_killed_while_it_swapped()
    {
        KillInSwap();
        Assert.Equal(["s"], new Workspace(files.Path).Studies);
    }

    [Fact]
    public void The_printed_command_names_the_folder_to_a_shell()
    {
        const string Name = "US$5 \"x\" it's";
        var run = Tool.Run("study", files["s"], "--out", files[Name]).Succeeds();
        string quoted = run.Output.Split("idfraster study ")[1].Split(" --overwrite")[0];
        Assert.Equal(files[Name], ProgramRun.Of("sh", "-c", $"printf %s {quoted}").Succeeds().Output);
    }

    [Theory]
    [InlineData(@"C:\datos\año", @"C:\datos\año")]
    [InlineData(@"C:\mis datos\", "\"C:\\mis datos\\\\\"")]
    [InlineData("a&b", "\"a&b\"")]
    public void Windows_gets_its_own_quotes(string word, string quoted) =>
        Assert.Equal(quoted, ShellText.Quote(word, forWindows: true));

    /// <summary>Every earlier file has left, and only the outline of the new study has arrived.</summary>
    private void KillInSwap()
    {
        Directory.Move(files["s"], files["old"]);
        Directory.CreateDirectory(files["s/.idfraster-partial/new"]);
        Directory.Move(files["old"], files["s/.idfraster-partial/old"]);
        File.WriteAllText(files["s/.idfraster-partial/journal"], "area.geojson\nstudy.toml\nstudy.json");
        File.WriteAllText(files["s/area.geojson"], "new");
        File.WriteAllText(files["s/.idfraster-partial/new/study.toml"], "new");
        File.WriteAllText(files["s/.idfraster-partial/new/study.json"], "new");
    }
}
