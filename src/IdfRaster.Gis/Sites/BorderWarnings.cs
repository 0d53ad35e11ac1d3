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
        Rainfall rainfall, IReadOnlyList<Site> sites, IReadOnlyList<IdfCurves> curves, IdfAxes axes, Batches batches)
    {
        if (rainfall.RFields is not [ZoneField { BlendKilometres: 0 } zones, ..])
        {
            return;
        }

        // The step is greatest in the rarest rain, and it is the hour that R sets.
        var duration = axes.Durations.MinBy(asked => Math.Abs(Math.Log(asked.Minutes / Duration.Hour.Minutes)));
        var borders = new ZoneBorders(zones, sites.Select(site => site.Position!.Value));
        void Find(List<Message> found, int start, int end)
        {
            found.Clear();
            var some = Enumerable.Range(start, end - start);
            var beside = some.Select(site => borders.Beside(sites[site].Position!.Value).ToList()).ToList();
            float[][] values = ReadR(rainfall, [.. beside.SelectMany(sides => sides.Select(side => side.Position))]);
            int first = 0;
            for (int site = start; site < end; site++)
            {
                var sides = beside[site - start];
                foreach (var (index, side) in sides.Index())
                {
                    var own = curves[site];
                    if (WithR(own, values, first + index) is { } other && Math.Abs(other.R - own.R) > 1e-4)
                    {
                        Warn(found, sites[site], side.Kilometres, own, other, (duration, axes.Periods[^1]));
                        break;
                    }
                }

                first += sides.Count;
            }
        }

        int count = 0;
        void Deliver(List<Message> found)
        {
            foreach (var message in found.Take(MostListed - count))
            {
                rainfall.Warnings.Add(Code, message);
            }

            count += found.Count;
        }

        (batches with { Size = Math.Min(batches.Size, SitesAtOnce) }).Run<List<Message>>(sites.Count, () => [], Find, Deliver);
        int unlisted = count - MostListed;
        rainfall.Warnings.Add(UnlistedCode, SiteMessages.UnlistedNearZoneBorder(unlisted, MostListed), unlisted);
    }

    private static float[][] ReadR(Rainfall rainfall, Position[] positions)
    {
        var samples = new Samples(positions);
        float[][] values = [.. rainfall.RFields.Select(_ => new float[positions.Length])];
        foreach (var (field, column) in rainfall.RFields.Zip(values))
        {
            field.Read(samples, column, new Quality[positions.Length]);
        }

        return values;
    }

    /// <summary>A site's own 24-hour depths with the R of another position. Null where no zone covers it.</summary>
    private static IdfCurves? WithR(IdfCurves curves, float[][] values, int sample)
    {
        if (float.IsNaN(values[0][sample]))
        {
            return null;
        }

        var daily = curves.Rain.Inputs.Take(curves.Model.Layout.Daily.Count).Select(depth => depth.Value);
        return new IdfCurves(
            curves.Model, [.. daily, .. values.Select(column => column[sample])], Quality.Good, new WarningLog());
    }

    private static void Warn(
        List<Message> found, Site site, double kilometres, IdfCurves own, IdfCurves other,
        (Duration Duration, ReturnPeriod Period) pair)
    {
        double depth = own.Evaluate(pair.Duration, pair.Period);
        double otherDepth = other.Evaluate(pair.Duration, pair.Period);
        if (Math.Abs(otherDepth - depth) >= 0.05)
        {
            found.Add(SiteMessages.NearZoneBorder(
                site.Label, kilometres, other.R, own.R, pair.Duration, pair.Period, otherDepth, depth));
        }
    }
}
