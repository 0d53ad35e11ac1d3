using System.Globalization;
using System.Text.RegularExpressions;
using IdfRaster.Gis;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.Cli.Tests.Study;

/// <summary>Files that each have their own field, unit, CRS or columns give the maps of clean ones.</summary>
public sealed class PerFileTests
{
    private const string Few = "--durations 60 --return-periods 10,100 --cell-size 0.05deg --r 0.4";
    private const string Layer = "maps/depth_60min_T100.tif";

    [Fact]
    public void Isohyets_have_a_field_and_a_unit_each()
    {
        using var files = new CaseCopy(Repository.File("sample-inputs/isohyets"));
        Rewrite(files["isoyetas_Tr10.geojson"], files["a.geojson"], "PRIMERO", 1);
        Rewrite(files["isoyetas_Tr100.geojson"], files["b.geojson"], "SEGUNDO", 0.1);
        files.Run($"study ./isoyetas_Tr10.geojson ./isoyetas_Tr100.geojson --mask ./cuenca.geojson {Few} --out ./clean")
            .Succeeds();

        files.Run($"study 10=./a.geojson 100=./b.geojson --mask ./cuenca.geojson {Few} --out ./s "
            + "--per-file ./a.geojson;isohyet_field=PRIMERO --per-file ./b.geojson;isohyet-field=SEGUNDO;units=cm").Succeeds();

        AreAlike(files["clean/" + Layer], files["s/" + Layer]);
        Assert.Matches(
            """per_file = \[\n  \{ ?file = "../a.geojson", isohyet_field = "PRIMERO" ?\},\n  \{.*units = "cm" ?\},\n\]""",
            File.ReadAllText(files["s/study.toml"]));
    }

    [Fact]
    public void A_field_such_as_H24_100_tells_its_return_period()
    {
        using var files = new CaseCopy(Repository.File("sample-inputs/isohyets"));
        Rewrite(files["isoyetas_Tr10.geojson"], files["a.geojson"], "H24_10", 1);
        Rewrite(files["isoyetas_Tr100.geojson"], files["b.geojson"], "H24_100", 1);
        const string Frame = "--mask ./cuenca.geojson --cell-size 0.05deg";
        files.Run($"grid ./isoyetas_Tr10.geojson ./isoyetas_Tr100.geojson {Frame} --out ./clean").Succeeds();

        files.Run($"grid ./a.geojson ./b.geojson {Frame} --out ./g").Succeeds();

        AreAlike(files["clean/p24_T100.tif"], files["g/p24_T100.tif"]);
        files.Run($"grid 10=./b.geojson --field H24_100 {Frame} --out ./h").IsRefused("H24_100");
    }

    [Fact]
    public void Grids_keep_their_own_unit_and_CRS_in_the_studys_answers_and_they_lapse_with_their_file()
    {
        using var files = CaseCopy.Of("edited-layer");
        File.WriteAllText(files["T10.asc"], "ncols 1\nnrows 1\nxllcorner 400000\nyllcorner 2000000\ncellsize 500000\n90\n");
        File.WriteAllText(files["T100.asc"], "ncols 1\nnrows 1\nxllcorner -106\nyllcorner 18\ncellsize 5\n14\n");
        File.WriteAllText(files["r.asc"], "ncols 1\nnrows 1\nxllcorner -106\nyllcorner 18\ncellsize 5\n0.5\n");
        File.WriteAllText(files["mine.toml"], """
            format = 1
            files = ["T10.asc", "T100.asc"]
            mask = "area.geojson"
            r = "r.asc"
            assume_crs = "EPSG:4326"
            per_file = [
              { file = "T10.asc", assume_crs = "EPSG:32613" }, # Del INEGI.
              { file = ".\T100.asc", units = "cm" },
              { file = "r.asc", assume_crs = "EPSG:6365" },
            ]
            """);
        files.Run("study ./mine.toml --durations 1440 --return-periods 10,100 --cell-size 0.05deg --out ./s").Succeeds();

        Assert.Equal(90, GdalPrograms.Cells(files["s/maps/depth_1440min_T10.tif"]).Max(), 0.05);
        Assert.Equal(140, GdalPrograms.Cells(files["s/maps/depth_1440min_T100.tif"]).Max(), 0.05);
        var answer = files.Run("point ./s --at 20.6,-103.4 --durations 1440 --return-periods 100 --format csv").Succeeds();
        Assert.Matches(@",140(\.0+)?,", answer.Output);
        Assert.DoesNotContain("changed", answer.Error);

        string region = File.ReadAllText(files["s/region.toml"]);
        File.WriteAllText(files["s/region.toml"], region.Replace("\"cm\"", "\"in\""));
        files.Run("maps ./s --out ./m").IsRefused("T100.asc");
        File.WriteAllText(files["s/region.toml"], region);

        files.Run("study ./s --r 0.4 --overwrite").Succeeds();
        var entries = ChoicesFile.Read(files["s/study.toml"]).Entries();
        Assert.Equal(["T10.asc", "T100.asc"], entries.Select(entry => Path.GetFileName(entry.File)));
        Assert.Contains("# Del INEGI.", File.ReadAllText(files["s/study.toml"]));
    }

