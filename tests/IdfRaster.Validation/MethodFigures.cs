using IdfRaster.Accuracy;
using IdfRaster.Gis;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Calibrating;
using IdfRaster.Gis.Jobs.Comparing;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Testing;
using IdfRaster.Text;

namespace IdfRaster.Validation;

/// <summary>The methods side by side, worked out by the code that <c>compare</c> and <c>calibrate</c> run.</summary>
internal static class MethodFigures
{
    public static string OfEveryMethod(List<SiteDepths> canada, List<SiteDepths> germany)
    {
        Method[] methods = [.. MethodCatalogue.All()];
        var inCanada = FromOwnInputs(canada, methods);
        var inGermany = FromOwnInputs(germany, methods);
        var (atPuebla, ofRegion) = AtPuebla(methods);
        var table = new PrintedTable("method", "Canada", "5-minute bias", "Germany", "5-minute bias", "Puebla", "bias");
        foreach (var (index, method) in methods.Index())
        {
            table.Add([
                method.Name, .. ErrorAndShortBias(inCanada[index]), .. ErrorAndShortBias(inGermany[index]),
                Text(atPuebla[index].Shared.MeanAbsolute), Text(atPuebla[index].Shared.Bias)]);
        }

        string caption = $"From 5 to 120 minutes. At Puebla, the bundled region's bias is {Text(ofRegion.Overall.Bias)} up to "
            + $"4 hours, and {Text(ShortBias(ofRegion))} at 5 minutes:";
        return Markdown.Table(caption, table);
    }

    public static string OfCalibration(List<SiteDepths> germany)
    {
        var request = new CalibrateRequest(Choices.None.With(Setting.Files, Repository.Outside("eccc/annual_maxima_mm.csv")));
        var result = CalibrateJob.Run(request, JobContext.Quiet());
        var canadian = new CoefficientTable("Canada", result.Groups.Select(group => group.Coefficients));
        Method[] likeTheTrials =
        [
            new ChenScaled(null), new ChenScaled(canadian),
            new Chen(ChenCoefficients.Conde, Series.Partial), new Chen(canadian, Series.Partial),
        ];
        var table = new PrintedTable("coefficients", "Canada", "Germany");
        foreach (var (atHome, abroad) in result.Trial!.Scores.Zip(FromOwnInputs(germany, likeTheTrials)))
        {
            table.Add(atHome.Label, Text(atHome.Overall.MeanAbsolute), Text(abroad.Overall.MeanAbsolute));
        }

        return Markdown.Table("Calibrated in Canada, without the gauges that are scored:", table);
    }

    private static IReadOnlyList<Score> FromOwnInputs(List<SiteDepths> sites, Method[] methods) => new Comparison(
        sites,
        methods.Select(method => DepthEstimator.Of(method.Name, [.. sites.Select(site => site.OwnCurves(method))])),
        fromOwnInputs: true,
        default).Scores;

    /// <summary>From Conde et al.'s (2014) inputs for gauge 21035, and from the bundled region at the city's centre.</summary>
    private static (IReadOnlyList<Score> OfMethods, Score OfRegion) AtPuebla(Method[] methods)
    {
        var observed = Figures.Observed(Repository.File("tests/reference/puebla-intensities.csv"), "sct_mm_h");
        List<SiteDepths> city = [observed[0] with { Position = new Position(19.04, -98.2) }];
        var depths =
            new Dictionary<ReturnPeriod, string> { [RainLayout.TenYears] = "112.384", [RainLayout.HundredYears] = "185.508" };
        using var gauge = Rainfall.Open(new RainfallInputs { RFromElevation = "2122", P24 = depths }, new WarningLog());
        using var region = Rainfall.Open(new RainfallInputs { Region = Repository.File("regions/mexico") }, new WarningLog());
        IReadOnlyList<Score> ScoresOf(Rainfall rainfall, Method[] tried) => new Comparison(
            city, MethodEstimates.FromInputs(rainfall, tried, city, default), fromOwnInputs: false, default).Scores;
        return (ScoresOf(gauge, methods), ScoresOf(region, [region.Model.Method])[0]);
    }

    private static string[] ErrorAndShortBias(Score score) => [Text(score.Shared.MeanAbsolute), Text(ShortBias(score))];

    private static double ShortBias(Score score) => score.At(Duration.FromMinutes(5)).Bias;

    private static string Text(double percent) => NumberText.Fixed(percent, 1);
}
