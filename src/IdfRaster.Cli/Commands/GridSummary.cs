using IdfRaster.Cli.Output;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Gridding;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;
using IdfRaster.Rain;
using IdfRaster.Text;
using Words = IdfRaster.Cli.Messages.GridSummaryMessages;

namespace IdfRaster.Cli.Commands;

/// <summary>What <c>grid</c> prints.</summary>
internal static class GridSummary
{
    public static void Print(GridResult result, Terminal terminal)
    {
        terminal.Print(Words.Wrote(result.Made.Sum(surface => surface.Layers.Count), result.Folder));
        terminal.PrintFacts(Facts(result));

        terminal.Out.WriteLine();
        var surfaces = result.Made[0].Gauges is null ? IsohyetTable(result.Made) : GaugeTable(result.Made);
        surfaces.Write(terminal.Out, terminal.Voice);
        if (result.Made.Any(surface => surface.Gauges?.NearMask is not null))
        {
            terminal.Out.WriteLine();
            terminal.Print(Words.NearMask(SupportLimits.FarKilometres));
            MaskTable(result.Made).Write(terminal.Out, terminal.Voice);
        }

        if (result.Worst.Count > 0)
        {
            var surface = result.Made[result.Worst[0].Quantity];
            terminal.Out.WriteLine();
            terminal.Print(Words.Worst(surface.Label, GaugeChecks.FileName));
            WorstTable(result.Worst, surface).Write(terminal.Out, terminal.Voice);
        }

        terminal.Out.WriteLine();
        terminal.Print(NextStep(result));
    }

    private static List<(Message Label, Message Value)> Facts(GridResult result)
    {
        var first = result.Made[0];
        List<(Message Label, Message Value)> facts =
        [
            (Words.Method, Method(first.Gauges)),
            (Words.Grid, CellSize.Describe(result.Grid, result.Crs)),
            (Words.Extent, Message.Verbatim(result.Grid.Extent.ToString())),
            (Words.Factor, first.DailyFactor == 1 ? Words.NoFactor : Words.HeldFactor(Provenance.Describe(first.DailyFactors))),
        ];
        if (result.Background is { } background)
        {
            facts.Insert(1, (Words.Background, background));
        }

        if (result.Kept.Count > 0)
        {
            facts.Add((Words.Kept, Words.FromEarlierRuns(result.Kept.Select(surface => surface.File))));
        }

        return facts;
    }

    private static Message Method(GaugesRecord? gauges)
    {
        switch (gauges)
        {
            case null:
                return Words.Spline;
            case { Power: { } power }:
                return Words.InverseDistance(power);
            case { Sill: > 0 and double sill, RangeKm: { } range, Nugget: { } nugget }:
                var variogram = Words.Variogram(range, nugget / sill);
                return gauges.CovariateWindowKm is null ? Words.Kriging(variogram) : Words.KrigingWithCovariate(variogram);
            default:
                return Words.LevelKriging;
        }
    }

    private static PrintedTable GaugeTable(IEnumerable<SurfaceRecord> surfaces)
    {
        var table = new PrintedTable(
            Words.File, Words.Least, Words.Most, Words.Gauges, Words.Reach, Words.LeaveOneOutError, Words.Bias, Words.Rmse);
        foreach (var surface in surfaces)
        {
            var layer = surface.Layers[0];
            var gauges = surface.Gauges!;
            table.Add(
                layer.File, Value(layer.Min, surface), Value(layer.Max, surface), gauges.Count,
                Math.Round(surface.MaxDistanceKm, 1), Fixed(gauges.MeanAbsoluteErrorPercent, 2),
                Fixed(gauges.MeanErrorPercent, 1), Value(gauges.Rmse, surface));
        }

        return table;
    }

    private static PrintedTable MaskTable(IEnumerable<SurfaceRecord> surfaces)
    {
        var table = new PrintedTable(Words.File, Words.Gauges, Words.LeaveOneOutError, Words.Bias, Words.Rmse);
        foreach (var surface in surfaces)
        {
            var errors = surface.Gauges!.NearMask;
            table.Add(
                surface.File, errors?.Count, Fixed(errors?.MeanAbsoluteErrorPercent, 2), Fixed(errors?.MeanErrorPercent, 1),
                Value(errors?.Rmse, surface));
        }

        return table;
    }

    private static PrintedTable IsohyetTable(IEnumerable<SurfaceRecord> surfaces)
    {
        var table = new PrintedTable(
            Words.File, Words.From, Words.Field, Words.Least, Words.Most, Words.Lines, Words.Levels, Words.Reach, Words.Misfit);
        foreach (var surface in surfaces)
        {
            var layer = surface.Layers[0];
            var isohyets = surface.Isohyets!;
            table.Add(
                layer.File, surface.Inputs[0].Value, isohyets.Field, Value(layer.Min, surface), Value(layer.Max, surface),
                isohyets.Lines, isohyets.Levels, Math.Round(surface.MaxDistanceKm, 1), Fixed(isohyets.RmsMisfitMm, 2));
        }

        return table;
    }

    private static PrintedTable WorstTable(IEnumerable<GaugeCheck> checks, SurfaceRecord surface)
    {
        var table = new PrintedTable(
            Words.GaugeName, Words.Latitude, Words.Longitude, Words.AtGauge, Words.FromNeighbours, Words.Error);
        foreach (var check in checks)
        {
            table.Add(
                check.Gauge.Key, Fixed(check.Gauge.Position.Latitude, 4), Fixed(check.Gauge.Position.Longitude, 4),
                Value(check.Observed, surface), Value(check.Estimated, surface), Fixed(check.ErrorPercent, 1));
        }

        return table;
    }

    /// <summary>The command that makes maps, with the depths if the folder lacks them.</summary>
    private static Message NextStep(GridResult result)
    {
        string folder = ShellText.QuotePath(result.Folder);
        if (result.Made.All(surface => surface.Period is null))
        {
            return Words.NextWithDepths(folder);
        }

        return Words.Next(folder);
    }

    private static string? Value(double? value, SurfaceRecord surface) => Fixed(value, surface.Period is null ? 3 : 1);

    private static string? Fixed(double? value, int decimals) =>
        value is null ? null : NumberText.Fixed(Math.Round(value.Value, decimals) + 0.0, decimals);
}
