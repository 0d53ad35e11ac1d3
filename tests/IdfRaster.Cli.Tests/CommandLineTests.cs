using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using IdfRaster.Cli.Output;

namespace IdfRaster.Cli.Tests;

public sealed class CommandLineTests : IDisposable
{
    private static readonly string[] Numbers =
        ["point", "--r", "0.285", "--p24", "10=100", "--durations", "5,1h", "--return-periods", "10"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_commands_help_ends_on_an_example_of_it()
    {
        static IEnumerable<string[]> Below(string[] path) =>
            Regex.Matches(Tool.Run([.. path, "--help"]).Succeeds().Output.Split("Commands:").Skip(1)
                .FirstOrDefault(""), @"(?m)^  (?!idfraster)([a-z]+) ")
                .SelectMany(match => Below([.. path, match.Groups[1].Value])).Prepend(path);

        var commands = Below([]).ToList();
        Assert.Contains(["maps"], commands);
        Assert.All(commands, path =>
            Assert.Contains($"Example:\n  idfraster {string.Join(' ', path)}", Tool.Run([.. path, "--help"]).Output));
    }

    [Fact]
    public void Doctor_reports_GDAL_and_Mexicos_projection()
    {
        string report = Tool.Run("doctor").Succeeds().Output;
        Assert.Contains(GdalPrograms.Run("gdalinfo --version").Split(' ', ',')[1], report);
        Assert.Contains("resolves: Mexico ITRF2008 / LCC", report);
    }

    [Theory]
    [InlineData("IDFRASTER_GDAL", "GDAL could not be loaded")]
    [InlineData("PROJ_DATA", "EPSG:6372 does not resolve")]
    public void A_missing_GDAL_or_database_is_a_message_with_the_remedy(string variable, string message)
    {
        var start = Tool.Process("doctor");
        start.Environment[variable] = folder.Path;
        var run = ProgramRun.Of(start);
        Assert.Equal(1, run.ExitCode);
        Assert.Contains(message, run.Error);
        Assert.Contains(variable, run.Error);
    }

    [Fact]
    public void Numbers_alone_need_no_place_and_no_GDAL_and_print_alike_in_any_locale()
    {
        var start = Tool.Process([.. Numbers, "--method", "chen-anchored", "--format", "csv"]);
        (start.Environment["IDFRASTER_GDAL"], start.Environment["LC_ALL"]) = (folder.Path, "de_DE.UTF-8");
        string csv = ProgramRun.Of(start).Succeeds().Output;
        Assert.StartsWith("duration_min,return_period_yr,depth_mm,intensity_mm_h\n5,10,8.15", csv);
        Assert.EndsWith("\n60,10,28.5,28.5\n", csv);
    }

    [Fact]
    public void Sites_come_first_in_CSV_and_JSON_carries_the_notice()
    {
        string[] run = ["point", "mexico", "--sites", Repository.File("sample-inputs/own-files/sitios.csv")];
        string[] lines = Tool.Run([.. run, "--format", "csv"]).Succeeds().Output.TrimEnd().Split('\n');
        Assert.Equal(("site,duration_min,return_period_yr,depth_mm,intensity_mm_h", 1 + (5 * 54)), (lines[0], lines.Length));

        Tool.Run([.. run, "--out", folder["r.json"]]).Succeeds();
        var json = JsonNode.Parse(File.ReadAllText(folder["r.json"]))!;
        Assert.Contains("not for design", (string)json["notice"]!);
        Assert.Equal("Tonalá", (string)json["sites"]![3]!["site"]!);
        Tool.Run([.. run, "--out", folder["r.json"]]).IsRefused("--overwrite");
    }

    [Fact]
    public void A_coefficient_file_is_used()
    {
        // 30 x 40 x 0.5 / 38^0.8, with a, b and c halfway between the rows.
        string file = folder.Write("c.csv", "R;a;b;c\n0,3;20;6;0,7\n0,5;40;10;0,9\n");
        var run = Tool.Run(
            "point", "--r", "0.4", "--p24", "10=100", "--p24", "100=150", "--method", "chen", "--coefficients", file, "--format",
            "csv");
        Assert.Contains("\n30,10,32.6832,", run.Succeeds().Output);
    }

    [Theory]
    [InlineData("40.4,-3.7", "latitudes 14.5", "longitudes -118.")]
    [InlineData("-99.13,19.43", "look swapped")]
    [InlineData("-88.3,20.5", "look swapped", "latitudes 14.5")]
    [InlineData("19.43,99.13", "west is negative")]
    [InlineData("25,-92", "at sea or in a gap")]
    [InlineData("19.43", "is not a position")]
    public void A_place_outside_the_data_is_explained(string at, params string[] phrases) =>
        Tool.Run("point", "mexico", "--at", at).IsRefused(phrases);

    [Theory]
    [InlineData("", "See 'idfraster --help'")]
    [InlineData("point --metod bell", "Did you mean '--method'?")]
    [InlineData("mapas --out x", "Did you mean 'maps'?")]
    [InlineData("maps mexico", "--out")]
    [InlineData("point mexico", "--at")]
    [InlineData("point mejico", "Did you mean 'mexico'?")]
    [InlineData("point --r 0.4", "No 24-hour depths")]
    [InlineData("point --p24 10=100", "No R")]
    [InlineData("point --r 0.4 --p1 10=40 --p24 10=100", "more than one way")]
    [InlineData("point --r 46 --p24 10=100", "write 0.46")]
    [InlineData("point --r 0.4 --p24 100", "needs a return period")]
    [InlineData("point --r 0.4 --p24 10=100 --p24 10=90", "twice")]
    [InlineData("point --r 0.4 --p24 10=-5", "cannot be a depth")]
    [InlineData("point --r 0.4 --p24 10=1e300", "cannot be a depth")]
    [InlineData("point --r 0.4 --p24 1=100", "above 1 year")]
    [InlineData("point --r 0.4 --p24 10=100 --daily-factor 13", "write 1.13")]
    [InlineData("point --r-from-elevation 2,122 --p24 10=100", "thousands or decimals")]
    public void Wrong_usage_exits_with_2_and_names_the_remedy(string line, string phrase) =>
        Tool.Run(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).IsRefused(phrase);

    [Fact]
    public void A_terminal_gets_a_bar_and_a_log_gets_one_line_a_step()
    {
        static string Shown(bool interactive)
        {
            using var error = new StringWriter { NewLine = "\n" };
            var terminal = new Terminal(
                TextWriter.Null, error, interactive, new Languages(null, Language.English), CancellationToken.None);
            Array.ForEach([1, 2, 10], done => terminal.Report(new StageProgress(Message.Verbatim("Work"), done, 10)));
            return error.ToString();
        }

        Assert.Equal("Work...\n", Shown(interactive: false));
        Assert.Matches(@"^\rWork +\[### +\]  10 %\r.*\[#{30}\] 100 %\n$", Shown(interactive: true));
    }
}
