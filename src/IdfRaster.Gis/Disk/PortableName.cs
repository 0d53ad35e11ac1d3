using System.Text.RegularExpressions;

namespace IdfRaster.Gis.Disk;

/// <summary>Makes of any text a name that a file or a folder can have on every system. Windows is the strictest.</summary>
internal static partial class PortableName
{
    public static string Of(string text)
    {
        string name = Forbidden().Replace(text, "-").TrimStart(' ').TrimEnd('.', ' ');
        return name.Length == 0 ? "_" : Device().Replace(name, "$1_");
    }

    [GeneratedRegex(@"[/\\:*?""<>|\p{Cc}]")]
    private static partial Regex Forbidden();

    /// <summary>These name a device even with an ending, as in <c>con.txt</c>.</summary>
    [GeneratedRegex(
        @"^(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(?:COM|LPT)[0-9¹²³]) *(?=\.|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Device();
}
