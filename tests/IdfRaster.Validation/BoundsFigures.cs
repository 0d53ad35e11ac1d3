using IdfRaster.Gis;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Storage;
using IdfRaster.Testing;
using IdfRaster.Text;
using IdfRaster.Uncertainty;

namespace IdfRaster.Validation;

/// <summary>How often the 90 % bounds hold published depths, and how wide they are.</summary>
internal static class BoundsFigures
{
    public static string OfMethods()
    {
        var table = new PrintedTable(MethodErrors.Minutes.Select(minutes => $"{minutes} min").Prepend("method"));
        foreach (var (method, errors) in MeasuredErrors.OfMethods())
        {
            table.Add([method.Name, .. errors.Select(error => NumberText.Fixed(100 * error, 1))]);
        }

        return Markdown.Table("The methods' own standard errors (%), which MethodErrors must hold:", table);
    }

    public static string InCanada()
    {
        var all = HiddenGauges.AllInTurn();
        (string Name, Func<CheckedDepth, bool> Has)[] parts =
            [("All", _ => true), ("East of 115° W", depth => !depth.IsInTheWest), ("West of it", depth => depth.IsInTheWest)];
        var summary = new PrintedTable(
            "gauges", "count", "held %", "under %", "over %", "width", "5 min", "60 min", "1440 min", "2 years", "10 years",
            "100 years");
        foreach (var (name, has) in parts)
        {
            List<CheckedDepth> some = [.. all.Where(has)];
            summary.Add([
                name, some.DistinctBy(depth => depth.Gauge).Count(), Held(some),
                Share(some, depth => depth.Published < depth.Low), Share(some, depth => depth.Published > depth.High),
                Width(some),
                .. new[] { 5, 60, 1440 }.Select(minutes => Held(some.FindAll(depth => depth.Duration.Minutes == minutes))),
                .. new[] { 2, 10, 100 }.Select(years => Held(some.FindAll(depth => depth.Period.Years == years)))]);
        }

        return Markdown.Table("Published depths within, under and over the bounds; then those held, in parts (%):", summary);
    }

    public static string InMexico()
    {
        var sites = Figures.Observed(Repository.Outside("mexico-checks.csv"));
        var groups = sites.ToLookup(site => site.PeriodsAt(Duration.Day).Any() ? "Border" : "Interior");
        var table = new PrintedTable("checks", "places", "depths", "held %", "width");
        foreach (var group in groups)
        {
            List<CheckedDepth> depths = [.. group.SelectMany(FromBundledRegion)];
            table.Add(group.Key, group.Count(), depths.Count, Held(depths), Width(depths));
        }

        return Markdown.Table("The bundled region's bounds:", table);
    }

    private static IEnumerable<CheckedDepth> FromBundledRegion(Accuracy.SiteDepths site)
    {
        var inputs = new RainfallInputs
        {
            Region = Repository.File("regions/mexico"),
            Durations = [.. site.Depths.Keys.Select(pair => pair.Duration)],
            ReturnPeriods = [.. site.Depths.Keys.Select(pair => pair.Period)],
        };
        var request = new PointRequest(inputs.Choices.Set(Setting.Bounds, true)) { At = new Site(site.Name, site.Position) };
        var result = PointJob.Run(request, JobContext.Quiet());
        var bounds = result.First.Bounds!;
        return result.Axes.Pairs.Select((pair, index) =>
            new CheckedDepth(site.Name!, pair.Duration, pair.Period, site.Depths[pair], bounds.Low[index], bounds.High[index]));
    }

    private static string Held(List<CheckedDepth> depths) => Share(depths, depth => depth.IsHeld);

    private static string Share(List<CheckedDepth> depths, Func<CheckedDepth, bool> counts) =>
        NumberText.Fixed(100.0 * depths.Count(counts) / depths.Count, 1);

    /// <summary>The geometric mean of the upper bound over the lower.</summary>
    private static string Width(List<CheckedDepth> depths) =>
        NumberText.Fixed(Math.Exp(depths.Average(depth => Math.Log(depth.High / depth.Low))), 2);
}
