using System.Text.Json;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>
/// Runs a study's steps, but for those that the study which it replaces has done already. A step's key is the checksum of the
/// program, of the steps before it, of every choice that it is shown, and of the files that those name. It is spared only if its
/// key is the one on record, and its files are as they were written.
/// </summary>
/// <param name="work">The study's.</param>
/// <param name="sources">Its files of rain.</param>
/// <param name="folder">Where it is being written, over any earlier one.</param>
/// <param name="checksum">Of an input file, as it was before any step read it.</param>
internal sealed class StudySteps(StudyWork work, StudySources sources, OutputFolder folder, Func<string, string> checksum)
{
    private readonly IReadOnlyDictionary<string, StepRecord>? earlier = EarlierSteps(folder.Path);
    private readonly Dictionary<string, StepRecord> records = [];

    /// <summary>Those of the steps so far, by their names.</summary>
    public IReadOnlyDictionary<string, StepRecord> Records => records;

    /// <summary>Two builds of one version may differ. So may the data that come with them.</summary>
    private static string Program => field ??= Checksum.OfTexts(
    [
        .. new[] { typeof(Product), typeof(OutputFolder), typeof(StudySteps) }.Select(type => $"{type.Module.ModuleVersionId}"),
        $"{Environment.Version}", GdalLibrary.Version, GdalLibrary.ProjVersion,
        .. StudyInputFiles.Within(BundledRegions.Folder).Order(StringComparer.Ordinal).Select(StudyBasis.SumOfFile),
    ]);

    public void Run(StudyStep step, Message spared, Action<StudyWork> make)
    {
        string conditions = ConditionsOf(step);
        if (Done(step, conditions) is { } names)
        {
            void Carry(int index) => StagedFile.Copy(Path.Combine(folder.Path, names[index]), folder.Stage(names[index]));
            (work.Workers with { Progress = null }).Run(spared, names.Length, Carry);
            records[step.Name] = earlier![step.Name];
            records[step.Name].Repeat(work);
            work.Note(spared);
            return;
        }

        int decisions = work.Decisions.Count;
        int warnings = work.Warnings.All.Count;
        make(work.Without(step.Withheld));
        Record(step, conditions, StepRecord.Of(work.Decisions.Skip(decisions), work.Warnings.All.Skip(warnings)));
    }

    /// <summary>For a step that a job does amid other work: the paths of the earlier files, if that job may copy them.</summary>
    public string[]? EarlierFiles(StudyStep step)
    {
        string conditions = ConditionsOf(step);
        Record(step, conditions, StepRecord.Of([], []));
        return Done(step, conditions)?.Select(name => Path.Combine(folder.Path, name)).ToArray();
    }

    /// <summary>Null for a new study, one of an earlier release, and one whose record is damaged.</summary>
    private static IReadOnlyDictionary<string, StepRecord>? EarlierSteps(string folder)
    {
        try
        {
            return StudyFiles.IsStudy(folder) ? StudyRecord.Read(folder).Steps : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The names of the earlier study's files of a step. Null unless they are what it would write now.</summary>
    private string[]? Done(StudyStep step, string conditions) =>
        earlier?.GetValueOrDefault(step.Name) is { } done && done.Key == KeyOf(conditions, done)
            ? folder.IntactIn(step.Folders)
            : null;

    private void Record(StudyStep step, string conditions, StepRecord account) =>
        records[step.Name] = account with { Key = KeyOf(conditions, account) };

    /// <summary>An account that names the study's folder would be wrong in a copy of it.</summary>
    private string KeyOf(string conditions, StepRecord account) =>
        Checksum.OfTexts([conditions, account.Mentions(folder.Path) ? folder.Path : ""]);

    private string ConditionsOf(StudyStep step)
    {
        var choices = work.Choices.Without([.. step.Withheld, Setting.Out, Setting.Overwrite, Setting.Threads]);
        var settings = choices.Settings.OrderBy(setting => setting.Name, StringComparer.Ordinal)
            .Select(setting => JsonSerializer.Serialize<string[]>([setting.Name, .. choices.TextsOf(setting)]));
        var named = StudyBasis.Of(choices, folder.Path, checksum).Inputs!.Values;
        var read = StudyInputFiles.ReadFor(choices, sources, work.Area).Order(StringComparer.Ordinal)
            .Select(file => $"{file} {checksum(file)}");
        var before = records.Values.Select(record => record.Key);
        string area = Checksum.Of(work.Stage(StudyFiles.Area));
        return Checksum.OfTexts([Program, .. before, .. settings, .. named.Order(StringComparer.Ordinal), .. read, area]);
    }
}
