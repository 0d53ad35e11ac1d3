using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Studies.Points;
using IdfRaster.Text;

namespace IdfRaster.App.Asking;

/// <summary>A place's results as the page shows them. Page/ask/answer.js gives the same shape.</summary>
internal static class PlaceAnswer
{
    /// <param name="result">That of one site, with bounds.</param>
    /// <param name="ofPlace">The warnings that finding the place raised.</param>
    /// <param name="voice">The page's.</param>
    public static object Of(PointResult result, IEnumerable<Warning> ofPlace, Voice voice)
    {
        var site = result.First;
        var position = site.Site.Position!.Value;
        object[] Values(Func<Duration, double, double> inUnit) =>
        [
            .. result.Axes.Pairs.Select((pair, index) => new
            {
                pair.Duration.Minutes,
                pair.Period.Years,
                Value = inUnit(pair.Duration, site.Depths[index]),
                Low = inUnit(pair.Duration, site.Bounds!.Low[index]),
                High = inUnit(pair.Duration, site.Bounds.High[index]),
            }),
        ];

        return new
        {
            Name = site.Site.Place ?? position.ToString(),
            position.Latitude,
            position.Longitude,
            Detail = (site.Site.Place is null ? "" : $"{position} · ") + $"R = {NumberText.Format(site.Curves.R, 3)}",
            Values = new
            {
                Depth = Values((_, depth) => depth),
                Intensity = Values((duration, depth) => duration.IntensityOf(depth)),
            },
            Cautions = ofPlace.Concat(result.Warnings).Select(warning => warning.Text.In(voice)),
            GaugeKeys = site.NearestGauges.Select(near => near.Gauge.Key),
            Gauges = NearestGauges.Lines(site.NearestGauges).Skip(1).Select(line => line.In(voice)),
            Origin = result.Provenance.Origin.Append(site.Site.Origin).OfType<Message>().Select(line => line.In(voice)),
        };
    }
}
