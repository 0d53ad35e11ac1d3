using System.CommandLine;
using IdfRaster.Cli.Commands;

namespace IdfRaster.Cli;

internal static partial class Program
{
    static partial void AddFit(List<Command> commands, Terminal terminal) => commands.Add(FitCommand.Create(terminal));
}
