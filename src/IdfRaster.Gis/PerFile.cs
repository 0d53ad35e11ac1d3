using IdfRaster.Gis.Disk;

namespace IdfRaster.Gis;

/// <summary>The settings that single files have for themselves. Each prevails over the run's, for that file alone.</summary>
internal sealed class PerFile
{
    private readonly Dictionary<string, Choices> byPath = new(LocalPath.Comparer);

    /// <param name="entries">Of two for one file, the later prevails.</param>
    public PerFile(IEnumerable<FileEntry> entries)
    {
        foreach (var (file, own) in entries)
        {
            string path = LocalPath.Full(file);
            byPath[path] = own.Over(byPath.GetValueOrDefault(path, Choices.None));
        }
    }

    public static PerFile None { get; } = new([]);

    /// <summary>A layer, its file and the folders around that, the nearest first.</summary>
    public static IEnumerable<string> Around(string path)
    {
        string full = LocalPath.Full(path);
        yield return full;
        for (string? outer = LocalPath.SplitChoice(full).File; outer is not null; outer = Path.GetDirectoryName(outer))
        {
            yield return outer;
        }
    }

    /// <summary>What is said of a layer, of its file or of a folder around it. The nearest prevails.</summary>
    public Choices Of(string path) => byPath.Count == 0
        ? Choices.None
        : Around(path).Aggregate(Choices.None, (own, outer) => own.Over(byPath.GetValueOrDefault(outer, Choices.None)));
}

internal static class PerFileChoices
{
    /// <summary>The choices as they hold for one file.</summary>
    public static Choices For(this Choices choices, string path) => choices.Get(Setting.PerFile).Of(path).Over(choices);

    /// <summary>The choices, with these entries in place of any that they had. One that says nothing is left out.</summary>
    public static Choices WithEntries(this Choices choices, IEnumerable<FileEntry> entries) => choices.Without(Setting.PerFile)
        .With(Setting.PerFile, entries.Where(entry => entry.Own.Settings.Any()).Select(entry => entry.ToString()));

    public static IEnumerable<FileEntry> Entries(this Choices choices) =>
        choices.TextsOf(Setting.PerFile).Select(FileEntry.Parse);
}
