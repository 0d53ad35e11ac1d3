using System.Text.Json.Nodes;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Answers;

/// <summary>A site with no data costs a list only its own values.</summary>
public sealed class SitesAtSeaTests : IDisposable
{
    private const string Lists = "--durations 10,30,60,120,360 --return-periods 2,10,100";
    private const string Point = $"point mexico {Lists} --bounds --r-range --equation --explain --sites";

    private readonly Reading.Case files = new("one-site-at-sea");

    public void Dispose() => files.Dispose();

    [Fact]
    public void The_other_sites_get_what_they_would_alone()
    {
        var run = files.Run($"{Point} sitios.csv --format csv").Succeeds();
        var rows = run.Output.Split('\n').ToLookup(row => row.StartsWith("Cayo,", StringComparison.Ordinal));
        Assert.Equal(files.Run($"{Point} tierra.csv --format csv").Succeeds().Output.Split('\n'), rows[false]);
        Assert.Equal(15, rows[true].Count());
        Assert.Contains("Cayo,60,10,,,,,,,,,,", rows[true]);
        Assert.Contains("1 site has empty values. There is no data at site Cayo", run.Error);
    }

    [Fact]
    public void Every_format_keeps_its_place_in_the_list()
    {
        var json = JsonNode.Parse(files.Run($"{Point} sitios.csv --format json").Succeeds().Output)!;
        var sites = json["sites"]!.AsArray();
        var names = File.ReadLines(files["sitios.csv"]).Skip(1).Select(row => row.Split(',')[0]);
        Assert.Equal(names, sites.Select(site => (string?)site!["site"]));
        var atSea = Assert.Single(sites, site => site!["r"] is null)!;
        Assert.All(atSea["values"]!.AsArray(), pair => Assert.Null(pair!["depth_mm"]));
        Assert.Contains(json["warnings"]!.AsArray(), warning => (string?)warning!["code"] == "sites-without-data");

        Assert.Contains("At site Cayo (20.4, -92.1), there is no data", files.Run($"{Point} sitios.csv").Succeeds().Output);
        files.Run($"{Point} sitios.csv --out out.xlsx --plot out.svg").Succeeds();
        Assert.Contains("Cayo,60,10,,", Sheet(files["out.xlsx"], "results"));
        Assert.Contains("Cayo,60,,,", Sheet(files["out.xlsx"], "Depth"));
        Assert.Contains("Sierra", Texts(files["out.svg"]));
    }

    [Fact]
    public void Finished_maps_do_the_same_unless_no_site_has_data()
    {
        files.Run("maps mexico --cell-size 0.25deg --durations 60 --return-periods 10 --out out-maps").Succeeds();
        File.WriteAllText(files["out-first.csv"], "site,lat,lon\nCayo,20.4,-92.1\nTierra,20.1,-100.1\n");
        var run = files.Run("point out-maps --sites out-first.csv --format csv");
        Assert.Contains("Cayo,60,10,,\n", run.Succeeds().Output);
        Assert.Equal(
            GdalPrograms.ValueAt(files["out-maps/depth_60min_T10.tif"], 20.1, -100.1), run.Csv()[1]["depth_mm"], 0.001);

        File.WriteAllText(files["out-none.csv"], "site,lat,lon\nCayo,20.4,-92.1\nGolfo,25,-92\n");
        files.Run("point out-maps --sites out-none.csv").IsRefused("no data at site Cayo");
    }
}
