using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Gis;
using IdfRaster.Gis.Inputs;
using IdfRaster.Methods;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Options;

/// <summary>The inputs of every command that needs rainfall.</summary>
internal sealed class RainfallOptions
{
    private readonly Operand<string> region;
    private readonly SettingOption<string[]> p24 = Repeated(Setting.P24, "T=VALUE|FILE", RainfallHelp.P24);
    private readonly SettingOption<string> r = Value(Setting.R, "VALUE|FILE", RainfallHelp.R);
    private readonly SettingOption<string> rField = Value(Setting.RField, "NAME", RainfallHelp.RField);
    private readonly SettingOption<string> rBound = Value(Setting.RBound, "mid|lower|upper|rain", RainfallHelp.RBound);
    private readonly SettingOption<string> rBlend = Value(Setting.RBlend, "DISTANCE", RainfallHelp.RBlend);
    private readonly SettingOption<bool> rFromRain = Flag(Setting.RFromRain, RainfallHelp.RFromRain);
    private readonly SettingOption<string> elevation = Value(Setting.RFromElevation, "VALUE|FILE", RainfallHelp.RFromElevation);
    private readonly SettingOption<string[]> p1 = Repeated(Setting.P1, "T=VALUE|FILE", RainfallHelp.P1);
    private readonly SettingOption<string> gauges = Value(Setting.Gauges, "FILE", RainfallHelp.Gauges);
    private readonly SettingOption<string> isohyetField = Value(Setting.IsohyetField, "NAME", RainfallHelp.IsohyetField);
    private readonly SettingOption<string> units = Units(RainfallHelp.Units);
    private readonly SettingOption<string> dailyFactor = DailyFactor();
    private readonly SettingOption<string> climateFactor = Value(Setting.ClimateFactor, "X", RainfallHelp.ClimateFactor);
    private readonly SettingOption<string> assumeCrs = AssumeCrs();
    private readonly SettingOption<string> series = Value(Setting.Series, "partial|annual", RainfallHelp.Series);
    private readonly SettingOption<bool> extrapolate = Flag(Setting.Extrapolate, RainfallHelp.Extrapolate);
    private readonly SettingOption<string> durations = Value(Setting.Durations, "LIST", RainfallHelp.Durations);
    private readonly SettingOption<string> returnPeriods = ReturnPeriods();

    private readonly SettingOption<string> method = Method();

    private readonly SettingOption<string> coefficients = Value(
        Setting.Coefficients, "NAME|FILE", RainfallHelp.Coefficients(ChenCoefficients.BuiltIn.Select(set => set.Name)));

    /// <summary>Adds the inputs to a command, with --durations and --return-periods unless it works on one storm.</summary>
    public RainfallOptions(Verb command, bool withLists = true, bool takesMaps = false)
    {
        region = new("region", takesMaps ? RainfallHelp.RegionOrMaps : RainfallHelp.Region) { Arity = ArgumentArity.ZeroOrOne };
        command.Add(region);
        if (withLists)
        {
            command.AddAll(durations, returnPeriods);
        }

        command.AddGroup(
            HelpGroup.Rain, p24, r, rField, rBound, rBlend, rFromRain, elevation, p1, isohyetField, units, dailyFactor,
            climateFactor, gauges, assumeCrs);
        command.AddGroup(HelpGroup.Method, method, coefficients, series, extrapolate);
    }

    public static SettingOption<string> Method() => Value(
        Setting.Method, "NAME",
        RainfallHelp.Method(MethodCatalogue.All().Select(known => known.Name), MethodCatalogue.DefaultName));

    public RainfallInputs Read(ParseResult parsed) => new()
    {
        Region = parsed.GetValue(region),
        R = parsed.GetValue(r),
        RField = parsed.GetValue(rField),
        RBound = parsed.GetChoice<ZoneBound>(rBound),
        RBlend = parsed.GetValue(rBlend),
        RFromRain = parsed.GetValue(rFromRain),
        RFromElevation = parsed.GetValue(elevation),
        P24 = ByPeriod(parsed, p24),
        P1 = ByPeriod(parsed, p1),
        Gauges = parsed.GetValue(gauges),
        IsohyetField = parsed.GetValue(isohyetField),
        Units = parsed.GetValue(units),
        DailyFactor = parsed.GetNumber(dailyFactor),
        ClimateFactor = parsed.GetNumber(climateFactor),
        AssumeCrs = parsed.GetValue(assumeCrs),
        Method = parsed.GetValue(method),
        Coefficients = parsed.GetValue(coefficients),
        Series = parsed.GetChoice<Series>(series),
        Extrapolate = parsed.GetValue(extrapolate),
        Durations = parsed.GetList(durations, Duration.Parse),
        ReturnPeriods = parsed.GetList(returnPeriods, ReturnPeriod.Parse),
    };

    private static Dictionary<ReturnPeriod, string> ByPeriod(ParseResult parsed, SettingOption<string[]> option)
    {
        var depths = new Dictionary<ReturnPeriod, string>();
        foreach (string item in parsed.GetValue(option) ?? [])
        {
            if (item.Split('=', 2) is not [{ Length: > 0 } years, { Length: > 0 } depth])
            {
                throw new InputException(RainfallHelp.NeedsPeriodAndDepth(option.Setting, item));
            }

            if (!depths.TryAdd(ReturnPeriod.Parse(years), FieldOpener.ExpandHome(depth)))
            {
                throw new InputException(RainfallHelp.PeriodTwice(option.Setting, ReturnPeriod.Parse(years)));
            }
        }

        return depths;
    }
}
