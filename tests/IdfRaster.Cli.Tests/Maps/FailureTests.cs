using System.Diagnostics;
using System.Security.Cryptography;

namespace IdfRaster.Cli.Tests.Maps;

/// <summary>The real program, stopped or starved while an earlier result lies in its folder.</summary>
public sealed class FailureTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly string output;
    private readonly Dictionary<string, string> earlier;

    public FailureTests()
    {
        output = folder["mapas"];
        Tool.Run(Quick).Succeeds();
        earlier = Contents();
    }

    private string[] Quick =>
        ["maps", "--r", "0.4", "--p24", "10=100", "--bbox", "0,0,1,1", .. MapSet.OneLayer, "--out", output, "--overwrite"];

    private string[] Slow => ["maps", "mexico", "--out", output, "--overwrite", "--threads", "1"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void An_interrupted_run_clears_up_and_keeps_the_earlier_result(string signal)
    {
        using var run = StartWriting();
        ProgramRun.Of("sh", "-c", $"kill -{signal} {run.Id}").Succeeds();
        var ended = ProgramRun.Finish(run);
        Assert.Equal(1, ended.ExitCode);
        Assert.Contains("Stopped", ended.Error);
        Assert.Equal(earlier, Contents());
    }

    [Fact]
    public void A_second_run_is_turned_away_and_after_a_kill_the_next_clears_up()
    {
        using var run = StartWriting();
        var second = ProgramRun.Of(Tool.Process(Quick));
        run.Kill();
        run.WaitForExit();
        second.IsRefused("Another IdfRaster run");
        Assert.Equal(earlier, Contents().Where(file => !file.Key.StartsWith('.')).ToDictionary());
        Assert.True(Directory.Exists(Path.Combine(output, ".idfraster-partial")));

        ProgramRun.Of(Tool.Process(Quick)).Succeeds();
        Assert.Equal(earlier, Contents());
    }

    [Theory]
    [InlineData(1, "Working data could not be written")]
    [InlineData(100, "depth_1440min_T10.tif could not be written")]
    public void A_disk_that_fills_up_fails_the_run_and_keeps_the_earlier_result(int blocks, string message)
    {
        // A limit on the size of files fails writes as a full disk does, and needs no privileges. With a small mask on a
        // wide grid, the finished layer is larger than the working data.
        string[] arguments = [.. Quick.Except(["--bbox", "0,0,1,1"]), "--bbox", "0,0,33,33", "--mask",
            folder.GeoJson("m.geojson", ("", GdalPrograms.Box(0, 0, 0.2, 0.2)))];
        var tool = Tool.Process([.. arguments, "--threads", "1"]);
        var limited = new ProcessStartInfo(
            "sh", ["-c", $"trap '' XFSZ; ulimit -f {blocks}; exec \"$@\"", "sh", tool.FileName, .. tool.ArgumentList]);

        // .NET's double mapping of code is a file too.
        limited.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        var run = ProgramRun.Of(limited);
        Assert.Contains(message, run.Error);
        Assert.Contains("disk is not full", run.Error);
        Assert.Equal(1, run.ExitCode);
        Assert.Equal(earlier, Contents());
    }

    [Fact]
    public void An_input_that_is_damaged_halfway_fails_the_run_and_keeps_the_earlier_result()
    {
        // Its overviews are whole, so the damage is met only while the tiles are read.
        GdalPrograms.Run(
            "gdal_translate -q -of COG -co BLOCKSIZE=128 -co COMPRESS=DEFLATE", Repository.File("regions/mexico/p24_T10.tif"),
            folder["p.tif"]);
        File.WriteAllBytes(folder["p.tif"], File.ReadAllBytes(folder["p.tif"])[..^30_000]);
        var run =
            ProgramRun.Of(Tool.Process("maps", "--r", "0.4", "--p24", "10=" + folder["p.tif"], "--out", output, "--overwrite"));
        run.IsRefused("Reading inputs", "p.tif could not be read");
        Assert.Equal(earlier, Contents());
    }

    [Fact]
    public void Nothing_is_replaced_unless_it_is_ours_and_was_asked_for()
    {
        string layer = Path.Combine(output, "depth_1440min_T10.tif");
        ProgramRun.Of(Tool.Process(Quick[..^1])).IsRefused("--overwrite");
        ProgramRun.Of(Tool.Process([.. Quick.Select(word => word == "10=100" ? "10=" + layer : word)]))
            .IsRefused("one of this run's inputs");
        Assert.Equal(earlier, Contents());

        File.WriteAllText(Path.Combine(output, "depth_60min_T10.tif"), "the user's");
        ProgramRun.Of(Tool.Process([.. Quick.Select(word => word == "1440" ? "60" : word)]))
            .IsRefused("depth_60min_T10.tif", "not replaced");
        Assert.Equal("the user's", File.ReadAllText(Path.Combine(output, "depth_60min_T10.tif")));
    }

    [Fact]
    public void Stale_statistics_and_overviews_go_with_the_layer_they_described()
    {
        File.WriteAllText(Path.Combine(output, "depth_1440min_T10.tif.aux.xml"), "<PAMDataset/>");
        File.WriteAllText(Path.Combine(output, "depth_1440min_T10.tif.ovr"), "stale");
        ProgramRun.Of(Tool.Process(Quick)).Succeeds();
        Assert.Equal(earlier, Contents());
    }

    private Process StartWriting()
    {
        // A shell starts background jobs with Ctrl-C ignored, and children inherit that.
        var tool = Tool.Process(Slow);
        const string Restore =
            "import os, signal, sys; signal.signal(signal.SIGINT, signal.SIG_DFL); os.execvp(sys.argv[1], sys.argv[1:])";
        var run =
            ProgramRun.Start(new ProcessStartInfo(GdalPrograms.Python, ["-c", Restore, tool.FileName, .. tool.ArgumentList]));
        while (run.StandardError.ReadLine() is { } line && !line.StartsWith("Writing layers", StringComparison.Ordinal))
        {
        }

        return run;
    }

    private Dictionary<string, string> Contents() => Directory.GetFileSystemEntries(output).ToDictionary(
        path => Path.GetFileName(path),
        path => File.Exists(path) ? Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path))) : "folder");
}
