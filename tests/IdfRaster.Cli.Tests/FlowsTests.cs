using System.Text.Json.Nodes;

namespace IdfRaster.Cli.Tests;

public sealed class FlowsTests : IDisposable
{
    private const string Peaks = "año,gasto pico\n2001,100\n2002,40\n2003,5\n";

    private static readonly string StoredModel = Repository.File("tests/IdfRaster.Cli.Tests/Samples/flow-model-format-1.json");

    // In 2001 the 4th is missing, so the best windows are 50, (50 + 40) / 2 and (10 + 30 + 20) / 3, over a peak of 100.
    // In 2002 they are 20, (20 + 12) / 2 and (4 + 20 + 12) / 3, over 40. The peak of 2003 is below its daily flow.
    private static readonly (int Year, double?[] January)[] Flows =
        [(2001, [10, 30, 20, null, 50, 40]), (2002, [4, 20, 12, 2]), (2003, [9, 9, 9])];
    private static readonly double[] HandFactors = [(0.5 + 0.5) / 2, (0.45 + 0.4) / 2, (0.2 + 0.3) / 2];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("fecha,gasto", "{0}-01-{1:00},{2}")]
    [InlineData("year,month,day,flow", "{0},1,{1},{2}")]
    [InlineData("station,year,month,day,flow", "36071.0,\"{0:N0}\",1,{1},{2}")]
    [InlineData("Estación;Fecha;Caudal (m³/s)", "007;{1}-ene-{0};{2}")]
    public void A_row_for_each_day_gives_the_factors_worked_out_by_hand(string header, string row) =>
        AssertHandFactors(Flows.SelectMany(year => year.January.Select((flow, day) =>
            string.Format(System.Globalization.CultureInfo.InvariantCulture, row, year.Year, day + 1, flow ?? -9999)))
                .Prepend(header));

    [Fact]
    public void A_row_for_each_month_gives_the_same_factors() => AssertHandFactors(
    [
        "Año,Mes," + string.Join(',', Enumerable.Range(1, 31).Select(day => $"D{day:00}")),
        .. Flows.Select(year => $"{year.Year},Enero,{string.Join(',', year.January)}"),
        "2002,Febrero," + string.Join(',', Enumerable.Repeat(0, 31)),
    ]);

    [Fact]
    public void A_window_never_runs_into_the_next_year()
    {
        var run = Factors("date,flow\n2001-12-30,10\n2001-12-31,50\n2002-01-01,40\n", Peaks).Succeeds();
        Assert.EndsWith("\n1,0.75\n2,0.3\n3,\n", run.Output);
    }

    [Theory]
    [InlineData("date,flow\n2001-01-01,5\n2001-01-01,6\n", "line 3")]
    [InlineData("year,month,day,flow\n2001,2,30,5\n", "day 30")]
    [InlineData("date,flow\n1990-01-01,5\n", "No year has both")]
    [InlineData("station,date,flow\nA,2001-01-01,5\nB,2001-01-01,5\n", "no gauge in common")]
    public void Faulty_flows_are_refused(string daily, string phrase) => Factors(daily, Peaks).IsRefused(phrase);

    [Fact]
    public void The_papers_table_3_and_its_regional_line_are_reproduced()
    {
        var model = Regional("--plot", folder["m.svg"]);
        double[] Column(string name) => [.. model["gauges"]!.AsArray().Select(gauge => (double)gauge![name]!)];

        // The paper prints -0.16 for 36074, whose printed factors give -0.1546, just short of rounding to it.
        Assert.All(
            [-0.17, -0.16, -0.08, -0.04, -0.06, -0.09], (a1, i) => Assert.Equal(a1, Column("a1")[i], i == 1 ? 0.0055 : 0.005));
        Assert.Equal([0.74, 0.73, 0.27, 0.11, 0.17, 0.39], Column("a2").Select(a2 => Math.Round(a2, 2)));
        Assert.Equal(0.9993, Column("r2")[0], 0.00005);
        Assert.Equal(-5.3812, (double)model["a2_from_a1"]!["slope"]!, 0.006);
        Assert.Equal(-0.1252, (double)model["a2_from_a1"]!["intercept"]!, 0.002);

        // By NumPy's polyfit, from the same tables.
        Assert.Equal(-5.375958, (double)model["a2_from_a1"]!["slope"]!, 1e-6);
        Assert.Equal("area_km2", (string)model["trait"]!);
        Assert.Equal(0.847057, (double)model["traits"]![0]!["a1"]!["r2"]!, 1e-6);
        Assert.Equal(84.62718, (double)model["traits"]![0]!["leave_one_out_error_pct"]!, 1e-5);
        Assert.Contains("36071", File.ReadAllText(folder["m.svg"]));
    }

    [Fact]
    public void A_named_trait_is_used_and_can_be_given_for_a_basin()
    {
        Assert.Equal("channel_km", (string)Regional("--trait", "CHANNEL_KM")["trait"]!);
        var run =
            Tool.Run("flows", "estimate", "--model", folder["m.json"], "--trait", "channel_km=100", "--peak", "1", "--days", "1");

        // NumPy: a1 = -0.0005099 x 100 - 0.04536.
        Assert.Contains("a1 = -0.0964", run.Succeeds().Error);
    }

    [Fact]
    public void A_stored_model_of_format_1_gives_NumPys_flows_in_alternating_blocks()
    {
        var rows = Repository.Numbers(Estimate("2000", "5").Succeeds().Output);
        Assert.All(
            [187.3897, 155.2608, 136.4666, 123.1320, 112.7888], (mean, i) => Assert.Equal(mean, rows[i]["mean_flow_m3_s"], 1e-4));
        Assert.Equal(
            [2, 3, 1, 4, 0], rows.Index().OrderByDescending(row => row.Item["hydrograph_m3_s"]).Select(row => row.Index));
    }

    [Fact]
    public void The_hydrographs_volume_is_N_days_of_the_N_day_mean()
    {
        var random = new Random(8);
        for (int days = 1; days <= 12; days++)
        {
            var rows = Repository.Numbers(Estimate($"{random.Next(90, 6700)}", $"{days}").Succeeds().Output);
            Assert.Equal(days * rows[^1]["mean_flow_m3_s"], rows.Sum(row => row["hydrograph_m3_s"]), 1e-4 * days);
        }
    }

    [Fact]
    public void Basins_and_durations_beyond_the_model_are_warned_of_or_refused()
    {
        Assert.Contains("outside the fitted basins' range of 89.6 to 6743.9", Estimate("8000", "3").Succeeds().Error);
        Estimate("2000", "30").IsRefused("a negative daily flow at 22 to 30 days", "--days 21 or fewer");

        // At 12,000 km², a1 = -0.2567 and a2 = 1.2566, so f falls under 1 only from 3 days.
        Estimate("12000", "5").IsRefused("a factor outside 0 to 1 at 1 to 2 days");
    }

    private static ProgramRun Estimate(string area, string days) =>
        Tool.Run("flows", "estimate", "--model", StoredModel, "--area", area, "--peak", "500", "--days", days, "--format", "csv");

    private JsonNode Regional(params string[] more)
    {
        Tool.Run(
        [
            "flows", "regional", "--factors", Repository.File("tests/reference/flow-factors.csv"),
            "--basins", Repository.File("tests/reference/flow-basins.csv"), "--out", folder["m.json"], .. more,
        ]).Succeeds();
        return JsonNode.Parse(File.ReadAllText(folder["m.json"]))!;
    }

    private ProgramRun Factors(string daily, string peaks) => Tool.Run(
        "flows", "factors", "--daily", folder.Write("d.csv", daily), "--peaks", folder.Write("p.csv", peaks), "--days", "3",
        "--format", "csv");

    private void AssertHandFactors(IEnumerable<string> lines)
    {
        var run = Factors(string.Join('\n', lines), Peaks).Succeeds();
        Assert.Equal(
            HandFactors.Select(factor => Math.Round(factor, 6)), Repository.Numbers(run.Output).Select(row => row.Values.Last()));
        Assert.Contains("2003: left out, since the peak is below", run.Error);
    }
}
