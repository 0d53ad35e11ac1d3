using System.Text;
using IdfRaster.Gis.Regions;

namespace IdfRaster.Gis.Tests.Regions;

public sealed class RegionTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Format_1_opens_whole()
    {
        string samples = Repository.File("tests/IdfRaster.Gis.Tests/Samples");
        var region = RegionFile.Read(Path.Combine(samples, "region-format-1.toml"), new WarningLog());
        var (about, inputs, map) = (region.About, region.Inputs, region.Map);
        Assert.Equal(
            ["North", "Norte", "A test.", "Una prueba.", "Invented.", "Inventados."],
            new List<string?> { about.Name, about.NameEs, about.Notice, about.NoticeEs, about.Sources, about.SourcesEs });
        Assert.Equal(
            [Path.Combine(samples, "data", "zonas.gpkg#r"), "factor", "2122", "in/1000", "EPSG:4326", "chen", "campos"],
            new List<string?> { inputs.R, inputs.RField, inputs.RFromElevation, inputs.Units, inputs.AssumeCrs, inputs.Method,
                inputs.Coefficients });
        Assert.Equal(
            (ZoneBound.Upper, 1.13, 1.1, Series.Annual, true),
            (inputs.RBound, inputs.DailyFactor, inputs.ClimateFactor, inputs.Series, inputs.Extrapolate));
        Assert.Equal("lluvia", inputs.IsohyetField);
        Assert.Equal([7.5, 30, 60], inputs.Durations!.Select(duration => duration.Minutes));
        Assert.Equal([2.33, 100], inputs.ReturnPeriods!.Select(period => period.Years));
        Assert.Equal("61.5", inputs.P24[ReturnPeriod.FromYears(2.33)]);
        Assert.Equal(Path.Combine(samples, "data", "p24_T100.tif"), inputs.P24[ReturnPeriod.FromYears(100)]);
        Assert.Equal(Path.Combine(samples, "data", "p1_T10.tif"), inputs.P1[ReturnPeriod.FromYears(10)]);
        Assert.Equal(
            ["EPSG:6372", "500m", "2000000;1000000.5;2500000;1500000;", Path.Combine(samples, "estados.shp")],
            new List<string?> { map.Crs, map.CellSize, map.Bbox, map.Mask });
        Assert.Equal([Quantity.Intensity], map.Quantities);
        Assert.Equal(["name=Sonora", "name=Sinaloa"], map.Where);
    }

    [Theory]
    [InlineData(65001, "region.toml")]
    [InlineData(1200, "region.toml")]
    [InlineData(1201, "region.toml")]
    [InlineData(28591, "region.toml.txt")]
    public void A_region_saved_by_Notepad_opens_with_its_Windows_paths(int codePage, string name)
    {
        folder.Write(name, """
            format = 1
            Notice = "Región \"norte\""
            r = "datos\nuevas zonas.shp"   # no line break
            mask = 'datos\área.shp'
            [p24]
            2.33 = "datos\\t2.tif"
            T10 = ".\datos\Uno\t10.tif"
            """.ReplaceLineEndings("\r\n"), Encoding.GetEncoding(codePage));
        var region = RegionFile.Read(folder.Path, new WarningLog());
        Assert.Equal("Región \"norte\"", region.About.Notice);
        Assert.Equal(Path.GetFullPath(folder["datos/nuevas zonas.shp"]), region.Inputs.R);
        Assert.Equal(Path.GetFullPath(folder["datos/área.shp"]), region.Map.Mask);
        Assert.Equal(Path.GetFullPath(folder["datos/t2.tif"]), region.Inputs.P24[ReturnPeriod.FromYears(2.33)]);
        Assert.Equal(Path.GetFullPath(folder["datos/Uno/t10.tif"]), region.Inputs.P24[ReturnPeriod.FromYears(10)]);
    }

    [Theory]
    [InlineData("r = 0.4", "does not state its format")]
    [InlineData("format = 2\nnew_key = 1", "line 1: this IdfRaster reads regions of format 1, not 2")]
    [InlineData("format = 1\ncellsize = \"1km\"", "line 2: 'cellsize' is not a region setting. Did you mean 'cell_size'?")]
    [InlineData("format = 1\nr = 0,46", "line 2: 'r = 0,46' is not valid TOML")]
    [InlineData("format = 1\nr = 0.4\nR = 0.5", "line 3: 'r' is set twice")]
    [InlineData("format = 1\n[p24]\n10 = 90\nT10 = 95", "line 4: [p24] has 10 years twice")]
    [InlineData("format = 1\n[p24]\n10 = 90\nmethod = \"bell\"", "line 4: 'method' stands under [p24]")]
    [InlineData("format = 1\np24 = \"a.tif\"", "p24 needs a return period")]
    [InlineData("format = 1\nr_bound = \"high\"", "r_bound cannot be 'high'")]
    [InlineData("format = 1\nr = \"http://127.0.0.1:9/r.tif\"", "local files only")]
    [InlineData("format = 1\n[p24]\n10 = \"/vsicurl/127.0.0.1:9/r.tif\"", "local files only")]
    public void A_faulty_region_is_refused_with_its_line(string text, string message) => Assert.Contains(
        message,
        Assert.Throws<InputException>(() => RegionFile.Read(folder.Write("region.toml", text), new WarningLog())).Message);

    [Fact]
    public void Settings_about_a_regions_files_do_not_pass_to_the_files_that_replace_them()
    {
        Dictionary<ReturnPeriod, string> Depths(double years, string file) => new() { [ReturnPeriod.FromYears(years)] = file };
        var region = new RainfallInputs
        {
            R = "zonas.shp",
            RField = "k",
            P24 = Depths(2, "theirs.asc"),
            Units = "in",
            DailyFactor = 1.13,
            Method = "bell",
        };
        var merged = new RainfallInputs { RFromElevation = "100", P24 = Depths(10, "mine.tif") }.Over(region);
        Assert.Equal(
            (null, null, null, null, "bell"), (merged.R, merged.RField, merged.Units, merged.DailyFactor, merged.Method));
        Assert.Equal(["mine.tif"], merged.P24.Values);
    }
}
