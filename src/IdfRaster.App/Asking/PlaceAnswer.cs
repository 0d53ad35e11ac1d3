using IdfRaster.App.Messages;
using IdfRaster.Gis;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Points;
using IdfRaster.Text;

namespace IdfRaster.App.Asking;

/// <summary>A place's results as the page shows them. Page/ask/answer.js gives the same shape.</summary>
internal static class PlaceAnswer
{
    public static object Of(OpenRegion region, RainLayer layer, PlaceChoice place, Voice voice)
    {
        var ofPlace = new WarningLog();
        var (site, namesakes) = SiteFinder.Read(place.At ?? "", SiteFinder.WithRain(region.Inputs), ofPlace);
        var result = region.Points.At(site, region.AxesWith(layer));
        ofPlace.Add("outside-area", AskMessages.OutsideArea, region.Holds(site.Position!.Value) ? 0 : 1);
        return Describe(result with { Warnings = [.. ofPlace.All, .. result.Warnings] }, layer, namesakes, voice);
    }

    /// <summary>The figure comes with its own caption and axes, so that the page has nothing to match up.</summary>
    private static object Describe(PointResult result, RainLayer layer, PlaceQuestion? namesakes, Voice voice)
    {
        var site = result.First;
        var position = site.Site.Position!.Value;
        double InUnit(Duration duration, double depth) => layer.Quantity == Quantity.Depth ? depth : duration.IntensityOf(depth);
        var values = result.Axes.Pairs.Select((pair, index) => new
        {
            pair.Duration.Minutes,
            pair.Period.Years,
            Value = InUnit(pair.Duration, site.Depths[index]),
            Low = InUnit(pair.Duration, site.Bounds!.Low[index]),
            High = InUnit(pair.Duration, site.Bounds.High[index]),
            IsChosen = pair == (layer.Duration, layer.Period),
        });

        return new
        {
            Name = site.Site.Place ?? position.ToString(),
            position.Latitude,
            position.Longitude,
            Detail = (site.Site.Place is null ? "" : $"{position} · ") + $"R = {NumberText.Format(site.Curves.R, 3)}",
            Quantity = Names.Of(layer.Quantity),
            layer.Unit,
            Caption = OpenRegion.CaptionOf(layer).In(voice),
            Durations = result.Axes.Durations.Select(AxisValue.Of),
            Periods = result.Axes.Periods.Select(period => AxisValue.Of(period, voice)),
            Values = values,
            Namesakes = namesakes is null ? null : ShownQuestion.Of(namesakes, voice),
            Cautions = result.Warnings.Select(warning => warning.Text.In(voice)),
            GaugeKeys = site.NearestGauges.Select(near => near.Gauge.Key),
            Gauges = NearestGauges.Lines(site.NearestGauges).Skip(1).Select(line => line.In(voice)),
            Origin = result.Provenance.Origin.Append(site.Site.Origin).OfType<Message>().Select(line => line.In(voice)),
        };
    }
}
