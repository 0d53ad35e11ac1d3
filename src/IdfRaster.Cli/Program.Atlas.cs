using System.CommandLine;
using IdfRaster.Cli.Commands;

namespace IdfRaster.Cli;

internal static partial class Program
{
    static partial void AddAtlas(List<Command> commands, Terminal terminal) =>
        commands.AddRange(ContoursCommand.Create(terminal), AtlasCommand.Create(terminal));
}
