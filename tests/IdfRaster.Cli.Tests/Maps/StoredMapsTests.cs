using System.Text.Json.Nodes;
using IdfRaster.Gis.MapSets;

namespace IdfRaster.Cli.Tests.Maps;

/// <summary>A map set of format 1. The sample never changes: every release must read it.</summary>
public sealed class StoredMapsTests : IDisposable
{
    private static readonly string Stored = Repository.File("tests/IdfRaster.Cli.Tests/Samples/maps-format-1");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Its_manifest_opens_whole()
    {
        var stored = JsonNode.Parse(File.ReadAllText(Path.Combine(Stored, "manifest.json")))!.AsObject();

        // These two belong to the folder, and are read when it is replaced.
        stored.Remove("generator");
        stored.Remove("files");
        AssertHolds(new MapFolder(Stored).Manifest.ToJson(), stored);
    }

    [Fact]
    public void It_can_be_summed_up_drawn_and_replaced()
    {
        string basin = Repository.File("sample-inputs/own-files/cuenca.geojson");
        var row = Repository.Numbers(Tool.Run("zones", Stored, "--polygons", basin).Succeeds().Output)[0];
        Assert.Equal(
            GdalPrograms.Cells(Path.Combine(Stored, "depth_7p5min_T2p33.tif")).Max(), row["depth_7p5min_T2p33_max"], 0.001);
        Tool.Run("atlas", Stored, "--out", folder["atlas"]).Succeeds();

        Array.ForEach(Directory.GetFiles(Stored), file => File.Copy(file, folder[Path.GetFileName(file)]));
        Tool.Run(
            ["maps", "--r", "0.4", "--p24", "10=100", "--mask", basin, .. MapSet.OneLayer, "--out", folder.Path, "--overwrite"])
            .Succeeds();
        Assert.False(File.Exists(folder["depth_7p5min_T2p33.tif"]));
        Assert.True(File.Exists(folder["earlier-1/depth_7p5min_T2p33.tif"]));
    }

    [Fact]
    public void A_later_format_is_refused_by_its_number()
    {
        folder.Write("manifest.json", """{"format": 2}""");
        Tool.Run("atlas", folder.Path, "--out", folder["atlas"]).IsRefused("format 2, from a newer IdfRaster");
    }

    /// <summary>Later releases may add keys, but every stored value must come back.</summary>
    private static void AssertHolds(JsonNode? read, JsonNode? stored)
    {
        switch (stored)
        {
            case JsonObject members:
                Assert.All(members, member => AssertHolds(read![member.Key], member.Value));
                break;
            case JsonArray items:
                Assert.All(items, (item, index) => AssertHolds(read![index], item));
                break;
            default:
                Assert.True(JsonNode.DeepEquals(stored, read), $"{stored?.GetPath()} was {stored}, and reads as {read}.");
                break;
        }
    }
}
