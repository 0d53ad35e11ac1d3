using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;

namespace IdfRaster.Gis.Tests.MapSets;

/// <summary>The notices here are as releases 1.0 and 2.0 stored them.</summary>
public sealed class CautionRuleTests
{
    private const string Bundled = "The bundled Mexico data are indicative, not official and not for design.";
    private const string BundledEs = "Los datos de México incluidos son indicativos: no son oficiales ni sirven para diseño.";

    private static readonly RegionText MexicoText = new() { Notice = Bundled, NoticeEs = BundledEs };
    private static readonly CreditedInput Zones = Input("--r", "convectivity.geojson", Bundled, BundledEs);
    private static readonly CreditedInput OwnGrid = Input(
        "--p24 10",
        "p24_T10.tif",
        "Away from the gauges, the 24-hour depths follow the bundled Mexico grid, which is indicative.",
        "Lejos de las estaciones, las láminas de 24 horas siguen la malla incluida de México, que es indicativa.");

    [Theory]
    [InlineData("chen-scaled", 60, "Rain of under 24 hours")]
    [InlineData("chen-scaled", 1440, null)]
    [InlineData("chen-anchored", 1440, null)]
    [InlineData("chen-scaled", 4320, null)]
    [InlineData("chen", 1440, "With this method")]
    [InlineData("chen", 4320, "With this method")]
    public void BundledZonesBearOnlyOnRainThatRestsOnR(string method, double minutes, string? start)
    {
        var rule = Rule(new RegionText(), method, lacksGauges: false, OwnGrid, Zones, Input("--ten-day-ratio", "ratio.tif"));

        var caution = rule.Of(Duration.FromMinutes(minutes));
        Assert.Equal(start, caution?.English[..start!.Length]);
    }

    [Fact]
    public void TheBackgroundIsNamedOnlyWhereGaugesAreLacking()
    {
        var caution = Rule(new RegionText(), "chen-scaled", lacksGauges: true, OwnGrid, Zones).Of(Duration.Day)!;

        Assert.StartsWith("Over 50 km from any gauge", caution.English);
        Assert.StartsWith("A más de 50 km", caution.Spanish);
        Assert.DoesNotContain("factor R", caution.English);
    }

    [Fact]
    public void BundledDepthsKeepTheirNoticeAtEveryDuration()
    {
        var depths = Input("--p24 10", "p24_T10.tif", Bundled, BundledEs);
        var rule = Rule(MexicoText, "chen-scaled", lacksGauges: true, depths, Zones);

        Assert.Equal(Bundled, rule.Of(Duration.Hour)!.English);
        Assert.Equal(BundledEs, rule.Of(Duration.Day)!.Spanish);
    }

    [Fact]
    public void InTheFirstReleaseBundledFilesAreKnownByName()
    {
        var zones = Input("--r", "convectivity.geojson");
        var bundled = Rule(MexicoText, "chen-anchored", lacksGauges: true, Input("--p24 10", "p24_T10.tif"), zones);
        var own = Rule(MexicoText, "chen-anchored", lacksGauges: true, Input("--p24 10", "mine.tif"), zones);

        Assert.Equal(Bundled, bundled.Of(Duration.Day)!.English);
        Assert.Null(own.Of(Duration.Day));
        Assert.StartsWith("Rain of under 24 hours", own.Of(Duration.Hour)!.English);
    }

    [Fact]
    public void AUsersNoticesFollowTheirInputs()
    {
        var zones = Input("--r", "r.shp", "R is a guess.");
        var tenDays = Input("--ten-day-ratio", "ratio.tif", "So is L.");
        var rule = Rule(new RegionText { Notice = "Draft." }, "chen-scaled", lacksGauges: false, OwnGrid, zones, tenDays);

        Assert.Equal("Draft.", rule.Of(Duration.Day)!.English);
        Assert.Equal("Draft. R is a guess.", rule.Of(Duration.Hour)!.English);
        Assert.Equal("Draft. R is a guess.", rule.OfR!.English);
        Assert.Equal("Draft. So is L.", rule.Of(Duration.FromMinutes(4320))!.English);
    }

    [Fact]
    public void LayersHaveTheCautionsOfAllThatTheyHold()
    {
        var rule = Rule(new RegionText(), "chen-scaled", lacksGauges: false, OwnGrid, Zones);
        var day = new ManifestLayer("depth_1440min_T10.tif", "depth", 1440, 10, "mm", 1, 1, 1, 0, 1);
        var r = day with { File = Manifest.ConvectivityFile, DurationMin = null };

        Assert.Null(rule.Of(day));
        Assert.StartsWith("R is indicative", rule.Of(day, r)!.English);
        Assert.Equal(rule.Of(Duration.Hour), rule.Of(day, day with { DurationMin = 60 }, r));
    }

    private static CreditedInput Input(string setting, string file, string? notice = null, string? spanish = null) =>
        new(setting, file, IsNumber: false, new Attribution(Message.Given(notice, spanish), null));

    private static CautionRule Rule(RegionText region, string method, bool lacksGauges, params CreditedInput[] inputs) =>
        new(new Provenance(region, new MethodChoice(method, Message.Verbatim(""), null, null), inputs), lacksGauges);
}
