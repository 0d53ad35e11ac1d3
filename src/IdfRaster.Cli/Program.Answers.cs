using System.CommandLine;
using IdfRaster.Cli.Commands;

namespace IdfRaster.Cli;

internal static partial class Program
{
    static partial void AddAnswers(List<Command> commands, Terminal terminal)
    {
        commands.Add(RateCommand.Create(terminal));
        commands.Add(StormCommand.Create(terminal));
        commands.Add(ZonesCommand.Create(terminal));
        commands.Add(CompareCommand.Create(terminal));
        commands.Add(CalibrateCommand.Create(terminal));
    }
}
