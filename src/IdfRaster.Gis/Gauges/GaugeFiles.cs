using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Gauges;

/// <summary>Finds and reads files of gauge records.</summary>
internal static class GaugeFiles
{
    private const int MostAlike = 5;

    /// <summary>
    /// The files named, and those in and under the folders and zips named, but for the catalogue and our earlier tables.
    /// </summary>
    public static List<string> Find(IEnumerable<string> paths, string? catalogue, WarningLog warnings)
    {
        string? catalogueFile = catalogue is null ? null : LocalPath.Full(LocalPath.SplitChoice(catalogue).File);
        var files = new List<string>();
        foreach (string path in paths)
        {
            files.AddRange(Directory.Exists(LocalPath.Existing(LocalPath.SplitChoice(path).File)) || ZipFolder.IsOne(path)
                ? InFolder(path, warnings).Where(file => !LocalPath.Comparer.Equals(Path.GetFullPath(file), catalogueFile))
                : [path]);
        }

        return [.. files.DistinctBy(Path.GetFullPath, LocalPath.Comparer)];
    }

    public static bool IsNamedLikeOne(string file) =>
        GaugeFormats.Extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase);

    /// <summary>Every file's gauges, joined by key. A file that cannot be read is skipped, unless it is the only one.</summary>
    public static (List<GaugeRecord> Gauges, List<SkippedFile> Skipped) Read(
        IReadOnlyList<string> files, ReadingOptions options, TableOpener tables, Workers workers)
    {
        var results = new (List<GaugeRecord> Gauges, SkippedFile? Skipped, WarningLog Warnings)[files.Count];
        workers.Run(GaugeFileMessages.Reading, files.Count, index =>
        {
            // Each file has its own log, so that warnings come in the same order whatever the threads do.
            var own = new WarningLog();
            try
            {
                var contents = GaugeFormats.Read(files[index], options, tables, own, workers.Cancellation);
                results[index] = (contents.Records, null, own);
            }
            catch (InputException error) when (files.Count > 1)
            {
                results[index] = ([], new SkippedFile(files[index], error.Text), new WarningLog());
            }
        });
        PassOn(results.SelectMany(result => result.Warnings.All), tables.Warnings);
        if (results.Any(result => result.Skipped is not null))
        {
            tables.WarnOfIdleChoices();
        }

        return (
            GaugeMerger.Merge(results.SelectMany(result => result.Gauges)),
            [.. results.Select(result => result.Skipped).OfType<SkippedFile>()]);
    }

    /// <summary>Tells records which folders their file is in, since a file's name joins nothing in another folder.</summary>
    public static List<GaugeRecord> From(string path, List<GaugeRecord> records)
    {
        string[] folders = LocalPath.Full(LocalPath.SplitChoice(path).File)
            .Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries)[..^1];
        records.ForEach(record => record.Folders = folders);
        return records;
    }

    /// <summary>Thousands of files may each give the same warning.</summary>
    private static void PassOn(IEnumerable<Warning> given, WarningLog warnings)
    {
        foreach (var alike in given.GroupBy(warning => warning.Code))
        {
            foreach (var warning in alike.Take(MostAlike))
            {
                warnings.Add(warning.Code, warning.Text, warning.Count);
            }

            var rest = alike.Skip(MostAlike).ToList();
            warnings.Add(alike.Key, GaugeFileMessages.MoreAlike(rest.Count), rest.Sum(warning => warning.Count));
        }
    }

    /// <summary>A zip that lies among loose records may be an older copy of them, so it is not looked into.</summary>
    private static List<string> AllIn(string folder)
    {
        if (ZipFolder.IsOne(folder))
        {
            return ZipFolder.Files(folder);
        }

        var search = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8, IgnoreInaccessible = false };
        List<string> files = [.. Directory.EnumerateFiles(folder, "*", search)];
        return files.Exists(file => IsNamedLikeOne(file) && !EarlierTables.IsOne(file))
            ? files
            : [.. files.SelectMany(file => ZipFolder.IsOne(file) ? ZipFolder.Files(file) : [file])];
    }

    private static List<string> InFolder(string folder, WarningLog warnings)
    {
        var found = AllIn(folder)
            .Where(file => Path.GetFileName(file) is not (['~', '$', ..] or ['.', ..] or "README.md"))
            .Order(StringComparer.Ordinal)
            .ToLookup(IsNamedLikeOne);
        string[] others = [.. found[false].Select(file => Path.GetRelativePath(folder, file))];
        warnings.Add("files-passed-over", GaugeFileMessages.PassedOver(folder, GaugeFormats.Extensions, others), others.Length);
        var files = found[true].Where(file => !EarlierTables.IsOne(file)).ToList();
        if (files.Count == 0)
        {
            throw new InputException(GaugeFileMessages.EmptyFolder(folder));
        }

        return files;
    }
}

/// <summary>A file that could not be read, and why. The problem names the file.</summary>
internal sealed record SkippedFile(string Path, Message Problem);
