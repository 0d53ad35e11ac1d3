using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Options;

/// <summary>The options that say which place a command is asked about.</summary>
internal sealed class SiteOptions
{
    private readonly SettingOption<string> at = Value(Setting.At, "NAME|LAT,LON", CommonHelp.At);
    private readonly SettingOption<string> crs = Value(Setting.AtCrs, "CRS", CommonHelp.AtCrs);

    public IEnumerable<Option> All => [at, crs];

    /// <summary>Null when none was given. Where a name or projected coordinates led is told at once.</summary>
    public Site? Read(ParseResult parsed, Terminal terminal)
    {
        var site = SiteFinder.Find(parsed.GetValue(at), parsed.GetValue(crs), terminal.Warnings);
        if (site?.Origin is { } origin)
        {
            terminal.Note(origin);
        }

        return site;
    }
}
