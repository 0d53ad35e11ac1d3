using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Gis;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Options;

/// <summary>The options of every command that writes on a grid.</summary>
internal sealed class GridOptions
{
    private readonly SettingOption<string> crs = Value(Setting.Crs, "CRS", RainfallHelp.Crs);
    private readonly SettingOption<string> cellSize = Value(Setting.CellSize, "SIZE", RainfallHelp.CellSize);
    private readonly SettingOption<string> bbox = Value(Setting.Bbox, "W,S,E,N", RainfallHelp.Bbox);
    private readonly SettingOption<string> mask = Value(Setting.Mask, "FILE|mexico", RainfallHelp.Mask);
    private readonly SettingOption<string[]> where = Repeated(Setting.Where, "FIELD=VALUE", RainfallHelp.Where);

    public GridOptions(Verb command) => command.AddGroup(HelpGroup.Grid, crs, cellSize, bbox, mask, where);

    public MapOptions Read(ParseResult parsed) => new()
    {
        Crs = parsed.GetValue(crs),
        CellSize = parsed.GetValue(cellSize),
        Bbox = parsed.GetValue(bbox),
        Mask = parsed.GetValue(mask),
        Where = parsed.GetValue(where) ?? [],
    };
}
