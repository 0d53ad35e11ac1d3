using System.IO.Compression;
using IdfRaster.Cli.Tests.Maps;
using static IdfRaster.Testing.GdalPrograms;

namespace IdfRaster.Cli.Tests.Inputs;

/// <summary>R polygons in every form, on a row of three cells of one degree.</summary>
public sealed class PolygonTests : IDisposable
{
    private static readonly float[] Expected = [0.285f, 0.46f, 0.675f];
    private static readonly string[] Rest =
        ["--p24", "10=100", "--crs", "4326", "--bbox", "-100,20,-97,21", "--cell-size", "1deg", .. MapSet.OneLayer];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("z.shp", "")]
    [InlineData("z.shp", "-t_srs EPSG:6372")]
    [InlineData("z.shp", "-dim XYZM")]
    [InlineData("z.gpkg", "-t_srs EPSG:32614 -dim XYM")]
    [InlineData("z.gpkg", "-nlt GEOMETRYCOLLECTION")]
    [InlineData("z.geojson", "-t_srs EPSG:6362")]
    [InlineData("z.kml", "-f KML")]
    [InlineData("z.gdb", "-f OpenFileGDB")]
    public void Every_format_gives_the_same_R(string name, string options) =>
        Assert.Equal(Expected, Map(Convert(name, options)).R);

    [Fact]
    public void A_KMZ_gives_the_same_R()
    {
        if (Run("ogr2ogr --formats").Contains("LIBKML"))
        {
            Convert("z.kmz", "-f LIBKML");
        }
        else
        {
            using var zip = ZipFile.Open(folder["z.kmz"], ZipArchiveMode.Create);
            zip.CreateEntryFromFile(Convert("z.kml", "-f KML"), "doc.kml");
        }

        Assert.Equal(Expected, Map(folder["z.kmz"]).R);
    }

    [Fact]
    public void A_zipped_shapefile_is_found_in_a_subfolder_under_upper_case_extensions()
    {
        Convert("z.shp", "-t_srs EPSG:6372");
        using (var zip = ZipFile.Open(folder["Zonas 2007.ZIP"], ZipArchiveMode.Create))
        {
            foreach (string part in new[] { "shp", "shx", "dbf", "prj" })
            {
                zip.CreateEntryFromFile(folder["z." + part], "Capas/Región/ZONAS." + part.ToUpperInvariant());
                File.Move(folder["z." + part], folder["Z." + part.ToUpperInvariant()]);
            }

            zip.CreateEntry("__MACOSX/Capas/._ZONAS.SHP");
        }

        Assert.Equal(Expected, Map(folder["Zonas 2007.ZIP"]).R);
        Assert.Equal(Expected, Map(folder["Z.SHP"]).R);
    }

    [Theory]
    [InlineData("UTF-8", true, 0)]
    [InlineData("UTF-8", false, 0)]
    [InlineData("UTF-8", false, 87)]
    [InlineData("CP1252", true, 0)]
    [InlineData("CP1252", false, 0)]
    [InlineData("CP1252", false, 87)]
    public void Accents_in_a_shapefile_survive_with_or_without_a_cpg(string encoding, bool cpg, byte languageMark)
    {
        string shapes = Convert("z.shp", $"-lco ENCODING={encoding}");
        byte[] table = File.ReadAllBytes(folder["z.dbf"]);
        table[29] = languageMark;
        File.WriteAllBytes(folder["z.dbf"], table);
        File.Move(folder["z.cpg"], folder[cpg ? "z.CPG" : "unused"]);
        Assert.Equal([-9999, 0.46f, -9999], Map(shapes, "--mask", shapes, "--where", "REGION=cañon").R);
    }

    [Fact]
    public void A_file_with_several_polygon_layers_must_say_which()
    {
        string package = Convert("z.gpkg", "-nln convectividad");
        Run("ogr2ogr -update -nln sitios", package, folder.GeoJson(
            "p.geojson", ("", """{"type":"Point","coordinates":[-99,20]}""")));
        Assert.Equal(Expected, Map(package).R);

        Run("ogr2ogr -update -nln otra", package, folder.GeoJson("o.geojson", ("\"r\":0.5", Box(-100, 20, -97, 21))));
        Refuse(package, "z.gpkg#convectividad", "z.gpkg#otra");
        Refuse(package + "#nada", "no layer or band 'nada'");
        Assert.Equal(Expected, Map(package + "#Convectividad").R);
    }

    [Fact]
    public void KML_folders_are_read_together_with_the_tables_that_ArcGIS_writes()
    {
        static string Folder(int west, string r) => $"""
            <Folder><name>{west}</name><Placemark><description><![CDATA[<table><tr bgcolor="#D4E4F3">
            <td>Factor</td> <td>{r}</td></tr></table>]]></description><Polygon><outerBoundaryIs><LinearRing><coordinates>
            {west},20,0 {west + 1},20,0 {west + 1},21,0 {west},21,0 {west},20,0</coordinates>
            </LinearRing></outerBoundaryIs></Polygon>
            </Placemark></Folder>
            """;
        string folders = Folder(-100, "&lt; 0.37") + Folder(-99, "0,46") + Folder(-98, "alta");
        string kml = $"""<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{folders}</Document></kml>""";
        Assert.Equal(Expected, Map(folder.Write("z.kml", kml), "--r-bound", "mid").R);
    }

    [Fact]
    public void A_curved_edge_is_followed()
    {
        // A circle of radius 0.55 about 99 W holds the two centres at 0.5 degrees.
        string table = folder.Write("c.csv", "WKT,r\n\"CURVEPOLYGON(CIRCULARSTRING(-99 19.95,-99 21.05,-99 19.95))\",0.46\n");
        Run("ogr2ogr -a_srs EPSG:4326 -nlt CURVEPOLYGON", folder["c.gpkg"], table);
        Assert.Equal([0.46f, 0.46f, -9999], Map(folder["c.gpkg"]).R);
    }

    [Fact]
    public void A_long_edge_bends_with_the_projection_and_a_world_polygon_survives_it()
    {
        string zones = folder.GeoJson("z.geojson", ("\"r\":0.3", Box(-180, -90, 180, 90)), ("\"r\":0.6", Box(-118, 20, -86, 33)));
        var set = MapSet.Make(
            folder,
            ["--r", zones, "--r-blend", "0", "--p24", "10=100", "--crs", "6372", "--bbox", "2490000,860000,2510000,900000",
                .. MapSet.OneLayer]);
        Assert.Equal(0.6, ValueAt(set["convectivity.tif"], 20.02, -102), 1e-6);
        Assert.Equal(0.3, ValueAt(set["convectivity.tif"], 19.98, -102), 1e-6);
    }

    [Theory]
    [InlineData("lower", 0.20f, 0.37f, 0.55f)]
    [InlineData("mid", 0.285f, 0.46f, 0.675f)]
    [InlineData("upper", 0.37f, 0.55f, 0.80f)]
    public void Bounds_come_from_text_classes_or_fields(string bound, float low, float medium, float high)
    {
        string[][] forms =
        [
            ["\"K\":\"R < 0.37\"", "\"K\":\"0.37-0.55\"", "\"K\":\">0.55\""],
            ["\"Categoría\":\"BAJA\"", "\"Categoría\":\"Medium\"", "\"Categoría\":\"alto\""],
            ["\"R_MIN\":0.2,\"R_MAX\":0.37", "\"R_MIN\":0.37,\"R_MAX\":0.55", "\"R_MIN\":0.55,\"R_MAX\":0.8"],
        ];
        Assert.All(forms, form => Assert.Equal([low, medium, high], Map(Zones(form), "--r-bound", bound).R));
    }

    [Fact]
    public void Unusable_empty_invalid_and_overlapping_features_are_named_or_counted()
    {
        const string BowTie = """{"type":"Polygon","coordinates":[[[-100,20],[-98,21],[-98,20],[-100,21],[-100,20]]]}""";
        var set = Map(folder.GeoJson(
            "z.geojson",
            ("\"nombre\":\"Moño\",\"r\":\"46 %\"", BowTie),
            ("\"nombre\":\"Vacío\",\"r\":\"0.5\"", "null"),
            ("\"nombre\":\"Encima\",\"r\":\"0,3\"", Box(-99, 20, -98, 21)),
            ("\"nombre\":\"Costa\",\"r\":\"sin datos\"", Box(-98, 20, -97, 21))));
        Assert.Equal([0.46f, 0.3f, -9999], set.R);
        Assert.Equal(
            new() { ["polygons-repaired"] = 1, ["features-without-shape"] = 1, ["zones-without-r"] = 1, ["zones-overlap"] = 1 },
            set.Warnings);
        Assert.All(["feature 1 (Moño)", "feature 2 (Vacío)", "feature 4 (Costa) has 'sin datos'"], name =>
            Assert.Contains(name, set.Run.Error));
    }

    [Fact]
    public void Fields_are_never_guessed()
    {
        Refuse(Zones("\"área\":0.5,\"zona\":1"), "--r-field", "área, zona");
        Assert.Equal(0.5f, Map(Zones("\"área\":0.5"), "--r-field", "AREA").R[0]);
        Refuse(Zones("\"k\":0.5,\"factor\":0.4"), "several fields", "k, factor");
        Refuse(Zones("\"r\":46"), "no usable R", "46 %");
        Refuse(Zones("\"r\":1", "\"r\":2", "\"r\":3"), "class numbers");
        MapSet.Refuse(folder, ["--r", Zones("\"r\":0.4"), "--r-bound", "upper", .. Rest], "need R as ranges");
    }

    [Fact]
    public void A_missing_or_false_CRS_needs_assume_crs()
    {
        string shapes = Convert("z.shp", "-t_srs EPSG:6372");
        File.Delete(folder["z.prj"]);
        Run("ogr2ogr", folder["metres.geojson"], shapes);
        Run("ogr2ogr", folder["none.gpkg"], shapes);
        foreach (string file in new[] { shapes, folder["metres.geojson"], folder["none.gpkg"] })
        {
            Refuse(file, "--assume-crs");
            MapSet.Refuse(folder, ["--r", file, "--assume-crs", "EPSG:4326", .. Rest], "are not degrees");
            Assert.Equal(Expected, Map(file, "--assume-crs", "EPSG:6372").R);
        }
    }

    [Fact]
    public void Broken_and_wrong_files_are_refused()
    {
        string shapes = Convert("z.shp", "");
        File.WriteAllBytes(shapes, File.ReadAllBytes(shapes)[..^40]);
        Refuse(shapes, "could not be read");
        File.Delete(folder["z.shx"]);
        Refuse(shapes, ".shx");
        Refuse(folder["zonas.geojsn"], "does not exist", "Did you mean 'zonas.geojson'?");
        Refuse(
            folder.GeoJson("l.geojson", ("\"r\":0.4", """{"type":"LineString","coordinates":[[0,0],[1,1]]}""")), "holds lines");
    }

    private string Zones(params string[] properties) =>
        folder.GeoJson("zonas.geojson", [.. properties.Select((text, index) => (text, Box(index - 100, 20, index - 99, 21)))]);

    private string Convert(string name, string options)
    {
        string clean =
            Zones("\"r\":0.285,\"Región\":\"Sierra\"", "\"r\":0.46,\"Región\":\"Cañón\"", "\"r\":0.675,\"Región\":\"Llano\"");
        Run($"ogr2ogr {options}", folder[name], clean);
        return folder[name];
    }

    private MapSet Map(string file, params string[] more) => MapSet.Make(folder, ["--r", file, .. Rest, .. more]);

    private void Refuse(string file, params string[] phrases) => MapSet.Refuse(folder, ["--r", file, .. Rest], phrases);
}
