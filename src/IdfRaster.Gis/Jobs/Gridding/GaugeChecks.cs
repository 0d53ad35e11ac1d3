using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>The leave-one-out test of a station table: each gauge against what the others give at its position.</summary>
internal sealed class GaugeChecks(StationTable table, IReadOnlyList<GaugeGroup> groups, Mask? mask)
{
    public const string FileName = "leave_one_out.csv";

    private const int WorstShown = 5;

    private readonly ILookup<int, GaugeCheck> byQuantity =
        groups.SelectMany(group => group.LeaveOneOut()).ToLookup(check => check.Quantity);

    private readonly HashSet<Gauge>? nearMask = mask is null ? null : Within(Vicinity.Of(mask), table.Gauges);

    /// <summary>The gauges that disagree most with their neighbours, for one quantity: those near the mask, if any are.</summary>
    public GaugeCheck[] Worst =>
        [.. WorstFirst(MainQuantity).Where(check => check.Disagreement > 1e-3 && IsOfArea(check.Gauge)).Take(WorstShown)];

    /// <summary>The return period nearest 10 years, which Chen's formula rests on, or R where there is none.</summary>
    private int MainQuantity =>
        table.Quantities.Index().MinBy(quantity => Math.Abs(Math.Log((quantity.Item.Period?.Years ?? 1e9) / 10))).Index;

    /// <summary>The record with a quantity's errors filled in.</summary>
    public GaugesRecord AddErrors(GaugesRecord record, int quantity)
    {
        var period = table.Quantities[quantity].Period;
        if (period is not null && table.SamplingError(period.Value) is { } sampling)
        {
            record = record with { SamplingErrorPercent = Math.Round(100 * sampling, 3) };
        }

        GaugeCheck[] checks = [.. byQuantity[quantity]];
        if (checks.Length == 0)
        {
            return record;
        }

        int withinInterval = checks.Count(check => check.Disagreement <= 1.96 * check.RelativeError);
        bool hasErrors = checks[0].RelativeError > 0;
        bool isRBesideDepths = table.Quantities[quantity] == GaugeQuantity.R && quantity != MainQuantity;
        var all = ErrorsOf(checks);
        return record with
        {
            MeanAbsoluteErrorPercent = all.MeanAbsoluteErrorPercent,
            MeanErrorPercent = all.MeanErrorPercent,
            Rmse = all.Rmse,
            LogErrorPercent = Math.Round(100 * Math.Sqrt(checks.Average(check => check.LogError * check.LogError)), 3),
            CorrelationWithDepths = isRBesideDepths ? RegionErrors.CorrelationOf(checks, byQuantity[MainQuantity]) : null,
            NearMask = nearMask is null ? null : ErrorsOf(Array.FindAll(checks, check => nearMask.Contains(check.Gauge))),
            WithinIntervalPercent = hasErrors ? Math.Round(100.0 * withinInterval / checks.Length, 1) : null,
        };
    }

    /// <summary>Warns of too few gauges, and of doubtful ones.</summary>
    public void Report(WarningLog warnings)
    {
        foreach (var group in groups)
        {
            GaugeWarnings.CheckFit(group, Array.ConvertAll(group.Quantities, quantity => table.Quantities[quantity]), warnings);
        }

        foreach (var (quantity, kind) in table.Quantities.Index())
        {
            if (quantity == MainQuantity || !kind.IsDepth)
            {
                GaugeWarnings.CheckAgreement(byQuantity[quantity], kind, warnings);
            }
        }
    }

    public void Write(string path)
    {
        var result = new ResultTable("station", "lat", "lon", "grid", "observed", "estimated", "error_percent", "standard_error");
        foreach (var (quantity, kind) in table.Quantities.Index())
        {
            int decimals = kind.IsDepth ? 2 : 4;
            foreach (var check in WorstFirst(quantity))
            {
                var position = check.Gauge.Position;
                result.Add(
                    check.Gauge.Key, Math.Round(position.Latitude, 6), Math.Round(position.Longitude, 6), kind.Label,
                    Math.Round(check.Observed, decimals), Math.Round(check.Estimated, decimals),
                    Math.Round(check.ErrorPercent, 2) + 0.0, Math.Round(check.Estimated * check.RelativeError, decimals));
            }
        }

        using var stream = StagedFile.Create(path);
        result.WriteCsv(stream);
    }

    private static HashSet<Gauge> Within(Vicinity vicinity, IEnumerable<Gauge> gauges) =>
        [.. gauges.Where(gauge => vicinity.Contains(gauge.Position))];

    private static GaugeErrors ErrorsOf(GaugeCheck[] checks) => checks.Length == 0 ? new(0, null, null, null) : new(
        checks.Length,
        Math.Round(checks.Average(check => Math.Abs(check.ErrorPercent)), 3),
        Math.Round(checks.Average(check => check.ErrorPercent), 3) + 0.0,
        Math.Round(Math.Sqrt(checks.Average(check => Math.Pow(check.Estimated - check.Observed, 2))), 4));

    private bool IsOfArea(Gauge gauge) => nearMask is not { Count: > 0 } || nearMask.Contains(gauge);

    private IEnumerable<GaugeCheck> WorstFirst(int quantity) =>
        byQuantity[quantity].OrderByDescending(check => check.Disagreement);
}
