using IdfRaster.Gis.Layers;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Inputs;

/// <summary>Warns of answers that lie far from the gauges, or far beyond their records.</summary>
internal static class SupportWarnings
{
    public const string BeyondCode = "beyond-records";

    public static void AddForSites(
        GaugeSupport? support, IReadOnlyList<Site> sites, IReadOnlyList<ReturnPeriod> periods, WarningLog warnings)
    {
        if (support is null)
        {
            return;
        }

        int unplaced = sites.Count(site => site.Position is null);
        warnings.Add("setting-unused", SupportWarningMessages.GaugesWithoutPosition, unplaced);
        (Site Site, double Kilometres)[] far =
        [
            .. from site in sites
               from nearest in GaugeSupport.Near(support, site.Position).Take(1)
               where nearest.Kilometres > SupportLimits.FarKilometres
               select (site, nearest.Kilometres),
        ];
        var named = far.Select(one => SupportWarningMessages.SiteAway(one.Site.Label, one.Kilometres));
        warnings.Add(QualityTally.FarCode, SupportWarningMessages.SitesFar(SupportLimits.FarKilometres, named), far.Length);
        AddOfRecords(support, sites, periods, warnings);
    }

    /// <summary>Each site is judged by the records of its own nearest gauges.</summary>
    public static void AddOfRecords(
        GaugeSupport? support, IReadOnlyList<Site> sites, IReadOnlyList<ReturnPeriod> periods, WarningLog warnings)
    {
        var longest = periods.MaxBy(period => period.Years);
        (Site Site, double Years)[] brief =
        [
            .. from site in sites
               let years = GaugeSupport.RecordOf(GaugeSupport.Near(support, site.Position).Select(near => near.Gauge))
               where SupportLimits.IsBeyond(longest, years)
               select (site, years!.Value),
        ];
        var named = brief.Select(one => SupportWarningMessages.SiteRecord(one.Site.Label, one.Years));
        warnings.Add(
            BeyondCode, SupportWarningMessages.BeyondAtSites(longest, SupportLimits.RecordMultiple, named), brief.Length);
    }

    /// <summary>A map is judged by the gauges in or near it. Its far cells are counted with the other flags.</summary>
    /// <param name="rainfall">The inputs.</param>
    /// <param name="footprint">The map's extent, in WGS 84 degrees.</param>
    /// <param name="mask">Its mask, if any.</param>
    /// <param name="periods">Its return periods.</param>
    public static void AddForMap(Rainfall rainfall, Extent footprint, Mask? mask, IReadOnlyList<ReturnPeriod> periods)
    {
        if (rainfall.Support is not { } support)
        {
            return;
        }

        Vicinity[] areas = mask is null ? [Vicinity.Of(footprint)] : [Vicinity.Of(footprint), Vicinity.Of(mask)];
        double? years = GaugeSupport.RecordOf(support.Gauges.Where(gauge => areas.All(area => area.Contains(gauge.Position))));
        double[] beyond = [.. periods.Where(period => SupportLimits.IsBeyond(period, years)).Select(period => period.Years)];
        rainfall.Warnings.Add(
            BeyondCode, SupportWarningMessages.BeyondOnMap(beyond, SupportLimits.RecordMultiple, years ?? 0), beyond.Length);
    }
}
