using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Gis.Areas;
using IdfRaster.Places;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Options;

/// <summary>The options that choose among a file's municipalities or basins.</summary>
internal sealed class AreaOptions
{
    private readonly SettingOption<string[]> states = Repeated(Setting.State, "NAME", CommonHelp.State);
    private readonly SettingOption<string[]> where = Repeated(Setting.Where, "FIELD=VALUE", CommonHelp.WhereAreas);

    public IEnumerable<Option> All => [states, where];

    public AreaChoice Read(ParseResult parsed)
    {
        var names = (parsed.GetValue(states) ?? []).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries));
        return new AreaChoice(parsed.GetValue(where) ?? [], [.. names.Select(name => State.Require(name, Setting.State))]);
    }
}
