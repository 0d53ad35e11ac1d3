using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Cli.Options;

/// <summary>The files that one run writes. Each is checked before any is written, and no two may be the same.</summary>
internal sealed class ResultFiles(ParseResult parsed, Option<bool> overwrite, IEnumerable<string?> inputs)
{
    private readonly List<(string Given, OutputFile File)> files = [];

    /// <summary>The file that an option names, or null when it was not given.</summary>
    public OutputFile? Take(SettingOption<string> option, Action<OutputFile>? checkFormat = null)
    {
        if (parsed.GetValue(option) is not { } path)
        {
            return null;
        }

        var file = new OutputFile(path, parsed.GetValue(overwrite), inputs.OfType<string>());
        if (files.Exists(other => LocalPath.IsSameFile(other.File.Path, file.Path)))
        {
            throw new InputException(TerminalMessages.NamedTwice(path, option.Setting));
        }

        checkFormat?.Invoke(file);
        files.Add((path, file));
        return file;
    }

    /// <summary>Tells the user what was written.</summary>
    public void Announce(Terminal terminal)
    {
        if (files.Count > 0)
        {
            terminal.Out.Flush();
            terminal.Note(TerminalMessages.Wrote(files.Select(file => file.Given)));
        }
    }
}
