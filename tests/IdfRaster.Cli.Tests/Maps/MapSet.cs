using System.Text.Json.Nodes;

namespace IdfRaster.Cli.Tests.Maps;

/// <summary>A finished run of <c>maps</c>, read back with GDAL's own programs.</summary>
internal sealed record MapSet(string Folder, ProgramRun Run)
{
    /// <summary>The layers that give back the inputs: the 24-hour depth, and R.</summary>
    public static string[] OneLayer => ["--durations", "1440", "--return-periods", "10", "--quantities", "depth", "--exact"];

    public JsonNode Manifest => JsonNode.Parse(File.ReadAllText(this["manifest.json"]))!;

    public float[] P24 => Cells("depth_1440min_T10.tif");

    public float[] R => Cells("convectivity.tif");

    public float[] Quality => Cells("quality.tif");

    public Dictionary<string, long> Warnings => Manifest["warnings"]!.AsArray()
        .AggregateBy(warning => (string)warning!["code"]!, 0L, (sum, warning) => sum + (long)warning!["count"]!)
        .ToDictionary();

    public string this[string name] => Path.Combine(Folder, name);

    public static MapSet Make(TempFolder folder, params string[] arguments)
    {
        string output = folder[$"mapas {Directory.GetDirectories(folder.Path).Length}"];
        return new MapSet(output, Tool.Run(["maps", .. arguments, "--out", output]).Succeeds());
    }

    /// <summary>Asserts that the run is refused with these phrases, and leaves no folder behind.</summary>
    public static void Refuse(TempFolder folder, string[] arguments, params string[] phrases)
    {
        Tool.Run(["maps", .. arguments, "--out", folder["refused"]]).IsRefused(phrases);
        Assert.False(Path.Exists(folder["refused"]));
    }

    public float[] Cells(string name, string options = "") => GdalPrograms.Cells(this[name], options);
}
