using IdfRaster.Accuracy;
using IdfRaster.Gis;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Calibrating;
using IdfRaster.Gis.Jobs.Comparing;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Tables;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Studies.Accuracy;
using IdfRaster.Testing;

namespace IdfRaster.Validation;

/// <summary>The manual's accuracy tables, worked out by the code that <c>compare</c> and <c>calibrate</c> run.</summary>
internal static class Figures
{
    public static IReadOnlyList<string> OutsideFolders { get; } =
        ["eccc", "kostra", "texas", "noaa-points", "colombia", "brazil-1957"];

    public static IEnumerable<(string Name, string Text)> FromThePapers()
    {
        yield return ("puebla", Puebla());
    }

    public static IEnumerable<(string Name, string Text)> FromOutsideData()
    {
        var canada = Observed(Repository.Outside("eccc/published_depths.csv"));
        var germany = Observed(Repository.Outside("kostra"));
        yield return ("variants", VariantFigures.FromTrueInputs(canada, germany));
        yield return ("mexico", VariantFigures.InMexico());
        yield return ("canada", EveryMethod(canada, "gauges"));
        yield return ("germany", EveryMethod(germany, "cells"));
        yield return ("calibration", Calibration(germany));
        yield return ("regional", RegionalFigures.OnUnseenYears());
        yield return ("background", BackgroundFigures.Text());
        yield return ("bounds", BoundsFigures.InCanada());
        yield return ("bounds-mexico", BoundsFigures.InMexico());
        yield return ("method-errors", BoundsFigures.OfMethods());
    }

    public static List<SiteDepths> Observed(string path, string? column = null)
    {
        var context = JobContext.Quiet();
        var tables = new TableOpener(new TableSettings(), context);
        return DepthSource.Observed(path, column, new LayerOpener(null, context.Warnings), tables).Sites(default);
    }

    private static Comparison FromOwnInputs(List<SiteDepths> sites, IEnumerable<(string Name, Method Method)> methods) => new(
        sites,
        methods.Select(named => DepthEstimator.Of(named.Name, [.. sites.Select(site => site.OwnCurves(named.Method))])),
        fromOwnInputs: true,
        default);

    private static string EveryMethod(List<SiteDepths> sites, string places)
    {
        List<(string, Method)> methods = [.. MethodCatalogue.All().Select(method => (method.Name, method))];
        methods.Insert(3, ("chen, annual series", new Chen(ChenCoefficients.Conde, Series.Annual)));
        var comparison = FromOwnInputs(sites, methods);
        double[] r = [.. sites.Select(site => site.R).OfType<double>()];
        string range = CommonMessages.Between(r.Min(), r.Max()).English;
        string scope = $"{comparison.SitesCompared:N0} {places}, with R from {range}:";
        return Tables(scope, comparison) + Bias(comparison);
    }

    private static string Tables(string caption, Comparison comparison) =>
        Markdown.Table(caption, ComparisonReport.Summary(comparison)).TrimEnd('\n') + "\n"
        + Markdown.Table("Mean absolute error (%):", ComparisonReport.ByDuration(comparison, tally => tally.MeanAbsolute));

    private static string Bias(Comparison comparison) =>
        Markdown.Table("Bias (%):", ComparisonReport.ByDuration(comparison, tally => tally.Bias))[1..];

    private static string Calibration(List<SiteDepths> germany)
    {
        var request = new CalibrateRequest(Choices.None.With(Setting.Files, Repository.Outside("eccc/annual_maxima_mm.csv")));
        var result = CalibrateJob.Run(request, JobContext.Quiet());
        var trial = result.Trial!;
        var canadian = new CoefficientTable("Canada", result.Groups.Select(group => group.Coefficients));
        var abroad = FromOwnInputs(germany,
        [
            ("chen-scaled, calibrated in Canada", new ChenScaled(canadian)),
            ("chen, calibrated in Canada", new Chen(canadian, Series.Partial)),
        ]);
        return Tables($"{trial.Sites.Count:N0} Canadian gauges, each left out of its own fit:", trial)
            + Markdown.Table("The Canadian coefficients on the German grid:", ComparisonReport.Summary(abroad))[1..];
    }

    /// <summary>Conde et al.'s (2014) inputs for gauge 21035, and the bundled region at the city's centre.</summary>
    private static string Puebla()
    {
        var observed = Observed(Repository.File("tests/reference/puebla-intensities.csv"), "sct_mm_h");
        List<SiteDepths> city = [observed[0] with { Position = new Position(19.04, -98.2) }];
        var depths =
            new Dictionary<ReturnPeriod, string> { [RainLayout.TenYears] = "112.384", [RainLayout.HundredYears] = "185.508" };
        using var gauge = Rainfall.Open(new RainfallInputs { RFromElevation = "2122", P24 = depths }, new WarningLog());
        using var region = Rainfall.Open(new RainfallInputs { Region = Repository.File("regions/mexico") }, new WarningLog());
        var fromGauge = MethodEstimates.FromInputs(gauge, MethodCatalogue.All(), city, default);
        var fromRegion = MethodEstimates.FromInputs(region, [region.Model.Method], city, default)
            .Select(estimator => estimator with { Name = $"{estimator.Name}, region mexico" });
        var comparison = new Comparison(city, [.. fromGauge, .. fromRegion], fromOwnInputs: false, default);
        return Markdown.Table("Against the SCT isohyets:", ComparisonReport.Summary(comparison)) + Bias(comparison);
    }
}
