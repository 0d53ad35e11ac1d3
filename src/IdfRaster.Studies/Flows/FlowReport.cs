using IdfRaster.Flows;
using IdfRaster.Gis.Flows;
using IdfRaster.Gis.Jobs.Flows;
using IdfRaster.Gis.Storage;
using IdfRaster.Text;

namespace IdfRaster.Studies.Flows;

/// <summary>The tables of the <c>flows</c> commands.</summary>
internal static class FlowReport
{
    /// <summary>A row for each duration and a column for each gauge, as <c>flows regional</c> reads it.</summary>
    public static FlowTable Factors(FlowFactorsResult result)
    {
        var gauges = result.Gauges.Select(gauge => (gauge.Gauge, Message.Verbatim(gauge.Gauge)));
        var table = new FlowTable([(BasinTables.DaysHeading, FlowLabels.DurationColumn), .. gauges]);
        for (int days = 1; days <= result.Days; days++)
        {
            table.Add([days, .. result.Gauges.Select(gauge => RoundedFactor(gauge.Factors[days - 1]))]);
        }

        return table;
    }

    public static void WriteModel(RegionalFlowModel model, TextWriter writer, Voice voice)
    {
        var gauges = new PrintedTable(FlowLabels.GaugeColumn, "a1", "a2", "r2");
        foreach (var gauge in model.Gauges)
        {
            gauges.Add(
                gauge.Station, NumberText.Fixed(gauge.A1, 4), NumberText.Fixed(gauge.A2, 4), NumberText.Fixed(gauge.R2, 4));
        }

        var traits = new PrintedTable(FlowLabels.TraitColumn, "r2", FlowLabels.LeaveOneOutColumn);
        foreach (var trait in model.Traits)
        {
            string? error = trait.LeaveOneOutErrorPct is { } percent ? NumberText.Fixed(percent, 1) : null;
            traits.Add(trait.Name, NumberText.Fixed(trait.A1.R2, 4), error);
        }

        string a2 = Equation("a2", model.A2FromA1, "a1");
        string a1 = Equation("a1", model.ChosenFit().A1, model.Trait);
        writer.WriteLine(FlowLabels.AtEachGauge.In(voice));
        gauges.Write(writer, voice);
        writer.WriteLine();
        writer.WriteLine(FlowLabels.OverTheRegion(a2, a1).In(voice));
        writer.WriteLine();
        traits.Write(writer, voice);
    }

    public static Message Summary(DesignFlood flood) =>
        FlowLabels.FloodSummary(flood.A1, flood.A2, flood.VolumeInCubicHectometres);

    public static FlowTable Flood(DesignFlood flood)
    {
        var table = new FlowTable(
            ("duration_days", FlowLabels.DurationColumn),
            ("factor", FlowLabels.FactorColumn),
            ("mean_flow_m3_s", FlowLabels.MeanFlowColumn),
            ("day", FlowLabels.DayColumn),
            ("hydrograph_m3_s", FlowLabels.HydrographColumn));
        foreach (var (index, factor) in flood.Factors.Index())
        {
            int day = index + 1;
            table.Add(
                day, RoundedFactor(factor), Math.Round(flood.MeanFlows[index], 4), day, Math.Round(flood.Hydrograph[index], 4));
        }

        return table;
    }

    public static string Equation(string y, Line line, string x) => FormattableString.Invariant(
        $"{y} = {line.Slope:G4} {x} {(line.Intercept < 0 ? '-' : '+')} {Math.Abs(line.Intercept):G4} (r² = {line.R2:F4})");

    private static double? RoundedFactor(double? factor) => factor is { } known ? Math.Round(known, 6) : null;
}
