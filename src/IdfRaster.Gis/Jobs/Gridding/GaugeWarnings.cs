using IdfRaster.Gis.Gauges;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>What is doubtful about a set of gauges. None is left out for it: that is the hydrologist's choice.</summary>
internal static class GaugeWarnings
{
    /// <summary>A gauge is stranded when the nearest other is so many km away, and so many usual spacings.</summary>
    private const double StrandedKilometres = 500;
    private const double StrandedSpacings = 20;

    public static void CheckPositions(IReadOnlyList<Gauge> gauges, GaugeNetwork network, WarningLog warnings)
    {
        var atNode = gauges.Index().ToLookup(gauge => network.NodeOfGauge[gauge.Index], gauge => gauge.Item);
        Message[] shared = [.. atNode.Where(same => same.Count() > 1)
            .Select(same => GridGaugeMessages.Together(same.SkipLast(1).Select(gauge => gauge.Key), same.Last().Key))];
        warnings.Add(
            "gauges-coincide", GridGaugeMessages.Coincide(1000 * GaugeNetwork.SamePlace, shared.Length, shared), shared.Length);

        double far = Math.Max(StrandedKilometres, StrandedSpacings * network.Spacing);
        string[] stranded = [.. network.Gaps.Index().Where(gap => gap.Item > far)
            .SelectMany(gap => atNode[gap.Index]).Select(gauge => $"{gauge.Key} ({gauge.Position})")];
        warnings.Add("gauges-stranded", GridGaugeMessages.Stranded(far, stranded.Length, stranded), stranded.Length);

        string[] apart = [.. network.Clusters(far).Skip(1).Where(cluster => cluster.Count > 1)
            .SelectMany(cluster => cluster.Order()).SelectMany(node => atNode[node])
            .Select(gauge => $"{gauge.Key} ({gauge.Position})")];
        warnings.Add("gauges-apart", GridGaugeMessages.GroupStranded(far, apart.Length, apart), apart.Length);
    }

    public static void CheckFit(GaugeGroup group, IEnumerable<string> quantities, WarningLog warnings)
    {
        int places = group.Surface.Network.Nodes.Length;
        if (places < VariogramFit.EnoughNodes)
        {
            warnings.Add("gauges-few", places == 1
                ? GridGaugeMessages.OnePlace(quantities)
                : GridGaugeMessages.FewPlaces(quantities, places, VariogramFit.EnoughNodes));
        }
    }

    public static void CheckAgreement(IEnumerable<GaugeCheck> checks, string quantity, WarningLog warnings)
    {
        string[] odd = [.. checks.Where(check => check.Disagreement > Math.Log(2))
            .OrderByDescending(check => check.Disagreement).Select(check => check.Gauge.Key)];
        warnings.Add("gauges-disagree", GridGaugeMessages.Disagree(quantity, odd.Length, odd, GaugeChecks.FileName), odd.Length);
    }
}
