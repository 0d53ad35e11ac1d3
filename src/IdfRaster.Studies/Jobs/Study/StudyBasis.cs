using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using IdfRaster.Gis;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>
/// What a study's results were made from, as study.json holds it. study.toml and the files may be edited afterwards, and only
/// this can tell. The records of earlier releases have neither member.
/// </summary>
/// <param name="Choices">By their keys in study.toml.</param>
/// <param name="Inputs">A checksum of each file or folder that they name, by its path from the study.</param>
internal sealed record StudyBasis(
    IReadOnlyDictionary<string, string[]>? Choices = null, IReadOnlyDictionary<string, string>? Inputs = null)
{
    /// <summary>Those that bear on a layer's values. A GIS writes others merely by showing it.</summary>
    private static readonly string[] Parts = [".dbf", ".prj", ".cpg", ".tfw", ".hdr", ".blw"];

    public static StudyBasis Of(Choices choices, string folder, Func<string, string> checksum)
    {
        var saved = ChoicesFile.From(folder, choices);
        var inputs = SettingPaths.In(choices.Only(StudySettings.Saved).Without(Setting.Against, Setting.PerFile))
            .Select(named => SettingPaths.Relative(StudyInputFiles.OnDisk(named.Path), folder)).Distinct();
        return new StudyBasis(
            StudySettings.Saved.Where(setting => saved.Has(setting))
                .ToDictionary(setting => setting.TomlKey, setting => saved.TextsOf(setting).ToArray()),
            inputs.ToDictionary(input => input, input => SumOf(Path.GetFullPath(input, LocalPath.Full(folder)), checksum)));
    }

    public static StudyBasis Read(string folder) =>
        StoredJson.Read<StudyBasis>(Path.Combine(folder, StudyFiles.Record), StudyRecord.CurrentFormat, "study");

    /// <summary>The choices, with their paths made absolute. Null if it does not say.</summary>
    public Choices? ChoicesIn(string folder) => Choices is null
        ? null
        : StudySettings.Saved.Aggregate(Settings.Choices.None, (choices, setting) => choices.With(
            setting,
            Choices.GetValueOrDefault(setting.TomlKey, [])
                .Select(text => SettingPaths.Move(setting, text, folder, (_, path) => SettingPaths.Resolve(folder, path)))));

    /// <summary>The inputs that are no longer as they were, or are gone.</summary>
    public List<string> ChangedInputs(string folder, Func<string, string> checksum) =>
    [
        .. from input in Inputs ?? new Dictionary<string, string>()
           where SumOf(Path.GetFullPath(input.Key, folder), checksum) != input.Value
           select input.Key,
    ];

    public JsonObject AddTo(JsonObject record)
    {
        record["choices"] = JsonSerializer.SerializeToNode(Choices, JsonText.Options);
        record["inputs"] = JsonSerializer.SerializeToNode(Inputs, JsonText.Options);
        return record;
    }

    /// <summary>A file that cannot be read is for its reader to report, or to skip.</summary>
    public static string SumOfFile(string file)
    {
        try
        {
            return Checksum.Of(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }

    /// <summary>Of a file alone, its SHA-256. Of one with parts, or of a folder, that of all theirs.</summary>
    private static string SumOf(string path, Func<string, string> checksum)
    {
        var parts = Parts.SelectMany(ending => new[] { ending, ending.ToUpperInvariant() })
            .Select(ending => Path.ChangeExtension(path, ending));
        var files = StudyInputFiles.Within(path).Order(StringComparer.Ordinal).Concat(parts).Where(File.Exists);
        string[] sums = [.. files.Distinct(LocalPath.Comparer).Select(checksum)];
        return sums is [string only]
            ? only
            : Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(string.Concat(sums))));
    }
}
