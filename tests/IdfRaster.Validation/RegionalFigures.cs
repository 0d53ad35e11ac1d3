using IdfRaster.Frequency;
using IdfRaster.Frequency.Regional;
using IdfRaster.Gis.Storage;
using IdfRaster.Testing;
using IdfRaster.Text;

namespace IdfRaster.Validation;

/// <summary>How the ways to fit gauges do on years that they have not seen.</summary>
internal static class RegionalFigures
{
    private static readonly (string Name, FitSettings Settings)[] Ways =
    [
        ("regional, the default", new()),
        ("`--fit at-site`", new() { Pooling = Pooling.None }),
        ("`--distribution gev`", new() { Pooling = Pooling.None, Rule = FitRule.Parse("gev", null) }),
        ("`--fit station-year`", new() { Pooling = Pooling.StationYear }),
        ("`--fit station-year --distribution gev`", new() { Pooling = Pooling.StationYear, Rule = FitRule.Parse("gev", null) }),
    ];

    public static string OnUnseenYears()
    {
        var mexico = Try(SplitSample.Mexico(Repository.OutsideFolder));
        var canada = Try(SplitSample.Canada(Repository.OutsideFolder));
        var even = Array.ConvertAll(mexico, trials => trials.FindAll(trial => "02468".Contains(trial.Key[^1])));
        var table = new PrintedTable([
            "fit", "Mexico, 10 years", "Mexico, 100 years", "Mexico's even keys, 100 years", "Canada, 10 years",
            "Canada, 100 years"]);
        for (int way = 0; way < Ways.Length; way++)
        {
            table.Add([
                Ways[way].Name, Score(mexico, way, 10), Score(mexico, way, 100), Score(even, way, 100),
                Score(canada, way, 10), Score(canada, way, 100)]);
        }

        return Markdown.Table(
            $"Times exceeded, over what it should be, and in brackets the quantile loss over the default's. {Count(mexico)} "
            + $"Mexican and {Count(canada)} Canadian gauges:",
            table);
    }

    private static List<SplitSample.Trial>[] Try(SplitSample sample) =>
        Array.ConvertAll(Ways, way => sample.Trials(way.Settings));

    private static int Count(List<SplitSample.Trial>[] trials) => trials[0].DistinctBy(trial => trial.Key).Count();

    private static string Score(List<SplitSample.Trial>[] trials, int way, double years)
    {
        double loss = SplitSample.Loss(trials[way], years) / SplitSample.Loss(trials[0], years);
        return $"{NumberText.Fixed(SplitSample.Exceeded(trials[way], years), 2)} ({NumberText.Fixed(loss, 3)})";
    }
}
