using System.Text.Json;
using IdfRaster.Flows;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Gis.Flows;

/// <summary>A regional flow model, stored as JSON.</summary>
internal static class FlowModelFile
{
    /// <summary>Whether a file begins as a model does, whatever its name.</summary>
    public static bool IsOne(string path)
    {
        using var reader = new StreamReader(path);
        char[] head = new char[1024];
        string key = JsonText.Options.PropertyNamingPolicy!.ConvertName(nameof(RegionalFlowModel.A2FromA1));
        return new string(head, 0, reader.ReadBlock(head)).Contains($"\"{key}\"", StringComparison.Ordinal);
    }

    public static RegionalFlowModel Read(string path) =>
        StoredJson.Read<RegionalFlowModel>(path, RegionalFlowModel.CurrentFormat, "flows regional");

    public static void Write(RegionalFlowModel model, OutputFile file) =>
        file.Write(stream => JsonSerializer.Serialize(stream, model, JsonText.Options));
}
