using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Gis.Sites;

/// <summary>
/// Where zones are not blended, R steps at their borders. A site near one is told what the other side would give.
/// </summary>
internal static class BorderWarnings
{
    public const string Code = "near-zone-border";

    /// <summary>That of the one warning that counts the sites past <see cref="MostListed"/>.</summary>
    public const string UnlistedCode = "more-near-zone-border";

    public const int MostListed = 10_000;

    /// <summary>Sites are taken so many at a time, since each may have hundreds of edges near it.</summary>
    private const int SitesAtOnce = 2000;

    public static void Add(
        Rainfall rainfall, IReadOnlyList<Site> sites, IEnumerable<IdfCurves> curves, IdfAxes axes, CancellationToken cancellation)
    {
        if (rainfall.RFields is not [ZoneField { BlendKilometres: 0 } zones, ..])
        {
            return;
        }

        // The step is greatest in the rarest rain, and it is the hour that R sets.
        var duration = axes.Durations.MinBy(asked => Math.Abs(Math.Log(asked.Minutes / Duration.Hour.Minutes)));
        var period = axes.Periods[^1];
        var borders = new ZoneBorders(zones, sites.Select(site => site.Position!.Value));
        var steps = sites.Zip(curves).Chunk(SitesAtOnce).SelectMany(some => NearestSteps(rainfall, borders, some, cancellation));
        int count = 0;
        foreach (var (site, kilometres, own, other) in steps)
        {
            double depth = own.Evaluate(duration, period);
            double otherDepth = other.Evaluate(duration, period);
            if (Math.Abs(otherDepth - depth) >= 0.05 && ++count <= MostListed)
            {
                rainfall.Warnings.Add(
                    Code,
                    SiteMessages.NearZoneBorder(site.Label, kilometres, other.R, own.R, duration, period, otherDepth, depth));
            }
        }

        int unlisted = count - MostListed;
        rainfall.Warnings.Add(UnlistedCode, SiteMessages.UnlistedNearZoneBorder(unlisted, MostListed), unlisted);
    }

    /// <summary>For each site that has one, the nearest border across which R differs, and the curves with that R.</summary>
    private static IEnumerable<(Site Site, double Kilometres, IdfCurves Own, IdfCurves Other)> NearestSteps(
        Rainfall rainfall, ZoneBorders borders, (Site Site, IdfCurves Curves)[] sites, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var beside = Array.ConvertAll(sites, one => borders.Beside(one.Site.Position!.Value).ToArray());
        Site[] across = [.. beside.SelectMany(sides => sides.Select(side => side.Position))];
        var values = new SiteValues(rainfall.RFields, across, null, cancellation);
        int first = 0;
        foreach (var ((site, own), sides) in sites.Zip(beside))
        {
            foreach (var (index, side) in sides.Index())
            {
                if (WithR(own, values.At(first + index)) is { } other && Math.Abs(other.R - own.R) > 1e-4)
                {
                    yield return (site, side.Kilometres, own, other);
                    break;
                }
            }

            first += sides.Length;
        }
    }

    /// <summary>A site's own inputs with the R of another position. Null where no zone covers it.</summary>
    private static IdfCurves? WithR(IdfCurves curves, float[] valuesOfR)
    {
        if (float.IsNaN(valuesOfR[0]))
        {
            return null;
        }

        double[] inputs = [.. curves.Rain.Inputs.Select(input => input.Value)];
        valuesOfR.Select(value => (double)value).ToArray().CopyTo(inputs, curves.Model.Layout.Daily.Count);
        return new IdfCurves(curves.Model, inputs, Quality.Good, new WarningLog());
    }
}
