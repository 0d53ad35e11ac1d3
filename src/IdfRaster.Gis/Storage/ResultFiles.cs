using IdfRaster.Gis.Disk;

namespace IdfRaster.Gis.Storage;

/// <summary>The files that one run writes. Each is checked before any is written, and no two may be the same.</summary>
/// <param name="choices">They name the files.</param>
/// <param name="results">The setting of each file that the job can write, and what refuses a wrong name for it.</param>
internal sealed class ResultFiles(Choices choices, params (Setting<string?> Setting, Action<OutputFile>? Check)[] results)
{
    private readonly OrderedDictionary<Setting, OutputFile> files = [];

    /// <summary>As the user gave them.</summary>
    public IReadOnlyList<string> Names => [.. results.Select(result => choices.Get(result.Setting)).OfType<string>()];

    /// <summary>The file that a setting names, or null when it was not given.</summary>
    public OutputFile? this[Setting setting] => files.GetValueOrDefault(setting);

    /// <summary>The context in which a job has these files checked, once its inputs are open.</summary>
    public JobContext Guarding(JobContext context) => context.WhenOpened(Reserve);

    private void Reserve(IReadOnlyList<string> inputs)
    {
        foreach (var (setting, check) in results.Where(result => choices.Has(result.Setting)))
        {
            string path = choices.Need(setting);
            var file = new OutputFile(path, choices.Get(Setting.Overwrite), inputs);
            if (files.Values.Any(other => LocalPath.IsSameFile(other.Path, file.Path)))
            {
                throw new InputException(OutputMessages.NamedTwice(path, setting));
            }

            check?.Invoke(file);
            files[setting] = file;
        }
    }
}
