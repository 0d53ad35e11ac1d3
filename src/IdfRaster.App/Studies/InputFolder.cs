using IdfRaster.Gis.Jobs.Inspecting;
using IdfRaster.Gis.Regions;

namespace IdfRaster.App.Studies;

/// <summary>Tells the files of a study's inputs from the parts that only go with one, as a shapefile's do.</summary>
internal static class InputFolder
{
    private static readonly string[] PartEndings =
    [
        ".aux.xml", ".shp.xml", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".qmd", ".qml", ".sbn", ".sbx", ".ovr", ".tfw",
        ".hdr", ".stx", ".blw",
    ];

    /// <summary>The main files of a study, by their paths in its inputs.</summary>
    public static IEnumerable<string> Names(string study)
    {
        string inputs = Path.Combine(study, Drafts.Inputs);
        return MainFiles(inputs).Select(path => SettingPaths.Relative(path, inputs));
    }

    /// <summary>The full path of each file that is no part of another. A folder that GDAL reads as one counts as one.</summary>
    public static IEnumerable<string> MainFiles(string folder)
    {
        if (!Directory.Exists(folder))
        {
            return [];
        }

        // OneDrive's files are reparse points, as links are, so that attribute cannot tell which to skip.
        var entries = new DirectoryInfo(folder)
            .EnumerateFileSystemInfos("*", new EnumerationOptions { AttributesToSkip = FileAttributes.Hidden })
            .Where(entry => entry.LinkTarget is null)
            .OrderBy(entry => entry.FullName, StringComparer.Ordinal)
            .ToLookup(entry => entry is DirectoryInfo, entry => entry.FullName);
        string[] files = [.. entries[false]];
        var inFolders = entries[true].SelectMany(inner => InspectJob.IsGisFolder(inner) ? [inner] : MainFiles(inner));
        return [.. files.Where(file => StemOfPart(file) is null || !files.Any(main => IsPartOf(file, main))), .. inFolders];
    }

    public static bool IsPartOf(string part, string main) =>
        StemOfPart(part) is { } stem && StemOfPart(main) is null
        && (stem.Equals(main, StringComparison.OrdinalIgnoreCase)
            || stem.Equals(Path.ChangeExtension(main, null), StringComparison.OrdinalIgnoreCase));

    /// <summary>What goes together: each main file with its parts, or all that a folder holds which GDAL reads as one.</summary>
    public static IEnumerable<(string Main, string[] Files)> Families(string folder)
    {
        var parts = Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories).Where(file => StemOfPart(file) is not null)
            .ToList();
        return MainFiles(folder).Select(main => (main, Directory.Exists(main)
            ? Directory.GetFiles(main, "*", SearchOption.AllDirectories)
            : [main, .. parts.Where(part => IsPartOf(part, main))]));
    }

    /// <summary>A file, and those of its parts that no other file shares.</summary>
    public static List<string> WithOwnParts(string main)
    {
        string[] others = [.. Directory.EnumerateFiles(Path.GetDirectoryName(main)!).Where(file => file != main)];
        return [main, .. others.Where(part => IsPartOf(part, main) && !others.Any(other => IsPartOf(part, other)))];
    }

    private static string? StemOfPart(string file) =>
        Array.Find(PartEndings, ending => file.EndsWith(ending, StringComparison.OrdinalIgnoreCase)) is { } found
            ? file[..^found.Length]
            : null;
}
