using IdfRaster.Validation;
using static System.FormattableString;
using static IdfRaster.Cli.Tests.Answers.Answer;
using static IdfRaster.Testing.GdalPrograms;

namespace IdfRaster.Cli.Tests.Defaults;

/// <summary>The bundled grid as the pattern between sparse gauges.</summary>
public sealed class BackgroundTests : IDisposable
{
    private static readonly string Bundled = Repository.File("regions/mexico/p24_T10.tif");

    /// <summary>Cell centres of the bundled grid, around Monterrey. The last is on the plateau, at Doctor Arroyo.</summary>
    private static readonly (double North, double East)[] Centres =
    [
        .. from north in new[] { 25.0625, 25.5625, 26.0625 }
           from east in new[] { -100.8125, -100.3125, -99.8125, -99.3125 }
           select (north, east),
        (23.6875, -100.1875),
    ];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Gauges_that_follow_it_carry_their_ratio_far_and_their_errors_are_no_narrower_for_it()
    {
        var (north, east) = Centres[^1];
        string table = Table(place => 1.2 * ValueAt(Bundled, place.North, place.East));

        Assert.Contains("follow the pattern", Grid(table, "with").Output);
        Grid(table, "without", "--background", "none");

        double Share(string set) =>
            ValueAt(folder[$"{set}/standard_error_T10.tif"], north, east) / ValueAt(folder[$"{set}/p24_T10.tif"], north, east);
        Assert.Equal(1.2 * ValueAt(Bundled, north, east), ValueAt(folder["with/p24_T10.tif"], north, east), 0.01);
        Assert.Equal(Share("without"), Share("with"), 1e-4);
        string far = FormattableString.Invariant($"{north},{east}");
        Assert.Contains("indicative", Ask($"point --r 0.4 --at {far}", folder["with"]).Succeeds().Error);
        Assert.DoesNotContain("indicative", Ask("point --r 0.4 --at 25.5,-100", folder["with"]).Succeeds().Error);
    }

    [Fact]
    public void Gauges_that_contradict_it_do_without_and_still_know_little_of_far_ground()
    {
        var (north, east) = Centres[^1];

        Assert.Contains("is not used as a background", Grid(Table(place => 100 + place.North - 25), "g").Output);

        double depth = ValueAt(folder["g/p24_T10.tif"], north, east);
        Assert.Equal(100, depth, 1.0);
        Assert.Equal(0.19, ValueAt(folder["g/standard_error_T10.tif"], north, east) / depth, 1e-4);
    }

    [Fact]
    public void It_is_refused_abroad() => Ask(
        "grid --background mexico", folder.Write("t.csv", "lat,lon,T10\n-20,-50,100"), "--out", folder["g"]).IsRefused(
            "in Mexico");

    [OutsideFact]
    public void Doctor_Arroyo_is_within_a_quarter_of_the_bundled_grid_whose_value_its_bounds_hold()
    {
        const string Day = "point --at 23.67,-100.18 --durations 1440 --return-periods 100 --bounds --format csv";
        Ask("fit", Repository.Outside("mexico-annual-maxima.csv"), "--out", folder["e.csv"]).Succeeds();
        Grid(folder["e.csv"], "g");

        var ours = Ask(Day, folder["g"]).Csv()[0];
        double bundled = Ask(Day, "mexico").Csv()[0]["depth_mm"];
        Assert.InRange(ours["depth_mm"] / bundled, 0.75, 1.25);
        Assert.InRange(bundled, ours["depth_low_mm"], ours["depth_high_mm"]);
    }

    [OutsideFact]
    public void In_a_fair_trial_a_background_helps_at_every_distance() =>
        Assert.All(BackgroundFigures.Errors(), trial => Assert.True(trial.Guided.Average() < trial.Alone.Average()));

    private string Table(Func<(double North, double East), double> depthAt) => folder.Write(
        "t.csv",
        string.Join('\n', Centres[..^1].Select(
            place => Invariant($"{place.North},{place.East},{depthAt(place)}")).Prepend("lat,lon,T10")));

    private ProgramRun Grid(string table, string name, params string[] options) => Ask(
        "grid --cell-size 2.5arcmin --bbox -101,23,-99,27", [table, "--out", folder[name], .. options]).Succeeds();
}
