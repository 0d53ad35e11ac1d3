using System.Globalization;
using System.Security.Cryptography;

namespace IdfRaster.Cli.Tests.Maps;

/// <summary>What the files of a map set hold.</summary>
public sealed class LayerFileTests : IDisposable
{
    private static readonly string[] Sample =
        [Repository.File("sample-inputs/own-files"), "--cell-size", "12arcsec", "--durations", "10,60,1440", "--return-periods",
            "10"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_layer_describes_itself_and_has_exact_statistics()
    {
        var set = MapSet.Make(
            folder, [.. Sample, "--mask", Repository.File("regions/mexico/states.geojson"), "--where", "name=Jalisco"]);
        var info = System.Text.Json.Nodes.JsonNode.Parse(
            GdalPrograms.Run("gdalinfo -json --config GDAL_PAM_ENABLED NO", set["intensity_10min_T10.tif"]))!;
        var band = Assert.Single(info["bands"]!.AsArray())!;
        Assert.Equal(("Float32", -9999, "mm/h"), ((string)band["type"]!, (double)band["noDataValue"]!, (string)band["unit"]!));
        Assert.Equal("Rainfall intensity in 10 min, return period 10 years", (string)band["description"]!);
        Assert.Equal("DEFLATE", (string)info["metadata"]!["IMAGE_STRUCTURE"]!["COMPRESSION"]!);
        Assert.Contains("own variant", (string)info["metadata"]![""]!["IDFRASTER_METHOD"]!);

        double Stated(string name) =>
            double.Parse((string)band["metadata"]![""]!["STATISTICS_" + name]!, CultureInfo.InvariantCulture);
        double[] cells = [.. set.Cells("intensity_10min_T10.tif").Where(cell => cell != -9999).Select(cell => (double)cell)];
        double mean = cells.Average();
        Assert.Equal((cells.Min(), cells.Max()), (Stated("MINIMUM"), Stated("MAXIMUM")));
        Assert.Equal(mean, Stated("MEAN"), 1e-9);
        Assert.Equal(Math.Sqrt(cells.Average(cell => (cell - mean) * (cell - mean))), Stated("STDDEV"), 1e-9);

        float[] averaged = set.Cells("intensity_10min_T10.tif", "-oo OVERVIEW_LEVEL=NONE -r average -outsize 50% 50%");
        Assert.All(
            set.Cells("intensity_10min_T10.tif", "-oo OVERVIEW_LEVEL=0"), (cell, i) => Assert.Equal(1, cell / averaged[i], 1e-4));
    }

    [Fact]
    public void The_day_is_GDALs_bilinear_warp_of_the_input_and_the_hour_is_R_times_it()
    {
        var exact = MapSet.Make(folder, [.. Sample, "--exact", "--r-bound", "mid", "--r-blend", "0"]);
        var compact = MapSet.Make(folder, Sample);
        GdalPrograms.Run(
            "gdalwarp -q -r bilinear -ts 600 360", Repository.File("sample-inputs/own-files/lluvia_T10.asc"),
            folder["warped.tif"]);
        var (warped, day, r) = (GdalPrograms.Cells(folder["warped.tif"]), exact.P24, exact.R);
        Assert.All(day, (cell, i) => Assert.Equal(1, cell / warped[i], 2e-6));
        Assert.All(exact.Cells("depth_60min_T10.tif"), (cell, i) => Assert.Equal(1, cell / (r[i] * warped[i]), 2e-6));
        Assert.All(compact.P24, (cell, i) => Assert.Equal(1, cell / warped[i], 1e-4));
        Assert.Equal([0.285f, 0.46f, 0.675f], r.Distinct());
    }

    [Fact]
    public void The_same_inputs_give_the_same_bytes_with_any_number_of_threads()
    {
        var (one, five) =
            (MapSet.Make(folder, [.. Sample, "--threads", "1"]), MapSet.Make(folder, [.. Sample, "--threads", "5"]));
        Assert.All(Directory.GetFiles(one.Folder), file =>
            Assert.Equal(File.ReadAllBytes(file), File.ReadAllBytes(five[Path.GetFileName(file)])));
    }

    [Fact]
    public void A_grid_too_large_for_memory_has_the_same_cells_as_a_window_of_it()
    {
        string[] fine = [Sample[0], "--cell-size", "1.2arcsec", "--durations", "10,30", "--return-periods", "10", "--quantities",
            "depth", "--threads", "1"];
        string[] basin = [.. fine, "--mask", Repository.File("sample-inputs/own-files/cuenca.geojson")];
        var (large, small) = (MapSet.Make(folder, [.. basin, "--bbox", "-104.8,20,-102.8,21.2"]), MapSet.Make(folder, basin));
        Assert.Equal(6000 * 3600, (int)large.Manifest["grid"]!["width"]! * (int)large.Manifest["grid"]!["height"]!);
        Assert.Equal(small.Cells("depth_30min_T10.tif"), large.Cells("depth_30min_T10.tif", "-srcwin 3840 1320 750 630"));
        Assert.Equal(
            (double)small.Manifest["layers"]![1]!["mean"]!,
            large.Cells("depth_30min_T10.tif", "-oo OVERVIEW_LEVEL=2").Where(cell => cell > 0).Average(), 0.1);
        GdalPrograms.ValidateCogs(large["depth_30min_T10.tif"], large["quality.tif"]);
    }

    [Fact]
    public void The_manifest_has_each_inputs_hash_and_no_folder_name()
    {
        var set = MapSet.Make(folder, Sample);
        var inputs = set.Manifest["inputs"]!.AsArray()
            .ToDictionary(input => (string)input!["file"]!, input => (string)input!["sha256"]!);
        Assert.Equal(
            ["lluvia_T10.asc", "lluvia_T10.prj", "lluvia_T100.asc", "lluvia_T100.prj", "region.toml", "zonas.geojson"],
            inputs.Keys.Order(StringComparer.Ordinal));
        Assert.All(
            inputs,
            input =>
                Assert.Equal(
                    Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Path.Combine(Sample[0], input.Key)))),
                    input.Value));
        Assert.DoesNotContain(Repository.Root, set.Manifest.ToJsonString());
    }

    [Fact]
    public void Each_kind_of_doubt_is_counted_and_flagged_in_its_own_cell()
    {
        var set = MapSet.Make(
            folder,
            "--method", "chen",
            "--r", folder.GeoTiff("r.tif", -100, 20, 1, [0.4, 0.9, 0.4, -9999, 0.4, -9999]),
            "--p24", "10=" + folder.GeoTiff("a.tif", -100, 20, 1, [100, 100, 100, 100, 100, -9999]),
            "--p24", "100=" + folder.GeoTiff("b.tif", -100, 20, 1, [150, 150, 90, 150, 300, -9999]),
            "--durations", "1440", "--return-periods", "2,10");
        Assert.Equal([0, 1, 2 + 4, 8, 32, 255], set.Quality);
        Assert.Equal([true, true, true, false, false, false], set.P24.Select(cell => cell != -9999));
        Assert.Equal(
            new() { ["r-held-at-limit"] = 1, ["inputs-fall"] = 1, ["curves-cross"] = 1, ["input-gap"] = 1, ["no-result"] = 1 },
            set.Warnings);
    }

    [Fact]
    public void A_coarse_R_raster_does_not_set_the_cells_of_isohyets()
    {
        string lines = Repository.File("sample-inputs/isohyets/isoyetas_Tr10.geojson");
        string r = folder.GeoTiff("r.tif", -110, 15, 10, [0.4]);
        var set = MapSet.Make(folder, ["--r", r, "--p24", "10=" + lines, .. MapSet.OneLayer]);
        Assert.Equal(30 / 3600.0, (double)set.Manifest["grid"]!["cell_width"]!);
    }

    [Fact]
    public void Numbers_alone_need_an_area_and_take_the_factors()
    {
        string[] numbers = ["--r-from-elevation", "2122", "--p24", "10=4", "--units", "in", "--daily-factor", "1.13",
            "--climate-factor", "1.1", .. MapSet.OneLayer];
        MapSet.Refuse(folder, numbers, "--mask or --bbox");
        var set = MapSet.Make(folder, [.. numbers, "--bbox", "-100,20,-99,21", "--cell-size", "1deg"]);
        Assert.Equal(4 * 25.4 * 1.13 * 1.1, Assert.Single(set.P24), 1e-4);
        Assert.Equal(0.691, Assert.Single(set.R), 0.0005);
    }
}
