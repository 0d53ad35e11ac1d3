using System.IO.Compression;
using System.Text;
using IdfRaster.Cli.Tests.Maps;
using static IdfRaster.Testing.GdalPrograms;

namespace IdfRaster.Cli.Tests.Inputs;

/// <summary>KML and KMZ zones over a row of three cells of one degree. For all but a KMZ, LIBKML is turned off.</summary>
public sealed class KmlTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Both_kinds_of_field_are_read_with_holes_parts_and_an_undeclared_prefix()
    {
        string holed = $"""
            <Polygon><outerBoundaryIs>{Ring(-100, 19, -97, 22)}</outerBoundaryIs>
            <innerBoundaryIs>{Ring(-99, 20, -98, 21)}</innerBoundaryIs></Polygon>
            """;
        string kml = $"""
            <?xml version="1.0" encoding="ISO-8859-1"?>
            <kml xmlns="http://earth.google.com/kml/2.1"><Document xsi:schemaLocation="none"><Folder><name>Cañón</name>
            <Placemark><ExtendedData><Data name="Factor"><displayName>9</displayName><value>0.3</value></Data></ExtendedData>
            <MultiGeometry><Point><coordinates>-99.5, 20.5</coordinates></Point>{holed}</MultiGeometry></Placemark></Folder>
            {Zone(-99, "0.46")}</Document></kml>
            """;
        File.WriteAllText(folder["z.kml"], kml, Encoding.Latin1);

        Assert.Equal([0.3f, 0.46f, 0.3f], R(folder["z.kml"]));
        Assert.Equal([0.3f, -9999, 0.3f], R(folder["z.kml#cañón"]));
    }

    [Theory]
    [InlineData("Zonas año.KMZ")]
    [InlineData("z.kmz")]
    public void A_KMZ_gives_its_main_document_and_those_that_it_links_to(string name)
    {
        const string Link = "<NetworkLink><Link><href>layers/a%20b.kml</href></Link></NetworkLink>";
        const string LinkBack = "<NetworkLink><Link><href>../doc.kml</href></Link></NetworkLink>";
        string kmz = Zip(
            name, ("unused.kml", Zone(-98, "0.6")), ("doc.kml", Zone(-100, "0.3") + Link),
            ("layers/a b.kml", Zone(-99, "0.46") + LinkBack));

        Assert.Equal([0.3f, 0.46f, -9999], R(kmz));
    }

    [Fact]
    public void A_KML_is_found_in_a_zip() =>
        Assert.Equal([-9999, 0.46f, -9999], R(Zip("z.zip", ("Región/zonas.kml", Zone(-99, "0.46")))));

    [Theory]
    [InlineData("</Placemark>", "", "damaged or incomplete at line")]
    [InlineData("-98,21", "-98,5,21,5", "-98,5,21,5")]
    [InlineData("-98,21", "-98,NaN", "-98,NaN")]
    public void A_damaged_file_is_refused_by_name(string sound, string damaged, string phrase)
    {
        var run = Map(folder.Write("z.kml", Document(Zone(-99, "0.46").Replace(sound, damaged))));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("z.kml", run.Error);
        Assert.Contains(phrase, run.Error);
    }

    /// <summary>It is left open, as some programs write it.</summary>
    private static string Ring(int west, int south, int east, int north) =>
        $"<LinearRing><coordinates>{west},{south},0 {east},{south}\n\t{east},{north} {west},{north}</coordinates></LinearRing>";

    private static string Zone(int west, string r) => $"""
        <Placemark><ExtendedData><SchemaData><SimpleData name="Factor">{r}</SimpleData></SchemaData></ExtendedData>
        <Polygon><outerBoundaryIs>{Ring(west, 20, west + 1, 21)}</outerBoundaryIs></Polygon></Placemark>
        """;

    private static string Document(string content) =>
        $"""<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{content}</Document></kml>""";

    private string Zip(string name, params (string Name, string Content)[] members)
    {
        using var zip = ZipFile.Open(folder[name], ZipArchiveMode.Create);
        foreach (var member in members)
        {
            using var writer = new StreamWriter(zip.CreateEntry(member.Name).Open());
            writer.Write(Document(member.Content));
        }

        return folder[name];
    }

    private ProgramRun Map(string zones)
    {
        var start = Tool.Process(
        [
            "maps", "--r", zones, "--p24", "10=100", "--crs", "4326", "--bbox", "-100,20,-97,21", "--cell-size", "1deg",
            .. MapSet.OneLayer, "--out", folder["maps"], "--overwrite",
        ]);
        if (!zones.EndsWith(".kmz", StringComparison.OrdinalIgnoreCase))
        {
            start.Environment["GDAL_SKIP"] = "LIBKML";
        }

        return ProgramRun.Of(start);
    }

    private float[] R(string zones)
    {
        Map(zones).Succeeds();
        return [.. Cells(folder["maps/convectivity.tif"]).Select(r => MathF.Round(r, 3))];
    }
}
