using System.Text.Json;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Atlas;

namespace IdfRaster.Studies.Web;

/// <summary>The tiles of one folder under tiles/: a layer's, or those of its bounds.</summary>
internal sealed class TileSet(string id, TileCoding coding)
{
    public const string Folder = "tiles";

    private readonly SortedSet<string> names = new(StringComparer.Ordinal);

    public string Id => id;

    public TileCoding Coding => coding;

    public IReadOnlySet<string> Names => names;

    public static string BoundsId(AtlasLayer layer) => layer.Theme.Id + "_bounds";

    public static TileSet Of(AtlasLayer layer) => new(layer.Theme.Id, TileCoding.For(layer.Theme.Layer));

    public static TileSet OfBounds(AtlasLayer layer) => new(BoundsId(layer), TileCoding.OfRatios);

    /// <summary>Stages the files that an earlier atlas has of the same set.</summary>
    public void Copy(IEnumerable<string> paths, OutputFolder folder)
    {
        foreach (string path in paths)
        {
            names.Add(Path.GetFileNameWithoutExtension(path));
            StagedFile.Copy(path, folder.Stage($"{Folder}/{id}/{Path.GetFileName(path)}"));
        }
    }

    public void Stage(string name, byte[] packed, OutputFolder folder)
    {
        names.Add(name);
        string key = $"{id}/{name}";
        StagedFile.WriteAllText(
            folder.Stage($"{Folder}/{key}.js"),
            $"receiveTile(\"{JsonEncodedText.Encode(key)}\",\"{Convert.ToBase64String(packed)}\");\n");
    }
}
