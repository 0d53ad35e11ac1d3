using System.Diagnostics;
using System.Text.Json.Nodes;

namespace IdfRaster.Cli.Tests.Viewers;

/// <summary>Runs one of the Python scripts beside this file, with a QGIS that has no screen and a profile of its own.</summary>
internal static class QgisScript
{
    public static JsonNode Run(string script, TempFolder folder, params string[] arguments)
    {
        var start = new ProcessStartInfo(
            GdalPrograms.Python, [Repository.File("tests/IdfRaster.Cli.Tests/Viewers/" + script), .. arguments]);
        start.Environment["QT_QPA_PLATFORM"] = "offscreen";
        start.Environment["QGIS_CUSTOM_CONFIG_PATH"] = folder["profile"];

        // QGIS would otherwise rewrite the .aux.xml files of a sample, which other tests read.
        start.Environment["GDAL_PAM_ENABLED"] = "NO";
        return JsonNode.Parse(ProgramRun.Of(start).Succeeds().Output)!;
    }

    public static IEnumerable<string> Texts(JsonNode? list) => list!.AsArray().Select(text => (string)text!);
}
