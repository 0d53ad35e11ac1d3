using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Jobs.Gridding;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class GridCommand
{
    private readonly Verb command = new(
        "grid",
        GridHelp.Summary,
        "idfraster grid estaciones.csv --mask estado.shp --out mallas\n"
        + "  idfraster grid 10=isoyetas_10.shp 100=isoyetas_100.shp --out mallas");

    private readonly Operand<string[]> files = new("file", GridHelp.Files) { Arity = ArgumentArity.OneOrMore };
    private readonly SettingOption<string> folder = Value(Setting.Out, "DIR", GridHelp.Folder, required: true);
    private readonly SettingOption<string> field = Value(Setting.Field, "NAME", GridHelp.Field);
    private readonly SettingOption<string> columns = Columns();
    private readonly SettingOption<string> period = Value(Setting.ReturnPeriod, "T", GridHelp.ReturnPeriod);
    private readonly SettingOption<string> method = Value(Setting.Method, "kriging|idw", GridHelp.Method);
    private readonly SettingOption<string> covariate = Value(Setting.Covariate, "RASTER", GridHelp.Covariate);
    private readonly SettingOption<string> background = Value(Setting.Background, "mexico|none", GridHelp.Background);
    private readonly SettingOption<string> power = Value(Setting.Power, "P", GridHelp.Power);
    private readonly SettingOption<string> maxDistance = Value(Setting.MaxDistance, "DISTANCE", GridHelp.MaxDistance);
    private readonly SettingOption<string> units = Units(GridHelp.Units);
    private readonly SettingOption<string> dailyFactor = DailyFactor();
    private readonly SettingOption<string> assumeCrs = AssumeCrs();
    private readonly SettingOption<string> like = Value(Setting.Like, "RASTER", GridHelp.Like).In(HelpGroup.Grid);
    private readonly SettingOption<string> threads = Threads();
    private readonly SettingOption<bool> overwrite = Overwrite();
    private readonly GridOptions grid;

    private GridCommand()
    {
        command.Add(files);
        command.AddAll(
            folder, field, columns, period, method, background, covariate, power, maxDistance, units, dailyFactor, assumeCrs,
            like);
        grid = new GridOptions(command);
        command.AddAll(threads, overwrite);
        command.ListFirst(Setting.Out, Setting.Mask, Setting.Where, Setting.ReturnPeriod);
    }

    public static Command Create(Terminal terminal)
    {
        var grid = new GridCommand();
        grid.command.SetAction(parsed => grid.Run(parsed, terminal));
        return grid.command;
    }

    private GridRequest Request(ParseResult parsed) =>
        new(Array.ConvertAll(parsed.GetRequiredValue(files), GridSource.Parse), parsed.GetRequiredValue(folder))
        {
            Field = parsed.GetValue(field),
            Columns = parsed.GetValue(columns),
            ReturnPeriod = parsed.GetValue(period) is { } years ? ReturnPeriod.Parse(years) : null,
            Method = parsed.GetChoice<GridMethod>(method),
            Background = parsed.GetValue(background),
            Covariate = parsed.GetValue(covariate),
            Power = parsed.GetNumber(power),
            MaxDistance = parsed.GetValue(maxDistance),
            Units = parsed.GetValue(units),
            DailyFactor = parsed.GetNumber(dailyFactor),
            AssumeCrs = parsed.GetValue(assumeCrs),
            Like = parsed.GetValue(like),
            Map = grid.Read(parsed) with { Overwrite = parsed.GetValue(overwrite), Threads = parsed.GetThreads(threads) },
        };

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var result = GridJob.Run(Request(parsed), terminal.Context());
        terminal.PrintWarnings();
        GridSummary.Print(result, terminal);
    }
}
