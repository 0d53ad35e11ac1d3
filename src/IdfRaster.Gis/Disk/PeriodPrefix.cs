namespace IdfRaster.Gis.Disk;

/// <summary>The return period that may stand before a file or a value, as in <c>10=rain.tif</c>.</summary>
internal static class PeriodPrefix
{
    /// <summary>The years are null where there are none. A file's own name may hold an equals sign.</summary>
    public static (string? Years, string Value) Split(string text) =>
        text.Split('=', 2) is [string years, string value] && years.IndexOfAny(['/', '\\']) < 0 && !Path.Exists(text)
            ? (years, ExpandHome(value))
            : (null, text);

    public static string Join((string? Years, string Value) parts) =>
        parts.Years is null ? parts.Value : $"{parts.Years}={parts.Value}";

    /// <summary>A shell leaves a tilde as it is after an equals sign.</summary>
    private static string ExpandHome(string path) => path.StartsWith("~/", StringComparison.Ordinal)
        ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), path[2..])
        : path;
}
