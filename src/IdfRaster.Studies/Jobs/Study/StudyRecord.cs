using System.Text.Json;
using System.Text.Json.Nodes;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>
/// The account of a study, as study.json holds it. Stored records must open in every later release: a new member needs a
/// default, and none may be renamed.
/// </summary>
internal sealed record StudyRecord(
    int Format, string Version, IReadOnlyList<StoredDecision> Decisions, IReadOnlyList<ManifestWarning> Warnings)
{
    public const int CurrentFormat = 1;

    public static StudyRecord Of(IEnumerable<Decision> decisions, WarningLog warnings)
    {
        var english = warnings.Voice;
        var spanish = english.In(Language.Spanish);
        return new StudyRecord(
            CurrentFormat,
            Product.Version,
            [.. decisions.Select(made => new StoredDecision(made.Step, made.Text.In(english), made.Text.In(spanish)))],
            [.. warnings.All.Select(warning => ManifestWarning.Of(warning, english))]);
    }

    public static StudyRecord Read(string folder) =>
        StoredJson.Read<StudyRecord>(Path.Combine(folder, StudyFiles.Record), CurrentFormat, "study");

    public JsonObject ToJson() => JsonSerializer.SerializeToNode(this, JsonText.Options)!.AsObject();
}

internal sealed record StoredDecision(string Step, string Message, string MessageEs);
