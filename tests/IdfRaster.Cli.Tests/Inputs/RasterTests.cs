using System.Net;
using System.Net.Sockets;
using IdfRaster.Cli.Tests.Maps;
using static IdfRaster.Testing.GdalPrograms;

namespace IdfRaster.Cli.Tests.Inputs;

/// <summary>One small raster of 24-hour depths, in every form.</summary>
public sealed class RasterTests : IDisposable
{
    private static readonly float[] Expected = [80, 90.5f, 100, 110, -9999, 130];

    private readonly TempFolder folder = new();
    private readonly string clean;

    public RasterTests() => clean = folder.GeoTiff("clean.tif", -100, 20, 1, [80, 90.5, 100], [110, -9999, 130]);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("p.asc", "gdal_translate -of AAIGrid")]
    [InlineData("p.nc", "gdal_translate")]
    [InlineData("p.img", "gdal_translate -of HFA -ot Float64")]
    [InlineData("p.vrt", "gdal_translate")]
    [InlineData("p.gpkg", "gdal_translate")]
    [InlineData("p.tif", "gdal_translate -ot Int16 -scale 50 150 0 1000 -a_scale 0.1 -a_offset 50")]
    [InlineData("p.nc", "gdal_translate -ot Int16 -scale 50 150 0 1000 -a_scale 0.1 -a_offset 50")]
    [InlineData("p.tif", "gdal_translate -mo AREA_OR_POINT=Point")]
    [InlineData("p.tif", "gdal_translate -a_ullr 260 22 263 20")]
    [InlineData("p.tif", "gdalwarp -dstnodata nan")]
    [InlineData("p.tif", "gdalwarp -dstnodata -3.4028234663852886e38")]
    [InlineData("p.tif", "gdalwarp -dstnodata 0.1")]
    [InlineData("p.tif", "gdalwarp -dstalpha -dstnodata None -wo INIT_DEST=77")]
    public void Every_form_gives_the_same_map_on_the_same_grid(string name, string program) =>
        AssertClean(Convert(name, program));

    [Theory]
    [InlineData("gdalwarp -dstnodata nan", "-a_nodata none")]
    [InlineData("gdalwarp -dstnodata -3.4028234663852886e38", "-a_nodata -3.40282e38")]
    [InlineData("gdalwarp -dstnodata 77", "-a_nodata none -mask mask,1")]
    public void NaN_a_rounded_tag_and_a_mask_band_all_mean_no_data(string first, string second)
    {
        Run($"gdal_translate -q {second}", Convert("first.tif", first), folder["p.tif"]);
        AssertClean(folder["p.tif"]);
    }

    [Fact]
    public void South_up_and_rotated_rasters_are_turned_north_up()
    {
        AssertClean(Placed(folder.GeoTiff("s.tif", 0, 0, 1, [110, -9999, 130], [80, 90.5, 100]), "-100, 1, 0, 20, 0, 1"));
        AssertClean(Placed(folder.GeoTiff("q.tif", 0, 0, 1, [80, 110], [90.5, -9999], [100, 130]), "-100, 0, 1, 22, -1, 0"));

        // Turned by 36.87 degrees, the centre of column 2, row 0 is at (-100 + 2 + 0.3, 22 + 1.5 - 0.4).
        var run = Tool.Run(
            ["point", "--r", "0.4", "--p24", "10=" + Placed(clean, "-100, 0.8, 0.6, 22, 0.6, -0.8"), "--at", "23.1,-97.7",
                .. MapSet.OneLayer[..4], "--format", "csv"]);
        Assert.Equal(100, Repository.Numbers(run.Succeeds().Output)[0]["depth_mm"]);
    }

    [Fact]
    public void Cells_that_are_not_square_stay_so()
    {
        var set = Map(Convert("p.tif", "gdal_translate -a_ullr -100 21 -94 20"));
        Assert.Equal(Expected, Rounded(set));
        Assert.Equal((2, 0.5), ((double)set.Manifest["grid"]!["cell_width"]!, (double)set.Manifest["grid"]!["cell_height"]!));
    }

    [Fact]
    public void A_world_raster_from_0_to_360_meets_polygons_in_the_west()
    {
        string world = folder.GeoTiff("w.tif", 0, -90, 90, [50, 60, 70, 80], [51, 61, 71, 81]);
        var set = MapSet.Make(
            folder,
            ["--r", folder.GeoJson("z.geojson", ("\"r\":0.4", Box(-170, 0, -100, 80))), "--p24", "10=" + world,
                .. MapSet.OneLayer]);
        Assert.Equal(70, ValueAt(set["depth_1440min_T10.tif"], 45, -135), 1e-4);
    }

    [Fact]
    public void Each_input_may_have_its_own_CRS_and_cells()
    {
        string r = folder.GeoTiff("r.tif", -101, 19, 1, [.. Enumerable.Repeat(new[] { 0.2, 0.3, 0.4, 0.5, 0.6 }, 4)]);
        Run("gdalwarp -q -t_srs EPSG:6372 -tr 2000 2000 -r bilinear", r, folder["lambert.tif"]);
        var set = MapSet.Make(folder, ["--r", folder["lambert.tif"], "--p24", "10=" + clean, .. MapSet.OneLayer]);
        Assert.Equal([0.3, 0.4, 0.5, 0.3, -9999, 0.5], set.R.Select(cell => Math.Round(cell, 3)));
    }

    [Fact]
    public void Among_several_bands_or_variables_one_must_be_chosen()
    {
        Run("gdalbuildvrt -q -separate", folder["two.vrt"], folder.GeoTiff("o.tif", -100, 20, 1, [9, 9, 9], [9, 9, 9]), clean);
        Run("gdal_translate -q", folder["two.vrt"], folder["two.nc"]);
        Refuse(folder["two.vrt"], "two.vrt#1", "two.vrt#2");
        Refuse(folder["two.nc"], "two.nc#Band1", "two.nc#Band2");
        AssertClean(folder["two.vrt#2"]);
        AssertClean(folder["two.nc#band2"]);
    }

    [Theory]
    [InlineData(-9999)]
    [InlineData(-1)]
    [InlineData(0)]
    [InlineData(9999)]
    [InlineData(65535)]
    public void An_undeclared_filler_never_becomes_rain_nor_leaks_into_its_neighbours(int filler)
    {
        Run(
            "gdal_translate -q -a_nodata none", folder.GeoTiff("f.tif", -100, 20, 1, [80, 90.5, 100], [110, filler, 130]),
            folder["p.tif"]);
        var set = Map(folder["p.tif"], "--cell-size", "0.5deg");
        Assert.Equal(Map(clean, "--cell-size", "0.5deg").P24, set.P24);
        Assert.Equal(4, set.Warnings["impossible-values"]);
    }

    [Fact]
    public void A_missing_CRS_or_position_is_refused()
    {
        string bare = folder.AsciiGrid("p.asc", -100, 20, 1, [80, 90.5, 100], [110, -9999, 130]);
        Refuse(bare, "states no CRS", "--assume-crs");
        MapSet.Refuse(folder, ["--r", "0.4", "--p24", "10=" + bare, "--assume-crs", "6372"], "look like degrees");
        Assert.Equal(Expected, Rounded(Map(bare, "--assume-crs", "EPSG:4326")));
        Refuse(Convert("p.tif", "gdal_translate -co PROFILE=BASELINE --config GDAL_PAM_ENABLED NO"), "does not say where");
    }

    [Fact]
    public void Depths_in_another_unit_are_warned_of_until_it_is_named()
    {
        string centimetres = Convert("cm.tif", "gdal_translate -scale 0 10 0 1");
        Assert.Contains("--units", Map(centimetres).Run.Error);
        var set = Map(centimetres, "--units", "cm");
        Assert.Equal(Expected, Rounded(set));
        Assert.Empty(set.Warnings);
    }

    [Fact]
    public void Inputs_that_are_swapped_or_apart_are_refused()
    {
        string r = folder.GeoTiff("r.tif", -100, 20, 1, [0.3, 0.4, 0.5], [0.3, 0.4, 0.5]);
        string hour = Convert("hour.tif", "gdal_translate -scale 0 1 0 0.4");
        MapSet.Refuse(folder, ["--r", clean, "--p24", "10=" + r], "looks like R");
        MapSet.Refuse(folder, ["--r", clean, "--p24", "10=100"], "R lies between 0 and 1");
        MapSet.Refuse(folder, ["--r-from-elevation", r, "--p24", "10=100"], "looks like R");
        MapSet.Refuse(folder, ["--p1", "10=" + clean, "--p24", "10=" + hour], "swapped");
        MapSet.Refuse(folder, ["--r", r, "--p24", "10=" + clean, "--p24", "100=" + hour], "swapped");
        MapSet.Refuse(
            folder, ["--r", r, "--p24", "10=" + folder.GeoTiff("far.tif", 10, 50, 1, [80, 90])], "do not overlap",
            "far.tif covers");
    }

    [Fact]
    public void A_file_that_points_at_a_server_is_refused_without_a_connection()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        string url = $"http://{server.LocalEndpoint}/p.tif";
        string plain = File.ReadAllText(Convert("plain.vrt", "gdal_translate"));
        foreach (string source in new[] { url, "/vsicurl/" + url, $"NETCDF:&quot;{url}&quot;:p" })
        {
            string remote = folder.Write("remote.vrt", plain.Replace("clean.tif", source));
            Refuse(remote, "local files only");
            Refuse(folder.Write("outer.xml", plain.Replace("clean.tif", "remote.vrt")), "local files only");
        }

        Refuse(url, "local files only");
        Refuse(
            folder.Write("wms.xml", $"<GDAL_WMS><Service name=\"TMS\"><ServerUrl>{url}</ServerUrl></Service></GDAL_WMS>"),
            "could not be opened");

        // Inside an archive the VRT is seen only by GDAL, whose network file systems are switched off.
        using (var zip = System.IO.Compression.ZipFile.Open(folder["p.zip"], System.IO.Compression.ZipArchiveMode.Create))
        {
            using var entry = new StreamWriter(zip.CreateEntry("p.tif").Open());
            entry.Write(plain.Replace("relativeToVRT=\"1\"", "").Replace("clean.tif", "/vsicurl/" + url));
        }

        Refuse(folder["p.zip"], "p.zip");
        Assert.False(server.Pending());
    }

    /// <summary>The day comes back through the formula, in single precision.</summary>
    private static IEnumerable<float> Rounded(MapSet set) => set.P24.Select(cell => MathF.Round(cell, 3));

    private string Convert(string name, string program)
    {
        Run(program + " -q", clean, folder[name]);
        return folder[name];
    }

    private string Placed(string raster, string geoTransform)
    {
        Run("gdal_translate -q", raster, folder["placed.vrt"]);
        return folder.Write("placed.vrt", System.Text.RegularExpressions.Regex.Replace(
            File.ReadAllText(folder["placed.vrt"]), "(?<=<GeoTransform>)[^<]*", geoTransform));
    }

    private void AssertClean(string file)
    {
        var set = Map(file);
        Assert.Equal(Expected, Rounded(set));
        Assert.Equal([-100, 20, -97, 22], set.Manifest["grid"]!["bbox"]!.AsArray().Select(edge => (double)edge!));
        Assert.Empty(set.Warnings);
    }

    private MapSet Map(string file, params string[] more) =>
        MapSet.Make(folder, ["--r", "0.4", "--p24", "10=" + file, .. MapSet.OneLayer, .. more]);

    private void Refuse(string file, params string[] phrases) =>
        MapSet.Refuse(folder, ["--r", "0.4", "--p24", "10=" + file], phrases);
}
