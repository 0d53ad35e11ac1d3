using System.Globalization;
using IdfRaster.Cli.Tests.Atlas;
using static IdfRaster.Cli.Tests.Viewers.Browser;

namespace IdfRaster.Cli.Tests.Viewers;

/// <summary>What the page tells of areas, towns, bounds and gauges.</summary>
[Trait("Category", "Viewer")]
[Collection(SampleAtlas.Collection)]
public sealed class BrowserAnswerTests(SampleAtlas sample) : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>From 103 to 102 W the 10-year day rises from 75 to 105 mm. The 100-year one is 1.5 times it; R is 0.3.</summary>
    [ViewerFact]
    public void An_area_with_only_a_key_is_found_by_its_town_and_gives_its_mean_and_range()
    {
        string maps = sample.WriteMaps(folder["maps"], "--durations", "60,1440");
        string areas = folder.GeoJson(
            "areas.geojson",
            ("\"cvegeo\":\"14093\"", GdalPrograms.Box(-103, 20.5, -102, 21)),
            ("\"cvegeo\":\"22014\"", GdalPrograms.Box(-100.5, 20.5, -99.5, 21)));
        Tool.Run("atlas", maps, "--areas", areas, "--edition", "short", "--out", folder["atlas"], "--lang", "en").Succeeds();
        var found = Drive(folder["atlas"], "search", "tepatitlan", "22014")["found"]!;

        var west = found[0]!;
        Assert.Equal(["14093 (includes Tepatitlán de Morelos)", "Tepatitlán de Morelos"], Texts(west["matches"]));
        Assert.Equal(("90.0 mm", "90.0 mm"), ((string)west["value"]!, (string)west["shared"]!["value"]!));
        Assert.Equal("Mean over the area; it ranges from 75.2 to 104.8 mm", (string)west["range"]!);
        Assert.Equal(["27.0", "40.5", "90.0", "135.0"], Texts(west["tables"]![0]));
        Assert.Equal(75.15, Number(Texts(west["tables"]![1])[2]), 0.1);
        Assert.Equal(104.85, Number(Texts(west["tables"]![2])[2]), 0.1);
        Assert.Empty(Texts(west["cautions"]));

        var day = Repository.Numbers((string)west["csv"]!)[^1];
        Assert.Equal(135, day["depth_mean_mm"], 0.1);
        Assert.Equal(1.5 * 104.85 / 24, day["intensity_max_mm_h"], 0.01);
        Assert.Matches("for the (49|50) % of this area", Texts(found[1]!["cautions"]).Single());
    }

    [ViewerFact]
    public void Towns_within_the_maps_are_found_and_credited()
    {
        var seen = Drive(sample.Atlas, "search", "leon gto", "Guadalajara, Jalisco");

        var found = seen["found"]!;
        Assert.StartsWith("León", (string)found[0]!["name"]!);
        Assert.Equal((string)found[0]!["name"]!, (string)found[0]!["shared"]!["name"]!);
        Assert.Equal(1, Number((string)found[0]!["table"]![3]!) / ValueAt(sample.Maps, "depth_60min_T100", 21.12, -101.68), 0.01);
        Assert.Equal(["No town or area of these maps has that name."], Texts(found[1]!["matches"]));
        Assert.Contains("GeoNames, CC BY 4.0", (string)seen["about"]!);
    }

    [ViewerFact]
    public void Mexico_City_is_found_by_each_of_its_names()
    {
        Tool.Run(
            "maps", "mexico", "--where", "name=CDMX", "--durations", "60", "--return-periods", "10", "--quantities", "depth",
            "--out", folder["maps"]).Succeeds();
        Tool.Run("atlas", folder["maps"], "--edition", "short", "--out", folder["atlas"]).Succeeds();
        var found = Drive(folder["atlas"], "search", "cdmx", "Distrito Federal", "Cd. de México", "coyoacan, D.F.")["found"]!;

        Assert.All(found.AsArray().Take(3), area =>
        {
            Assert.Equal(["Ciudad de México", "Ciudad de México"], Texts(area!["matches"]).Take(2));
            Assert.StartsWith("Media del área", (string)area["range"]!);
        });
        Assert.Equal("Coyoacán", (string)found[3]!["name"]!);
    }

    [ViewerFact]
    public void A_place_has_the_bounds_of_the_rasters_in_its_tables_curves_and_CSV()
    {
        string maps = sample.WriteMaps(folder["maps"], "--durations", "5,1440", "--bounds", "--p24-error", "15%");
        Tool.Run("atlas", maps, "--edition", "short", "--out", folder["atlas"], "--lang", "en").Succeeds();
        var place = Drive(folder["atlas"], "search", "20.505, -102.905")["found"]![0]!;

        Assert.StartsWith(
            "duration_min,return_period_yr,depth_mm,intensity_mm_h,"
            + "depth_low_mm,depth_high_mm,intensity_low_mm_h,intensity_high_mm_h\n",
            (string)place["csv"]!);
        var rows = Repository.Numbers((string)place["csv"]!);
        Assert.Equal(4, rows.Count);
        foreach (var (index, row) in rows.Index())
        {
            string rain = FormattableString.Invariant($"{row["duration_min"]}min_T{row["return_period_yr"]}");
            foreach (var (part, side) in new[] { (1, "low"), (2, "high") })
            {
                double depth = ValueAt(maps, $"depth_{rain}_{side}", 20.505, -102.905);
                double intensity = ValueAt(maps, $"intensity_{rain}_{side}", 20.505, -102.905);
                Assert.Equal(1, row[$"depth_{side}_mm"] / depth, 0.0056);
                Assert.Equal(1, row[$"intensity_{side}_mm_h"] / intensity, 0.0056);
                Assert.Equal(depth, Number(Texts(place["tables"]![part])[index]), (0.005 * depth) + 0.05);
            }
        }

        // The depths run from under 10 mm to over 100.
        Assert.All(place["tables"]!.AsArray().SelectMany(Texts), text => Assert.Matches(@"^\d+\.\d$", text));
        Assert.StartsWith("90 % bounds: ", (string)place["range"]!);
        Assert.Equal(1, (int)place["bands"]!);
    }

    /// <summary>A degree of latitude is 111.2 km.</summary>
    [ViewerFact]
    public void A_place_names_its_nearest_gauges_and_is_warned_of_their_distance_and_records()
    {
        string gauges = folder.Write(
            "gauges.csv",
            """
            station,name,lat,lon,years,first_year,last_year,flags
            01,<b>Peñón</b>,20.1,-102.5,20,1981,2000,high-outlier mía
            02,,20.2,-102.5,24,,,
            03,Norte,20.3,-102.5,60,,,
            04,Fuera,22.5,-102.5,25,,,
            """);
        string maps = sample.WriteOneRain(folder["maps"], "--gauges", gauges);
        Tool.Run("atlas", maps, "--edition", "short", "--out", folder["atlas"], "--lang", "es").Succeeds();
        var readings = Drive(folder["atlas"], "addresses", "#at=20.05,-102.5", "#at=21.9,-102.5")["readings"]!;

        Assert.Equal(
            [
                "01 <b>Peñón</b>5.6 km20 años de registro, de 1981 a 2000, con aviso de valor atípico alto, mía",
                "0216.7 km24 años de registro", "03 Norte27.8 km60 años de registro",
            ],
            Texts(readings[0]!["gauges"]));
        Assert.Matches(@"^A partir de 100 años.* 4 veces .*\(24 años\)", Texts(readings[0]!["cautions"]).Single());

        // Here the median record is 25 years, a quarter of the return period and no less.
        Assert.StartsWith("04 Fuera66.7 km", Texts(readings[1]!["gauges"])[0]);
        Assert.Contains("a menos de 50 km (la más cercana está a 66.7 km)", Texts(readings[1]!["cautions"])[^1]);

        var colours = Drive(folder["atlas"], "gauges", "20.3,-102.5");
        Assert.Equal("255,255,255,255", (string)colours["on"]!);
        Assert.NotEqual((string)colours["on"]!, (string)colours["off"]!);
        Assert.Equal((string)colours["off"]!, (string)colours["shared"]!);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double ValueAt(string maps, string layer, double latitude, double longitude) =>
        GdalPrograms.ValueAt(Path.Combine(maps, layer + ".tif"), latitude, longitude);
}
