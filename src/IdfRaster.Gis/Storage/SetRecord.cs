using System.Text.Json;
using System.Text.Json.Nodes;

namespace IdfRaster.Gis.Storage;

/// <summary>What the record of any set of results says of its files.</summary>
/// <param name="Files">Their names in the folder, with forward slashes.</param>
/// <param name="Checksums">
/// Of the files as we wrote them. A file that holds the user's work has none, and a record of release 1.0 has no such list.
/// </param>
internal sealed record SetRecord(IReadOnlyList<string> Files, IReadOnlyDictionary<string, string>? Checksums)
{
    /// <summary>Null for a file that is no record of ours.</summary>
    public static SetRecord? Read(string path)
    {
        try
        {
            var json = JsonNode.Parse(File.ReadAllText(path));
            if ((string?)json?["generator"] != Product.Name || json["files"] is not { } files)
            {
                return null;
            }

            return new SetRecord(
                [.. files.AsArray().Select(name => $"{name}")],
                json["sha256"]?.AsObject().ToDictionary(file => file.Key, file => $"{file.Value}"));
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    public void AddTo(JsonObject record)
    {
        record["generator"] = Product.Name;
        record["files"] = new JsonArray([.. Files.Select(name => JsonValue.Create(name))]);
        record["sha256"] = new JsonObject(Checksums!.Select(file => KeyValuePair.Create(file.Key, (JsonNode?)file.Value)));
    }
}
