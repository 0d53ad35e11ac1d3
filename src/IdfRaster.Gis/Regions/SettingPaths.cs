using IdfRaster.Gis.Disk;
using IdfRaster.Rain;
using IdfRaster.Text;

namespace IdfRaster.Gis.Regions;

/// <summary>Finds the paths among settings' values, so that they can be checked, and moved from one folder to another.</summary>
internal static class SettingPaths
{
    /// <summary>Every path that some choices name from the current folder.</summary>
    public static IEnumerable<(Setting Setting, string Path)> In(Choices choices) =>
        from setting in choices.Settings
        from text in choices.TextsOf(setting)
        where IsPath(setting, text)
        select (setting, setting == Setting.PerFile ? FileEntry.Parse(text).File : PartsOf(setting, text).Value);

    public static bool IsPath(Setting setting, string text) => IsPath(setting.Kind, PartsOf(setting, text).Value, ".");

    /// <summary>The choices with each path moved.</summary>
    public static Choices Move(Choices choices, Func<Setting, string, string> move)
    {
        foreach (var setting in choices.Settings)
        {
            var texts = choices.TextsOf(setting).Select(text => Move(setting, text, ".", move));
            choices = choices.With(setting, texts);
        }

        return choices;
    }

    /// <summary>A setting's text with its path moved, if it is one as seen from this folder.</summary>
    public static string Move(Setting setting, string text, string folder, Func<Setting, string, string> move)
    {
        if (setting == Setting.PerFile)
        {
            var (file, own) = FileEntry.Parse(text);
            var crs = own.TextsOf(Setting.AssumeCrs).Select(given => Move(Setting.AssumeCrs, given, folder, move));
            return new FileEntry(move(setting, file), own.With(Setting.AssumeCrs, crs)).ToString();
        }

        var (years, value) = PartsOf(setting, text);
        return IsPath(setting.Kind, value, folder) ? PeriodPrefix.Join((years, move(setting, value))) : text;
    }

    /// <summary>A path as a file in this folder gives it, with the forward slashes that every system takes.</summary>
    public static string Relative(string path, string folder) =>
        Path.GetRelativePath(LocalPath.Full(folder), LocalPath.Full(path)).Replace('\\', '/');

    /// <summary>A path that a file in this folder gives, made absolute.</summary>
    public static string Resolve(string folder, string path)
    {
        if (!OperatingSystem.IsWindows() && path is [_, ':', '\\' or '/', ..] or ['\\', '\\', ..])
        {
            throw new InputException(RegionMessages.WindowsPath(path));
        }

        // Joining would hide that a path is an address.
        return LocalPath.Full(
            LocalPath.IsRemote(path) || path.Length == 0 ? path : Path.Combine(folder, path.Replace('\\', '/')));
    }

    private static (string? Years, string Value) PartsOf(Setting setting, string text) =>
        setting.Kind.Takes.HasFlag(Takes.Period) ? PeriodPrefix.Split(text) : (null, text);

    private static bool IsPath(ValueKind kind, string value, string folder)
    {
        string place = Path.Combine(folder, value);
        if (kind.Takes.HasFlag(Takes.Crs))
        {
            return value.EndsWith(".prj", StringComparison.OrdinalIgnoreCase) || File.Exists(place);
        }

        return kind.Takes.HasFlag(Takes.Path)
            && !kind.Words.Any(word => Names.Match(word, value))
            && !(kind.Takes.HasFlag(Takes.Number) && IsNumber(value))
            && !(kind.Takes.HasFlag(Takes.Region) && BundledRegions.IsMeant(value, place));
    }

    private static bool IsNumber(string value) => !new StatedError(value).IsGrid || ConvectivityRange.Parse(value) is not null;
}