    [Fact]
    public void A_tables_unit_and_columns_pass_to_no_other()
    {
        using var files = CaseCopy.Of("edited-layer");
        var rows = Enumerable.Range(0, 20).Select(year => $"X,{1990 + year},{5 + (year % 7)},20.6,-103.4");
        Directory.CreateDirectory(files["otras"]);
        File.WriteAllLines(files["otras/x.csv"], ["A,B,C,lat,lon", .. rows]);

        files.Run($"study ./gauges.csv ./otras --mask ./area.geojson {Few} --out ./s --per-file ./otras;units=cm "
            + "--per-file ./otras/x.csv;columns=station=A,year=B,rain=C").Succeeds();

        files.Run($"study ./gauges.csv --mask ./area.geojson {Few} --out ./clean").Succeeds();
        string[] maxima = File.ReadAllLines(files["s/gauges/maxima.csv"]);
        Assert.Contains(maxima, row => Regex.IsMatch(row, @"^X,.*,1991,(.*,)?60(\.0+)?(,|$)"));
        Assert.Empty(File.ReadAllLines(files["clean/gauges/maxima.csv"]).Except(maxima));
    }

    [Theory]
    [InlineData("./gauges.csv", "a file and how to read it")]
    [InlineData("./gauge.csv;units=cm", "none of the study's files")]
    [InlineData("./gauges.csv;units=leagues", "leagues")]
    [InlineData("./gauges.csv;columns=rain=Nada", "Nada")]
    public void A_slip_is_refused(string entry, string phrase)
    {
        using var files = CaseCopy.Of("edited-layer");
        files.Run($"study ./gauges.csv --mask ./area.geojson {Few} --per-file {entry} --out ./s").IsRefused(phrase);
    }

    [Fact]
    public void A_key_that_no_file_has_is_refused_with_its_line()
    {
        using var folder = new TempFolder();
        string path = folder.Write("study.toml", "format = 1\nper_file = [{ file = \"a.csv\", unit = \"cm\" }]\n");
        Tool.Run("study", path, "--out", folder["s"]).IsRefused("line 2", "units");
    }

    /// <summary>Gives the depths another field and unit, beside a field of numbers that could be taken for them.</summary>
    internal static void Rewrite(string source, string target, string field, double factor)
    {
        string Fields(Match found)
        {
            double depth = double.Parse(found.Groups[1].Value, CultureInfo.InvariantCulture) * factor;
            return FormattableString.Invariant($"\"Z\":{found.Index},\"{field}\":{depth:0.##}");
        }

        File.WriteAllText(target, Regex.Replace(File.ReadAllText(source), @"""lluvia_mm"":(\d+)", Fields));
    }

    private static void AreAlike(string expected, string found) =>
        Assert.Equal(GdalPrograms.Cells(expected), GdalPrograms.Cells(found), (one, other) => Math.Abs(one - other) < 0.05);
}
