using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Gis;
using IdfRaster.Gis.Inputs;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Options;

/// <summary>Asks for bounds, and states the errors of the inputs.</summary>
internal sealed class BoundsOptions
{
    private readonly SettingOption<bool>? bounds;
    private readonly SettingOption<string[]> daily = Repeated(Setting.P24Error, "[T=]X%|FILE", BoundsHelp.P24Error);
    private readonly SettingOption<string[]> sampling = Repeated(Setting.P24SamplingError, "[T=]X%", BoundsHelp.SamplingError);
    private readonly SettingOption<string> r = Value(Setting.RError, "X%|FILE", BoundsHelp.RError);

    /// <param name="command">Gets the options.</param>
    /// <param name="help">What --bounds adds there. Null for a command that always gives bounds, and has no such option.</param>
    public BoundsOptions(Verb command, Message? help)
    {
        if (help is not null)
        {
            bounds = Flag(Setting.Bounds, help);
            command.Add(bounds);
        }

        command.AddGroup(HelpGroup.Rain, daily, sampling, r);
    }

    public bool AreWanted(ParseResult parsed) => bounds is null || parsed.GetValue(bounds);

    /// <summary>The inputs, with the errors that the user stated.</summary>
    public RainfallInputs AddTo(RainfallInputs inputs, ParseResult parsed) => inputs with
    {
        Errors = new StatedErrors
        {
            Daily = Array.ConvertAll(parsed.GetValue(daily) ?? [], WithPeriod),
            Sampling = Array.ConvertAll(parsed.GetValue(sampling) ?? [], WithPeriod),
            R = parsed.GetValue(r) is { } text ? new StatedError(text) : null,
        },
    };

    private static StatedError WithPeriod(string item) => item.Split('=', 2) is [string years, string error] && !File.Exists(item)
        ? new StatedError(FieldOpener.ExpandHome(error), ReturnPeriod.Parse(years))
        : new StatedError(item);
}
