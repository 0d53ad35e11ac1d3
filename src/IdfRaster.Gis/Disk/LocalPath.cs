using System.Text.RegularExpressions;

namespace IdfRaster.Gis.Disk;

/// <summary>Paths that users give us. Only files on this machine are opened.</summary>
internal static partial class LocalPath
{
    public static StringComparer Comparer { get; } =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>Whether the text holds a URL, or one of GDAL's prefixes for network storage.</summary>
    public static bool IsRemote(string path) => Remote().IsMatch(path);

    /// <summary>The absolute form of a path, which need not exist.</summary>
    public static string Full(string path)
    {
        if (IsRemote(path) || path.StartsWith("/vsi", StringComparison.Ordinal))
        {
            throw new InputException(FileMessages.NotLocal(path));
        }

        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException(FileMessages.InvalidName);
        }

        return Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
    }

    /// <summary>The absolute form of the path of a file or folder that must exist.</summary>
    public static string Existing(string path)
    {
        string full = Full(path);
        if (Path.Exists(full))
        {
            return full;
        }

        string? folder = Path.GetDirectoryName(full);
        var neighbours = Directory.Exists(folder) ? Directory.EnumerateFileSystemEntries(folder).Take(2000) : [];
        var nearest = Text.Names.Suggest(Path.GetFileName(full), neighbours.Select(file => Path.GetFileName(file)));
        throw new InputException(FileMessages.Missing(path, nearest));
    }

    /// <summary>
    /// Parts <c>file#choice</c>, which names a sheet, a layer, a band or a variable. A file's own name may hold a #.
    /// </summary>
    public static (string File, string? Choice) SplitChoice(string path)
    {
        if (Path.Exists(path))
        {
            return (path, null);
        }

        for (int mark = path.LastIndexOf('#'); mark > 0; mark = path.LastIndexOf('#', mark - 1))
        {
            if (Path.Exists(path[..mark]))
            {
                return (path[..mark], path[(mark + 1)..]);
            }
        }

        return (path, null);
    }

    public static bool IsSameFile(string first, string second) =>
        Comparer.Equals(Resolve(SplitChoice(first).File), Resolve(second));

    /// <summary>The absolute path with every symbolic link in it followed.</summary>
    public static string Resolve(string path)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        var file = new FileInfo(Path.Combine(Resolve(folder), Path.GetFileName(full)));
        return file.LinkTarget is null ? file.FullName : Resolve(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    /// <summary>The path that a staged file will have once it is whole, which is the one to name in a message.</summary>
    public static string Final(string path) => StagingStep().Replace(path, "");

    [GeneratedRegex(@"\.idfraster-partial(-[^/\\]+|[/\\]new)[/\\]")]
    private static partial Regex StagingStep();

    [GeneratedRegex(
        @"[a-z][a-z0-9+]+://|(^|[/\\""{:=])(https?|ftps?):[/\\]|/vsi(curl|s3|gs|az|adls|oss|swift|hdfs|webhdfs)(_streaming)?[/?]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Remote();
}
