using System.Text.Json;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Atlas;

namespace IdfRaster.Studies.Web;

/// <summary>The tiles of one folder under tiles/: a layer's, or those of its bounds.</summary>
internal sealed class TileSet(string id, TileCoding coding)
{
    private readonly List<string> names = [];

    public string Id => id;

    public TileCoding Coding => coding;

    public IReadOnlyList<string> Names => names;

    public static string BoundsId(AtlasLayer layer) => layer.Theme.Id + "_bounds";

    public void Stage(string name, byte[] packed, OutputFolder folder)
    {
        names.Add(name);
        string key = $"{id}/{name}";
        StagedFile.WriteAllText(
            folder.Stage($"tiles/{key}.js"),
            $"receiveTile(\"{JsonEncodedText.Encode(key)}\",\"{Convert.ToBase64String(packed)}\");\n");
    }
}
