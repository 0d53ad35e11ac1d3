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

    /// <summary>What is indicative in the maps, if anything is.</summary>
    public StoredText? Notice { get; init; }

    /// <summary>
    /// The warnings as <see cref="StudyCautions"/> puts them to a person. Null in the records of releases 1.0 and 2.0.
    /// </summary>
    public IReadOnlyList<StoredText>? Cautions { get; init; }

    /// <summary>What a rerun may be spared, by the steps' names. Null in the records of releases 1.0 and 2.0.</summary>
    public IReadOnlyDictionary<string, StepRecord>? Steps { get; init; }

    public static StudyRecord Of(
        IEnumerable<Decision> decisions, WarningLog warnings, Message? notice, IEnumerable<Message> cautions)
    {
        var english = warnings.Voice;
        var spanish = english.In(Language.Spanish);
        return new StudyRecord(
            CurrentFormat,
            Product.Version,
            [.. decisions.Select(made => new StoredDecision(made.Step, made.Text.In(english), made.Text.In(spanish)))],
            [.. warnings.All.Select(warning => ManifestWarning.Of(warning, english))])
        {
            Notice = notice is null ? null : StoredText.Of(notice),
            Cautions = [.. cautions.Select(StoredText.Of)],
        };
    }

    public static StudyRecord Read(string folder) =>
        StoredJson.Read<StudyRecord>(Path.Combine(folder, StudyFiles.Record), CurrentFormat, "study");

    /// <summary>
    /// What a person should read of it, beside the findings. An earlier release's warnings hold its findings too.
    /// </summary>
    public IEnumerable<Message> ToRead() => Cautions is null
        ? Warnings.Select(warning => warning.Text)
        : Cautions.Prepend(Notice).OfType<StoredText>().Select(caution => caution.Text);

    public JsonObject ToJson() => JsonSerializer.SerializeToNode(this, JsonText.Options)!.AsObject();
}

internal sealed record StoredDecision(string Step, string Message, string MessageEs);
