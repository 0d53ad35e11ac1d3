using IdfRaster.Gis;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Jobs.Atlas;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Cli.Tests.Atlas;

/// <summary>What the atlas of an office's own gauges prints, and what it says of them.</summary>
public sealed class OfficeAtlasTests(OfficeStudy study) : IClassFixture<OfficeStudy>
{
    private const string CautionBand = "#fdf3d9";

    private AtlasPlan Plan => AtlasInputs.Read(new(Choices.None.With(Setting.Maps, study.Folder)), new WarningLog());

    [Fact]
    public void The_short_edition_prints_what_was_named_with_an_intensity_and_R() => Assert.Equal(
        [
            "convectivity", "depth_1440min_T10", "depth_1440min_T500", "depth_30min_T10", "depth_30min_T500", "gauges",
            "intensity_30min_T10",
        ],
        Directory.GetFiles(Path.Combine(study.Folder, "atlas/sheets")).Select(Path.GetFileNameWithoutExtension).Order());

    [Theory]
    [InlineData("depth_30min_T10", true)]
    [InlineData("convectivity", true)]
    [InlineData("depth_1440min_T10", false)]
    [InlineData("gauges", false)]
    public void Only_the_sheets_that_rest_on_the_bundled_zones_have_a_caution(string name, bool hasCaution)
    {
        var sheet = new SheetPicture(Path.Combine(study.Folder, $"atlas/sheets/{name}.png"));
        var foot = Enumerable.Range(sheet.Height * 3 / 4, sheet.Height / 4);

        Assert.Equal(hasCaution, foot.Any(row => sheet.ColourAt(90, row) == CautionBand));
    }

    [Fact]
    public void The_web_page_and_the_styles_follow_the_same_rule()
    {
        string Read(string file) => File.ReadAllText(Path.Combine(study.Folder, file));
        string catalogue = Read("atlas/web/catalogue.js");

        Assert.Contains("depth_1440min_T10.png\",\"notice\":\"\"", catalogue);
        Assert.Contains("depth_30min_T10.png\",\"notice\":\"Rain of under 24 hours", catalogue);
        Assert.Contains("Rain of under 24 hours", Read("maps/depth_30min_T10.qml"));
        Assert.DoesNotContain("Rain of under 24 hours", Read("maps/depth_1440min_T10.qml"));
        Assert.DoesNotContain("not for design", catalogue + Read("maps/maps.qgs"));
        Assert.Contains("at the exact point", Read("atlas/index.html"));
    }

    [Fact]
    public void Footers_count_the_gauges_that_bear_on_the_area_and_name_no_file()
    {
        var plan = Plan;
        var day = plan.Maps.RainLayers.First(layer => layer.DurationMin == 1440);
        var halfHour = plan.Maps.RainLayers.First(layer => layer.DurationMin == 30);
        const string Gauges = "24-hour rain: 4 gauges in the area and 1 within 50 km of it, with records from 1981 to 2010, "
            + "median length 30 years.";

        Assert.Equal(Gauges, plan.Sources.SourcesOf([day]).English);
        Assert.Equal(Gauges + " R: zones reconstructed from Baeza, 2007.", plan.Sources.SourcesOf([halfHour]).English);
        Assert.DoesNotContain("zones", plan.Sources.MethodOf([day]).English);
        Assert.Contains("zones", plan.Sources.MethodOf([halfHour]).English);
        Assert.Contains("La red completa: 6 estaciones", plan.Sources.All.Spanish);
    }

    [Fact]
    public void Rain_of_days_is_told_in_days_and_rests_on_the_ten_day_ratio_and_not_on_R()
    {
        using var folder = new TempFolder();
        Tool.Run("maps", study.Folder, "--durations", "3d", "--ten-day-ratio", "2", "--out", folder["maps"]).Succeeds();
        var plan = AtlasInputs.Read(new(Choices.None.With(Setting.Maps, folder["maps"])), new WarningLog());
        var layer = plan.ShortEdition.Rain[0];

        Assert.StartsWith("Lámina de lluvia en 3 días", Theme.CaptionOf(layer).Spanish);
        Assert.Contains("Ten-day ratio: 2.", plan.Sources.SourcesOf([layer]).English);
        Assert.Null(plan.Cautions.Of(layer));
    }

    [Fact]
    public void What_was_left_out_is_listed_by_the_study_and_by_a_later_atlas_alike()
    {
        using var folder = new TempFolder();
        Tool.Run("atlas", study.Folder, "--edition", "short", "--isohyets", "--lang", "en", "--out", folder["a"]).Succeeds();

        Assert.Equal(
            ["Gauges that the author chose to leave out: E.", "Years that the author chose to leave out: A (1990, 1995)."],
            Plan.LeftOut.Select(sentence => sentence.English));
        Assert.Equal(File.ReadAllBytes(Path.Combine(study.Folder, "atlas/atlas.pdf")), File.ReadAllBytes(folder["a/atlas.pdf"]));
    }
}
