using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace IdfRaster.Testing;

/// <summary>GDAL's own programs, which make the tests' inputs and read their results without the product's binding.</summary>
public static class GdalPrograms
{
    /// <summary>The interpreter that has GDAL's modules. Debian's need not be the first on the PATH.</summary>
    public static string Python { get; } =
        File.Exists("/usr/bin/python3") && ProgramRun.Of("/usr/bin/python3", "-c", "import osgeo").ExitCode == 0
            ? "/usr/bin/python3"
            : "python3";

    /// <summary>Runs a program with options that hold no spaces, then with arguments that may. Returns its output.</summary>
    public static string Run(string programAndOptions, params string[] arguments)
    {
        string[] words = programAndOptions.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return ProgramRun.Of(new ProcessStartInfo(words[0], [.. words[1..], .. arguments])).Succeeds().Output;
    }

    public static JsonNode Info(string raster) => JsonNode.Parse(Run("gdalinfo -json", raster))!;

    /// <summary>The value at a place, in WGS 84 degrees.</summary>
    public static double ValueAt(string raster, double latitude, double longitude) => double.Parse(
        Run("gdallocationinfo -valonly -wgs84", raster, Text(longitude), Text(latitude)), CultureInfo.InvariantCulture);

    /// <summary>Every cell as stored, row by row. The options are gdal_translate's, such as <c>-projwin</c>.</summary>
    public static float[] Cells(string raster, string options = "")
    {
        using var folder = new TempFolder();
        Run($"gdal_translate -q -of ENVI -ot Float32 {options}", raster, folder["cells.bin"]);
        return MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(folder["cells.bin"])).ToArray();
    }

    /// <summary>Fails unless GDAL's validator, with its full check, accepts each file as a Cloud Optimized GeoTIFF.</summary>
    public static void ValidateCogs(params string[] rasters) => ProgramRun.Of(Python,
    [
        "-c",
        """
        import sys
        from osgeo_utils.samples.validate_cloud_optimized_geotiff import validate
        faults = [(path, found) for path in sys.argv[1:] if any(found := validate(path, full_check=True)[:2])]
        sys.exit(str(faults) if faults else 0)
        """,
        .. rasters,
    ]).Succeeds();

    /// <summary>Writes an ASCII grid with no CRS and nodata -9999. Rows run from north to south.</summary>
    public static string AsciiGrid(
        this TempFolder folder, string name, double west, double south, double cell, params double[][] rows) =>
        folder.Write(
            name,
            $"ncols {rows[0].Length}\nnrows {rows.Length}\nxllcorner {Text(west)}\nyllcorner {Text(south)}\ncellsize "
            + $"{Text(cell)}\n"
            + $"NODATA_value -9999\n{string.Concat(rows.Select(row => string.Join(' ', row.Select(Text)) + "\n"))}");

    /// <summary>Writes a Float32 GeoTIFF in EPSG:4326, with nodata -9999. Rows run from north to south.</summary>
    public static string GeoTiff(
        this TempFolder folder, string name, double west, double south, double cell, params double[][] rows)
    {
        string grid = folder.AsciiGrid(name + ".asc", west, south, cell, rows);
        Run("gdal_translate -q -ot Float32 -a_srs EPSG:4326", grid, folder[name]);
        File.Delete(grid);
        return folder[name];
    }

    /// <summary>Writes GeoJSON. Each feature is its properties, without braces, and its geometry.</summary>
    public static string GeoJson(this TempFolder folder, string name, params (string Properties, string Geometry)[] features) =>
        folder.Write(name, """{"type":"FeatureCollection","features":["""
            + string.Join(',', features.Select(
                one => $$"""{"type":"Feature","properties":{{{one.Properties}}},"geometry":{{one.Geometry}}}"""))
            + "]}");

    /// <summary>A rectangle as a GeoJSON geometry.</summary>
    public static string Box(double west, double south, double east, double north)
    {
        var (w, s, e, n) = (Text(west), Text(south), Text(east), Text(north));
        return $$"""{"type":"Polygon","coordinates":[[[{{w}},{{s}}],[{{e}},{{s}}],[{{e}},{{n}}],[{{w}},{{n}}],[{{w}},{{s}}]]]}""";
    }

    private static string Text(double value) => value.ToString(CultureInfo.InvariantCulture);
}
