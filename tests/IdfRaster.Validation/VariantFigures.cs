using System.Globalization;
using IdfRaster.Accuracy;
using IdfRaster.Gis;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Comparing;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Testing;
using IdfRaster.Text;
using MathNet.Numerics.RootFinding;

namespace IdfRaster.Validation;

/// <summary>
/// This project's two variants of Chen's formula, and the bundled region, against every table that can judge them.
/// </summary>
internal static class VariantFigures
{
    /// <summary>A partial-series period of 1 year, as a period of annual maxima: 1 / (1 - 1/e).</summary>
    private const double OnceAYear = 1.582;

    private static readonly Method[] Variants = [new ChenAnchored(null), new ChenScaled(null)];
    private static readonly Duration SixHours = Duration.FromMinutes(360);

    public static string FromTrueInputs(List<SiteDepths> canada, List<SiteDepths> germany)
    {
        var table = new PrintedTable(
            "data", "places", "chen-scaled fitted to it", "chen-anchored", "chen-scaled", "shortest, min", "anchored bias",
            "scaled bias");
        void Add(string name, bool inSample, List<SiteDepths> sites, Func<SiteDepths, Method, IdfCurves?> curvesOf)
        {
            var estimators = Variants.Select(
                method => DepthEstimator.Of(method.Name, [.. sites.Select(site => curvesOf(site, method))]));
            var comparison = new Comparison(sites, estimators, fromOwnInputs: true, default);
            var shortest = comparison.Axes.Durations[0];
            table.Add(
            [
                name, comparison.SitesCompared, inSample ? "yes: in sample" : "no",
                .. comparison.Scores.Select(score => NumberText.Fixed(score.Overall.MeanAbsolute, 1)),
                shortest.Minutes,
                .. comparison.Scores.Select(score => NumberText.Fixed(score.At(shortest).Bias, 1)),
            ]);
        }

        static IdfCurves? Own(SiteDepths site, Method method) => site.OwnCurves(method);
        Add("Canada", true, canada, Own);
        Add("Germany", true, germany, Own);
        Add("Texas", true, Read("texas", years => years), Own);
        Add("NOAA points", true, Read("noaa-points", years => years is >= 2 and <= 100 ? years : null), Own);
        Add("Brazil", false, Read("brazil-1957", _ => OnceAYear), ThroughOneHourAndDay);
        var colombia = Read("colombia", years => years);
        var full = colombia.ToDictionary(site => site.Name!);
        Add("Colombia", false, colombia.ConvertAll(WithoutSixHours), (site, method) => ThroughSixHours(full[site.Name!], method));
        return Markdown.Table("Mean absolute error, and the bias at the shortest duration (%):", table);
    }

    public static string InMexico()
    {
        var sites = Figures.Observed(Repository.Outside("mexico-checks.csv"));
        var groups = sites.ToLookup(site => site.PeriodsAt(Duration.Day).Any() ? "Border" : "Interior");
        var bundled = new RainfallInputs { Region = Repository.File("regions/mexico") };
        (string Name, RainfallInputs Inputs)[] ways =
        [
            ("`mexico`", bundled),
            ("With `--r-from-rain`, and no zones", bundled with { RFromRain = true }),
            ("With the zones' middles, unblended, and `chen-anchored`",
                bundled with { RBound = ZoneBound.Mid, RBlend = "0", Method = "chen-anchored" }),
        ];
        (string Group, double Minutes)[] checks =
            [("Interior", 60), ("Border", 60), ("Border", 5), ("Border", 15), ("Border", 360), ("Border", 1440)];
        var table = new PrintedTable(checks.Select(check => $"{check.Group}, {check.Minutes} min").Prepend("inputs"));
        foreach (var (name, inputs) in ways)
        {
            using var rainfall = Rainfall.Open(inputs, new WarningLog());
            table.Add([name, .. checks.Select(check => Error(rainfall, [.. groups[check.Group]], check.Minutes))]);
        }

        return Markdown.Table("Mean absolute error, with the bias in brackets (%):", table);
    }

    private static string Error(Rainfall rainfall, List<SiteDepths> sites, double minutes)
    {
        var estimators = MethodEstimates.FromInputs(rainfall, [rainfall.Model.Method], sites, default);
        var errors = new Comparison(sites, estimators, fromOwnInputs: false, default).Scores[0].At(Duration.FromMinutes(minutes));
        return $"{NumberText.Fixed(errors.MeanAbsolute, 1)} ({NumberText.Fixed(errors.Bias, 1)})";
    }

    /// <summary>A folder's depths.csv up to 24 hours, with each return period converted or left out.</summary>
    private static List<SiteDepths> Read(string folder, Func<double, double?> convertYears)
    {
        // Names may hold commas, so the duration, the return period and the depth are counted from the right.
        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
        var sites = new Dictionary<string, SiteDepths>();
        foreach (string[] cells in File.ReadLines(
            Repository.Outside(folder + "/depths.csv")).Skip(1).Select(line => line.Split(',')))
        {
            var duration = Duration.FromMinutes(Number(cells[^4]));
            if (convertYears(Number(cells[^3])) is { } years && !duration.IsBeyondADay)
            {
                string name = string.Join(',', cells[..^4]);
                sites.TryAdd(name, new SiteDepths(name, null));
                sites[name].Depths[(duration, ReturnPeriod.FromYears(years))] = Number(cells[^2]);
            }
        }

        return [.. sites.Values];
    }

    /// <summary>For a table of one return period, which has no 10-year R.</summary>
    private static IdfCurves ThroughOneHourAndDay(SiteDepths site, Method method)
    {
        var period = site.PeriodsAt(Duration.Day).Single();
        var layout = new RainLayout(new GivenPeriods([period]), ConvectivitySource.OneHourDepths, new GivenPeriods([period]));
        double[] inputs = [site.Depths[(Duration.Day, period)], site.Depths[(Duration.Hour, period)]];
        return new IdfCurves(new RainModel(method, layout, Extrapolate: false), inputs, Quality.Good, new WarningLog());
    }

    private static SiteDepths WithoutSixHours(SiteDepths site) =>
        site with { Depths = site.Depths.Where(value => value.Key.Duration != SixHours).ToDictionary() };

    /// <summary>
    /// For a table that stops at 6 hours: the curves through its 10-year hour and its 10- and 100-year 6-hour depths. Null
    /// where no R in the method's range gives them.
    /// </summary>
    private static IdfCurves? ThroughSixHours(SiteDepths site, Method method)
    {
        var ten = RainLayout.TenYears;
        var hundred = RainLayout.HundredYears;
        double hour = site.Depths[(Duration.Hour, ten)];
        var model = new RainModel(method, RainLayout.WithGivenR([ten, hundred]), Extrapolate: false);
        IdfCurves Curves(double r, double growth) => new(model, [hour / r, growth * hour / r, r], Quality.Good, new WarningLog());
        double Excess(IdfCurves curves, ReturnPeriod period) =>
            curves.Evaluate(SixHours, period) - site.Depths[(SixHours, period)];

        return Bisection.TryFindRoot(r => Excess(Curves(r, 1.5), ten), 0.1, 0.8, 1e-6, 100, out double ratio)
            && Bisection.TryFindRoot(growth => Excess(Curves(ratio, growth), hundred), 1, 4, 1e-6, 100, out double found)
            ? Curves(ratio, found)
            : null;
    }
}
