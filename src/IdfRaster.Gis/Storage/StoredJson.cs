using System.Text.Json;
using System.Text.Json.Nodes;
using IdfRaster.Gis.Disk;

namespace IdfRaster.Gis.Storage;

/// <summary>Reads back a JSON file that one of our commands wrote, which states its format number.</summary>
internal static class StoredJson
{
    public static T Read<T>(string path, int currentFormat, string command)
    {
        try
        {
            var json = Parse(path, command);
            if (json?["format"]?.GetValue<int>() is int format && format > currentFormat)
            {
                throw new InputException(FileMessages.NewerFormat(path, format));
            }

            if (ListWithGap(json) is { } list)
            {
                throw new InputException(FileMessages.DamagedRecord(path, command, $"{list.GetPath()}: null"));
            }

            return json.Deserialize<T>(JsonText.Options) ?? throw new InputException(FileMessages.EmptyRecord(path, command));
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException or ArgumentException)
        {
            throw new InputException(FileMessages.DamagedRecord(path, command, SystemFailure.WordsOf(error)), error);
        }
    }

    /// <summary>None of our lists holds a null, and the serializer would let one through.</summary>
    private static JsonArray? ListWithGap(JsonNode? node) => node switch
    {
        JsonArray list when list.Any(item => item is null) => list,
        JsonArray list => list.Select(ListWithGap).FirstOrDefault(found => found is not null),
        JsonObject members => members.Select(member => ListWithGap(member.Value)).FirstOrDefault(found => found is not null),
        _ => null,
    };

    private static JsonNode? Parse(string path, string command)
    {
        try
        {
            return JsonNode.Parse(TextFile.Read(path));
        }
        catch (JsonException error)
        {
            var refusal = FileMessages.DamagedRecord(path, command, SystemFailure.WordsOf(error));
            throw new InputException(StorageMessages.NotJson(refusal), error);
        }
    }
}
