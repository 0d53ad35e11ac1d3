using System.IO.Compression;
using System.Xml.Linq;
using IdfRaster.Cli.Tests.Atlas;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies;
using IdfRaster.Studies.Packages;

namespace IdfRaster.Cli.Tests.Packages;

[Collection(SampleAtlas.Collection)]
public sealed class AtlasPackageTests(SampleAtlas sample) : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_atlas_with_no_imprint_invents_none_and_the_library_gives_the_same_bytes()
    {
        string maps = sample.WriteOneRain(folder["maps"], "--cell-size", "0.05deg");
        string earlier = sample.WriteOneRain(folder["old"], "--cell-size", "0.05deg", "--method", "bell");
        var run = Tool.Run("atlas", maps, "--against", earlier, "--package", "--lang", "en", "--out", folder["atlas"]).Succeeds();
        new Job("atlas")
        {
            ["maps"] = maps,
            ["against"] = earlier,
            ["package"] = true,
            ["lang"] = "en",
            ["threads"] = 1,
            ["out"] = folder["again"],
        }.Run();
        ZipFile.ExtractToDirectory(folder["atlas/package.zip"], folder["out"]);
        var metadata = XElement.Load(folder["out/metadata/change_60min_T100.xml"]);
        var missing = metadata.Descendants().Where(part => part.Attributes().Any(one => one.Value == "missing"));

        Assert.Equal(File.ReadAllBytes(folder["atlas/package.zip"]), File.ReadAllBytes(folder["again/package.zip"]));
        Assert.Contains("in degrees", run.Output);
        Assert.Equal(["contact", "dateStamp", "date"], missing.Select(part => part.Name.LocalName).Take(3));
        Assert.Contains("earlier maps “old”", metadata.Value);
        Assert.Contains(SampleAtlas.Notice, metadata.Value);
        Assert.Contains("No error bounds", File.ReadAllText(folder["out/metadata/depth_60min_T100.xml"]));
        Assert.False(File.Exists(folder["out/report.docx"]));
        Assert.Empty(XDocument.Load(folder["out/dictionary.html"]).Descendants("script"));
    }

    [Fact]
    public void A_users_own_zip_stops_the_atlas_and_stays()
    {
        folder.Write("atlas/package.zip", "mine");

        Tool.Run("atlas", sample.Maps, "--package", "--overwrite", "--out", folder["atlas"]).IsRefused("package.zip");
        Assert.Equal("mine", File.ReadAllText(Assert.Single(Directory.GetFileSystemEntries(folder["atlas"]))));
    }

    [Theory]
    [InlineData("Mayo de 2027", "2027-05")]
    [InlineData("15 de mayo de 2027", "2027-05-15")]
    [InlineData("2027-05-06", "2027-05-06")]
    [InlineData("25/06/2027", "2027-06-25")]
    [InlineData("05/06/2027", "2027")]
    [InlineData("2027", "2027")]
    [InlineData("Primer trimestre de 2027", "2027")]
    [InlineData("2021-2027", null)]
    [InlineData("Borrador", null)]
    [InlineData(null, null)]
    public void A_date_is_as_exact_as_what_was_typed(string? typed, string? iso) => Assert.Equal(iso, Publication.IsoDate(typed));

    [Theory]
    [InlineData("depth", 1440, 100, "d24h100")]
    [InlineData("intensity", 10, 10, "i10m10")]
    [InlineData("depth", 14400, 500, "d10d500")]
    [InlineData("depth", 1440, 1000, "map7_")]
    [InlineData("depth", 60, 2.33, "map7_")]
    public void A_layers_short_name_leaves_room_for_its_statistic(string quantity, double minutes, double years, string stem) =>
        Assert.Equal(stem, AreaTables.ShortStem(new ManifestLayer("", quantity, minutes, years, "", 0, 0, 0, 0, 0), 7));
}
