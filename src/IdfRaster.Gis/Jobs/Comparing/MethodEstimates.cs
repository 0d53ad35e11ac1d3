using IdfRaster.Accuracy;
using IdfRaster.Gis.Depths;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Text;

namespace IdfRaster.Gis.Jobs.Comparing;

/// <summary>Gives several methods the same inputs at the observed sites.</summary>
internal static class MethodEstimates
{
    /// <summary>The methods that the settings name: one, a list or <c>all</c>.</summary>
    public static IReadOnlyList<Method> Choose(RainfallInputs settings, WarningLog warnings)
    {
        var coefficients = settings.Coefficients is { } name ? CoefficientFile.Read(name, warnings) : null;
        var series = settings.Series ?? Series.Partial;
        if (Names.Match(settings.Method ?? "", "all"))
        {
            return MethodCatalogue.All(coefficients, series);
        }

        // Among several methods, a setting that only some of them use is no slip.
        string[] names = ListText.Parse(settings.Method ?? MethodCatalogue.DefaultName, Setting.Method, item => item);
        var log = names.Length == 1 ? warnings : new WarningLog();
        var methods = names.Select(item => MethodCatalogue.Create(item, coefficients, series, log));
        return [.. methods.DistinctBy(method => method.Name)];
    }

    /// <summary>Estimates from a region, or from the inputs that stand for one.</summary>
    public static List<DepthEstimator> FromInputs(
        Rainfall rainfall, IReadOnlyList<Method> methods, IReadOnlyList<SiteDepths> sites, CancellationToken cancellation)
    {
        if (sites[0].Position is null && rainfall.Fields.FirstOrDefault(field => field.Layer is not null) is { } map)
        {
            throw new InputException(ComparisonMessages.MapNeedsPositions(map.Source));
        }

        var curves = SiteReader.CurvesOrNull(
            rainfall, [.. sites.Select(site => new Site(site.Name, site.Position))], null, cancellation);
        foreach (var field in rainfall.Fields)
        {
            field.Report(rainfall.Warnings, PlaceKind.Site);
        }

        return Estimate(methods, method => [.. curves.Select(ofSite => ofSite?.Under(method))], sites, rainfall.Warnings);
    }

    /// <summary>
    /// Estimates from each site's own 1-hour and 24-hour depths, which the values chosen for the comparison may lack.
    /// </summary>
    public static List<DepthEstimator> FromOwnDepths(
        IReadOnlyList<Method> methods, ObservedSites sites, bool extrapolate, WarningLog warnings)
    {
        if (!sites.Whole.Exists(site => site.R is { } r && Convectivity.IsPossible(r)))
        {
            throw new InputException(ComparisonMessages.NothingToEstimateFrom);
        }

        IdfCurves?[] CurvesUnder(Method method) => [.. sites.Whole.Select(site => site.OwnCurves(method, extrapolate))];
        return Estimate(methods, CurvesUnder, sites.Chosen, warnings);
    }

    private static List<DepthEstimator> Estimate(
        IReadOnlyList<Method> methods, Func<Method, IdfCurves?[]> curvesOf, IReadOnlyList<SiteDepths> sites, WarningLog warnings)
    {
        var counts = sites.SelectMany(site => site.Depths.Keys).CountBy(pair => pair).ToDictionary();
        var estimators = new List<DepthEstimator>();
        var exceeded = new List<Message>();
        bool extrapolates = false;
        bool passesADay = false;
        foreach (var method in methods)
        {
            var curves = curvesOf(method);
            var model = curves.OfType<IdfCurves>().First().Model;
            var tally = new QualityTally();
            tally.Add([.. curves.OfType<IdfCurves>().Select(ofSite => ofSite.InputQuality)]);
            tally.Report(warnings, method, PlaceKind.Site);
            WarnOfDerivedDepths(model, counts.Keys.Select(pair => pair.Period), warnings);
            var uncovered = counts.Keys.Where(pair => !model.Covers(pair.Duration, pair.Period)).ToList();
            passesADay |= uncovered.Exists(pair => pair.Duration.IsBeyondADay && !model.MayExtrapolateTo(pair.Duration));
            int outside = uncovered.Sum(pair => counts[pair]);
            if (outside > 0)
            {
                exceeded.Add(ComparisonMessages.ValuesOfMethod(method.Name, outside));
            }

            extrapolates = model.Extrapolate;
            estimators.Add(DepthEstimator.Of(method.Name, curves));
        }

        WarnOfRanges(exceeded, extrapolates, passesADay, warnings);
        return estimators;
    }

    private static void WarnOfRanges(List<Message> exceeded, bool extrapolates, bool passesADay, WarningLog warnings)
    {
        var outcome = (extrapolates, passesADay) switch
        {
            (false, false) => ComparisonMessages.LeftOutUnlessExtrapolated,
            (false, true) => ComparisonMessages.LeftOutBeyondADay,
            (true, false) => MethodMessages.WasExtrapolated,
            (true, true) => ComparisonMessages.ExtrapolatedUpToADay,
        };
        string code = extrapolates ? "extrapolated" : "outside-range";
        warnings.Add(code, ComparisonMessages.OutsideRange(exceeded, outcome), exceeded.Count);
    }

    private static void WarnOfDerivedDepths(RainModel model, IEnumerable<ReturnPeriod> observed, WarningLog warnings)
    {
        ReturnPeriod[] periods = [.. observed.Where(period => model.Method.Years.Contains(period.Years))];
        if (periods.Length > 0)
        {
            model.Axes([Duration.Hour], periods, warnings);
        }
    }
}
