using System.Text.Json.Nodes;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Study;

/// <summary>What a study says of its gauges, and which cautions it gives.</summary>
public sealed class FindingsTests(PlantedStudy study) : IClassFixture<PlantedStudy>, IDisposable
{
    private readonly TempFolder folder = new();

    private string[] Lines => study.Run.Output.Split('\n');

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_gauge_to_check_is_named_with_its_year_its_plot_and_what_to_do()
    {
        int title = Array.IndexOf(Lines, "  Suspiciously high maxima, kept:");
        string plot = study["gauges/plots/gumbel_19003.png"];

        Assert.StartsWith($"    {PlantedStudy.WetGauge}: 1988 (326 mm, above ", Lines[title + 1]);
        Assert.EndsWith(plot, Lines[title + 1]);
        Assert.True(File.Exists(plot));
        Assert.StartsWith("    19020 Estación 19020: 1991 (410 mm", Lines[title + 2]);
        Assert.EndsWith("if it is an error, leave out the year.", Lines[title + 3]);
        Assert.Contains("--overwrite --leave-out KEY[:YEAR]", study.Run.Output);
    }

    [Fact]
    public void Gauges_over_50_km_away_are_only_counted()
    {
        Assert.DoesNotMatch(@"\b(20(0[1-9]|1[0-4]) Estación|19021)\b|\b2001 in ", study.Run.Output + study.Run.Error);

        // Baja California's 14, the one at 56 km, and the one that has no position, and so no region.
        Assert.Matches(@"over 50 km from the area, or of unknown place: \d+ findings at 16 gauges\.", study.Run.Output);
        Assert.DoesNotContain("far from the rest", study.Run.Output);
    }

    [Fact]
    public void What_was_dealt_with_is_said_to_need_nothing()
    {
        Assert.Contains("  Years of 0 mm left out: 1 finding at 1 gauge (19002). Nothing is needed", study.Run.Output);
        Assert.Contains("  Gauges too short to fit: 1 finding at 1 gauge (19010). Nothing is needed", study.Run.Output);
    }

    [Fact]
    public void A_gauge_without_a_position_may_be_the_areas_and_is_named_once() =>
        Assert.Single((study.Run.Output + study.Run.Error).Split('\n'), line => line.Contains("19011"));

    [Fact]
    public void The_table_that_it_names_has_every_finding_and_the_areas_first()
    {
        string table = study["gauges/findings.csv"];
        string[] rows = File.ReadAllLines(table);
        var bears = rows.Skip(1).Select(row => row.Split(',')[2]).ToList();

        Assert.Contains($"is in {table}\n", study.Run.Output);
        Assert.Equal("station,name,bears_on_area,needs_check,year,finding,detail,advice,plot,code", rows[0]);
        Assert.Equal(bears.OrderDescending(StringComparer.Ordinal), bears);
        Assert.Equal(14 + 3, rows.Count(row => row.EndsWith(",high-outlier", StringComparison.Ordinal)));
        Assert.Equal(14 + 1, rows.Count(row => row.EndsWith(",zero-year", StringComparison.Ordinal)));
        Assert.Equal(rows.Length, File.ReadAllLines(study["gauges/findings-es.csv"]).Length);
    }

    [Fact]
    public void Its_record_keeps_every_warning_by_its_code()
    {
        var counts = JsonNode.Parse(File.ReadAllText(study["study.json"]))!["warnings"]!.AsArray()
            .ToDictionary(warning => (string)warning!["code"]!, warning => (int)warning!["count"]!);

        Assert.Equal((17, 15, 1), (counts["high-outlier"], counts["zero-year"], counts["r-estimated"]));
        Assert.Contains("far-from-gauges", counts.Keys);
    }

    [Fact]
    public void A_general_caution_is_said_once_and_not_where_storms_come_in_summer()
    {
        string[] all = (study.Run.Error + study.Run.Output).Split('\n');

        Assert.Contains("Add gauges", Assert.Single(all, line => line.Contains("less certain")));
        Assert.DoesNotContain(all, line => line.Contains("warm-season"));
    }

    [Fact]
    public void Where_rain_comes_in_winter_an_estimated_R_is_doubted_once()
    {
        string area = folder.GeoJson("bc.geojson", ("\"n\":1", GdalPrograms.Box(-116.2, 31.4, -115.8, 31.8)));
        string rain = folder.GeoTiff("T10.tif", -117, 31, 1, [70, 70]);

        var run = Ask($"study {PlantedStudy.Small} --mask", area, rain, "--out", folder["s"]).Succeeds();

        string said = Assert.Single((run.Error + run.Output).Split('\n'), line => line.Contains("warm-season"));
        Assert.EndsWith("give a measured R with --r.", said);
        Assert.DoesNotContain("findings.csv", run.Output);
    }

    [Fact]
    public void A_station_tables_findings_are_told_in_Spanish_and_offer_no_plot()
    {
        var rows = Enumerable.Range(0, 12).Select(gauge => FormattableString.Invariant(
            $"E{gauge},{25.1 + (gauge / 4 * 0.3)},{-100.4 + (gauge % 4 * 0.25)},{(gauge == 5 ? "300,450" : "100,150")}"));
        string table = folder.Write("e.csv", string.Join('\n', ["clave,lat,lon,T10,T100", .. rows]));

        var run = Ask($"study {PlantedStudy.Small} --lang es --background none --mask", study.Area, table, "--out", folder["s"]);

        Assert.Contains("    E5: 300 mm para 10 años, contra 100 mm\n    Revise el registro", run.Succeeds().Output);
        Assert.Contains("findings-es.csv", run.Output);
        Assert.DoesNotContain("--leave-out", run.Output);
    }

    [Fact]
    public void A_study_that_fails_still_gives_the_reasons()
    {
        var run = Ask($"study {PlantedStudy.Small} --min-years 40 --mask", study.Area, study.Gauges, "--out", folder["s"]);

        run.IsRefused("No gauge has 40 usable years", "Gauges too short to fit");
    }

    /// <summary>No gauge has 40 years, so a study that came to read them would be refused for that.</summary>
    [Theory]
    [InlineData("--state Sonora", "--areas, which was not given")]
    [InlineData("--state Sonora --areas AREA", "no polygon of area.geojson")]
    [InlineData("--name-field nombre_largo", "nombre_largo")]
    [InlineData("--cities AREA", "--cities")]
    [InlineData("--lines AREA.shp", "area.geojson.shp")]
    public void A_slip_in_the_atlass_choices_is_refused_before_the_gauges_are_read(string slip, string cause)
    {
        string[] words = [.. slip.Split(' ').Select(word => word.Replace("AREA", study.Area))];

        var run = Ask("study --min-years 40 --mask", [study.Area, study.Gauges, .. words, "--out", folder["s"]]);

        run.IsRefused(cause);
        Assert.DoesNotContain("too short", run.Error);
    }

    [Fact]
    public void Isohyets_are_told_to_choose_their_field_by_the_studys_own_option()
    {
        const string Line = """{"type":"LineString","coordinates":[[-100.4,25.X],[-99.6,25.X]]}""";
        string lines = folder.GeoJson(
            "T10.geojson", ("\"a\":100,\"b\":110", Line.Replace('X', '2')), ("\"a\":120,\"b\":130", Line.Replace('X', '7')));

        Ask("study --mask", study.Area, lines, "--out", folder["s"]).IsRefused("--isohyet-field");
    }
}
