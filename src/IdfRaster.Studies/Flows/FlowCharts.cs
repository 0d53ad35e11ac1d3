using IdfRaster.Flows;
using IdfRaster.Gis.Jobs.Flows;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Charts;

namespace IdfRaster.Studies.Flows;

/// <summary>The plots of the <c>flows</c> commands.</summary>
internal static class FlowCharts
{
    /// <summary>A legend of more gauges than this would hide them.</summary>
    private const int MostNamed = 7;

    /// <summary>The model's three steps, side by side: each gauge's curve, a2 against a1, and a1 against the trait.</summary>
    public static void SaveModel(RegionalFlowResult result, Language language, OutputFile file)
    {
        var (model, basins) = result;
        var trait = model.ChosenFit();
        using var chart = new Chart(FlowLabels.ModelTitle.In(language))
        {
            Subtitle =
                $"f(n) = a1 ln n + a2;  {FlowReport.Equation("a2", model.A2FromA1, "a1")};  "
                + $"{FlowReport.Equation("a1", trait.A1, trait.Name)}",
            Footer = FlowLabels.ModelCredit.In(language),
            Width = 1320,
            PanelHeight = 420,
            Columns = 3,
        };
        var curves = chart.AddPanel(FlowLabels.DurationAxis.In(language), FlowLabels.FactorAxis.In(language));
        var regional = chart.AddPanel("a1", "a2");
        var byTrait = chart.AddPanel(trait.Name, "a1");
        double[] slopes = [basins.Min(basin => basin.Curve.Slope), basins.Max(basin => basin.Curve.Slope)];
        regional.AddLine(slopes.Select(a1 => (a1, model.A2FromA1.At(a1))), Chart.Colours.Count - 1);
        byTrait.AddLine([(trait.Min, trait.A1.At(trait.Min)), (trait.Max, trait.A1.At(trait.Max))], Chart.Colours.Count - 1);
        foreach (var (series, basin) in basins.Index())
        {
            var days = Enumerable.Range(0, 51).Select(step => 1 + ((model.LongestDays - 1) * step / 50));
            curves.AddLine(days.Select(n => (n, basin.Curve.At(Math.Log(n)))), series);
            curves.AddPoints(basin.Factors, series);
            regional.AddPoints(
                [(basin.Curve.Slope, basin.Curve.Intercept)], series, basins.Count <= MostNamed ? basin.Gauge : null);
            byTrait.AddPoints([(basin.Traits[trait.Name], basin.Curve.Slope)], series);
        }

        chart.Save(file);
    }

    public static void SaveHydrograph(DesignFlood flood, Language language, OutputFile file)
    {
        using var chart = new Chart(FlowLabels.HydrographTitle.In(language))
        {
            Subtitle = FlowLabels.PeakAndVolume(flood.Peak, flood.VolumeInCubicHectometres).In(language),
            Footer = FlowLabels.HydrographCredit.In(language),
        };
        var panel = chart.AddPanel(FlowLabels.DayAxis.In(language), FlowLabels.FlowAxis.In(language));
        panel.AddBars(flood.Hydrograph.Select((mean, index) => (index + 0.5, index + 1.5, mean)), 0);
        int every = 1 + (flood.Hydrograph.Length / 20);
        panel.MarkX(
            Enumerable.Range(1, flood.Hydrograph.Length).Where(day => day % every == 0).Select(day => ((double)day, $"{day}")));
        chart.Save(file);
    }
}
