using System.CommandLine;
using IdfRaster.Cli.Messages;
using IdfRaster.Frequency;
using IdfRaster.Frequency.Regional;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Options;

/// <summary>How <c>fit</c> screens and fits.</summary>
internal sealed class FitOptions
{
    private static readonly FitSettings Defaults = new();

    private readonly SettingOption<string> dailyFactor = Value(Setting.DailyFactor, "X", FitHelp.DailyFactor);
    private readonly SettingOption<string> fit = Fit();
    private readonly SettingOption<string> returnPeriods = ReturnPeriods();
    private readonly SettingOption<string> minYears = Value(Setting.MinYears, "N", FitHelp.MinYears(Defaults.MinYears));
    private readonly SettingOption<string> yearStart = Value(Setting.YearStart, "MONTH", FitHelp.YearStart);
    private readonly SettingOption<string> estimator = Value(Setting.Estimator, "NAME", DescribeEstimators());
    private readonly SettingOption<string> seed = Value(Setting.Seed, "N", FitHelp.Seed(Defaults.Seed));
    private readonly SettingOption<string[]> leaveOut = LeaveOut();
    private readonly SettingOption<bool> regional = FlagOfFit(Setting.Regional);
    private readonly SettingOption<bool> stationYear = FlagOfFit(Setting.StationYear);

    private readonly SettingOption<string> distribution =
        Value(Setting.Distribution, string.Join('|', FitRule.Choices), FitHelp.Distribution);

    private readonly SettingOption<string> minCoverage =
        Value(Setting.MinCoverage, "PERCENT", FitHelp.MinCoverage(100 * Defaults.MinCoverage));

    private readonly SettingOption<string> bootstrap =
        Value(Setting.Bootstrap, "N", FitHelp.Bootstrap(Defaults.BootstrapSamples));

    private readonly SettingOption<string> confidence =
        Value(Setting.Confidence, "PERCENT", FitHelp.Confidence(100 * Defaults.Confidence));

    public FitOptions(Verb command) => command.AddAll(
        dailyFactor, fit, regional, stationYear, distribution, estimator, returnPeriods, minYears, minCoverage, yearStart,
        leaveOut, bootstrap, confidence, seed);

    public FitSettings Settings(ParseResult parsed)
    {
        var rule = FitRule.Parse(parsed.GetValue(distribution), parsed.GetValue(estimator));
        return new FitSettings
        {
            Rule = rule,
            Pooling = ChosenPooling(parsed),
            Periods = parsed.GetList(returnPeriods, ReturnPeriod.Parse) ?? Defaults.Periods,
            MinYears = parsed.GetCount(minYears, rule.FewestYears, FitSettings.MostYears) ?? Defaults.MinYears,
            MinCoverage = Share(parsed, minCoverage) ?? Defaults.MinCoverage,
            YearStart = FirstMonth(parsed) ?? Defaults.YearStart,
            DailyFactor = parsed.GetNumber(dailyFactor),
            LeaveOut = parsed.GetValue(leaveOut) ?? [],
            BootstrapSamples = Samples(parsed) ?? Defaults.BootstrapSamples,
            Confidence = Share(parsed, confidence) ?? Defaults.Confidence,
            Seed = parsed.GetCount(seed, 0, int.MaxValue) ?? Defaults.Seed,
        };
    }

    public static SettingOption<string> Fit() => Value(Setting.Fit, string.Join('|', FitKinds.Choices), RegionalHelp.Fit);

    private static SettingOption<bool> FlagOfFit(Setting flag) => Flag(flag, RegionalHelp.SameAs(Setting.Fit.With(flag.Key)));

    private static Message DescribeEstimators() =>
        Message.Join(DistributionCatalogue.All.Where(family => family.Estimators.Count > 1).Select(DescribeEstimatorsOf));

    private static Message DescribeEstimatorsOf(DistributionFamily family)
    {
        string[] names = [.. family.Estimators.Select(choice => choice.Name)];
        Message[] first = [FitHelp.DefaultEstimator(names[0]), .. names[1..^1].Select(Message.Verbatim)];
        return FitHelp.Estimators(family.Name, first, names[^1]);
    }

    private static double? Share(ParseResult parsed, SettingOption<string> option) =>
        parsed.GetValue(option) is { } percent ? NumberText.Parse(percent.TrimEnd('%'), option.Setting) / 100 : null;

    private Pooling ChosenPooling(ParseResult parsed)
    {
        // Each of the two flags is named as its fit is.
        var flags = new[] { regional, stationYear }.Where(parsed.GetValue).Select(flag => flag.Setting.Key);
        string[] named = [.. flags.Append(parsed.GetValue(fit)).OfType<string>().Distinct()];
        if (named.Length > 1)
        {
            throw new InputException(FitOptionMessages.OneFit);
        }

        var law = Array.Find([distribution, estimator], option => parsed.GetValue(option) is not null);
        return FitKinds.Choose(named.FirstOrDefault(), law?.Setting);
    }

    private int? Samples(ParseResult parsed) =>
        parsed.GetNumber(bootstrap) == 0 ? 0 : parsed.GetCount(bootstrap, FitSettings.FewestSamples, FitSettings.MostSamples);

    private int? FirstMonth(ParseResult parsed)
    {
        if (parsed.GetValue(yearStart) is not { } month)
        {
            return null;
        }

        return Months.Parse(month) ?? throw new InputException(FitOptionMessages.NotAMonth(month));
    }
}
