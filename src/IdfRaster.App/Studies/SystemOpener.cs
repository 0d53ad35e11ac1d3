using System.ComponentModel;
using System.Diagnostics;

namespace IdfRaster.App.Studies;

/// <summary>Opens a folder or a file as a double click would. The path is one argument of one program, with no shell.</summary>
internal static class SystemOpener
{
    /// <summary>An opener that finds no program says so at once. One that does may last as long as that program.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    /// <summary>
    /// Explorer parts its command line at commas and equals signs, and .NET quotes only a path that has a space. The folders
    /// around a study may have any name, though none on Windows holds a quote.
    /// </summary>
    public static ProcessStartInfo Command(string fullPath, bool isWindows) => isWindows
        ? new("explorer.exe", $"\"{fullPath}\"")
        : new(OperatingSystem.IsMacOS() ? "open" : "xdg-open", [fullPath]);

    /// <summary>False if there is nothing to open it with.</summary>
    public static bool Open(string fullPath)
    {
        try
        {
            using var opener = Process.Start(Command(fullPath, OperatingSystem.IsWindows()))!;

            // Explorer's exit code is 1 whatever happens.
            return OperatingSystem.IsWindows() || !opener.WaitForExit(Patience) || opener.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
