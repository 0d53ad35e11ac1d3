using IdfRaster.Gis.Gauges;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>What is doubtful about a set of gauges. None is left out for it: that is the hydrologist's choice.</summary>
internal static class GaugeWarnings
{
    public const string FewForLongRainCode = "long-rain-gauges-few";

    /// <summary>A gauge is stranded when the nearest other is so many km away, and so many usual spacings.</summary>
    private const double StrandedKilometres = 500;
    private const double StrandedSpacings = 20;

    public static void CheckPositions(IReadOnlyList<Gauge> gauges, GaugeNetwork network, WarningLog warnings)
    {
        var atNode = gauges.Index().ToLookup(gauge => network.NodeOfGauge[gauge.Index], gauge => gauge.Item);
        WarnOfShared([.. atNode.Where(same => same.Count() > 1)], warnings);

        double far = Math.Max(StrandedKilometres, StrandedSpacings * network.Spacing);
        var alone = network.Gaps.Index().Where(gap => gap.Item > far).SelectMany(gap => atNode[gap.Index]);
        var stranded = Misplaced(StationFindingKinds.Stranded, alone);
        warnings.Add(stranded, GridGaugeMessages.Stranded(far, stranded.Length, stranded.Select(KeyAndPosition)));

        var inGroups = network.Clusters(far).Skip(1).Where(cluster => cluster.Count > 1)
            .SelectMany(cluster => cluster.Order()).SelectMany(node => atNode[node]);
        var apart = Misplaced(StationFindingKinds.Apart, inGroups);
        warnings.Add(apart, GridGaugeMessages.GroupStranded(far, apart.Length, apart.Select(KeyAndPosition)));
    }

    public static void CheckFit(GaugeGroup group, GaugeQuantity[] quantities, WarningLog warnings)
    {
        int places = group.Surface.Network.Nodes.Length;
        if (places >= VariogramFit.EnoughNodes)
        {
            return;
        }

        if (quantities.Contains(GaugeQuantity.TenDayRatio))
        {
            warnings.Add(FewForLongRainCode, GridGaugeMessages.FewForLongRain(places, VariogramFit.EnoughNodes));
        }

        if (quantities.Except([GaugeQuantity.TenDayRatio]).Select(NameOf).ToList() is [_, ..] names)
        {
            warnings.Add("gauges-few", places == 1
                ? GridGaugeMessages.OnePlace(names)
                : GridGaugeMessages.FewPlaces(names, places, VariogramFit.EnoughNodes));
        }
    }

    /// <param name="checks">Those of one quantity.</param>
    /// <param name="quantity">That quantity.</param>
    /// <param name="warnings">Takes the warning.</param>
    public static void CheckAgreement(IEnumerable<GaugeCheck> checks, GaugeQuantity quantity, WarningLog warnings)
    {
        Message Figures(GaugeCheck check) => quantity.Period is { } years
            ? StationFindingMessages.DepthAgainstOthers(years, check.Observed, check.Estimated)
            : StationFindingMessages.RatioAgainstOthers(NameOf(quantity), check.Observed, check.Estimated);
        GaugeFinding[] odd =
        [
            .. from check in checks
               where check.Disagreement > Math.Log(2)
               orderby check.Disagreement descending
               select StationFindingKinds.Disagree.At(check.Gauge, Figures(check)),
        ];
        var keys = odd.Select(gauge => gauge.Key);
        warnings.Add(odd, GridGaugeMessages.Disagree(NameOf(quantity), odd.Length, keys, GaugeChecks.FileName));
    }

    private static Message NameOf(GaugeQuantity quantity) => quantity == GaugeQuantity.TenDayRatio
        ? GridGaugeMessages.TenDayRatio
        : Message.Verbatim(quantity == GaugeQuantity.R ? "R" : quantity.Label);

    private static void WarnOfShared(IEnumerable<Gauge>[] places, WarningLog warnings)
    {
        GaugeFinding[] shared =
        [
            .. from place in places
               from gauge in place
               let others = place.Where(other => other != gauge).Select(other => other.Key)
               select StationFindingKinds.Coincide.At(gauge, StationFindingMessages.Beside(others)),
        ];
        var named = places.Select(
            place => GridGaugeMessages.Together(place.SkipLast(1).Select(gauge => gauge.Key), place.Last().Key));
        warnings.Add(shared, GridGaugeMessages.Coincide(1000 * GaugeNetwork.SamePlace, places.Length, named), places.Length);
    }

    private static GaugeFinding[] Misplaced(FindingKind kind, IEnumerable<Gauge> gauges) =>
        [.. gauges.Select(gauge => kind.At(gauge, StationFindingMessages.At(gauge.Position)))];

    private static string KeyAndPosition(GaugeFinding gauge) => $"{gauge.Key} ({gauge.Position})";
}
