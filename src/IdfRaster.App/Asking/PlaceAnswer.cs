using IdfRaster.App.Messages;
using IdfRaster.Gis;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Points;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;

namespace IdfRaster.App.Asking;

/// <summary>A place's or a basin's results as the page shows them. Page/ask/answer.js gives the same shape.</summary>
internal static class PlaceAnswer
{
    /// <summary>A basin's outline is drawn to this share of its width.</summary>
    private const double OutlineDetail = 0.0005;

    /// <summary>The figure comes with its own caption and axes, so that the page has nothing to match up.</summary>
    public static object Of(Subject subject, Voice voice)
    {
        // A click must be quick, so it is answered from the inputs that are open already.
        var result = subject.Site is null ? subject.Tabulate() : subject.Region.Points.At(subject.Site, subject.Axes);
        var site = result.First.Site;
        var position = site.Position!.Value;
        var cautions = subject.Region.CautionsAt(position, subject.Context.Warnings.All.Union(result.Warnings))
            .Prepend(subject.Region.Holds(position) ? null : AskMessages.OutsideArea);
        var origin = result.Provenance.Origin.Append(subject.Site?.Origin);
        return new
        {
            Name = site.Place ?? position.ToString(),
            position.Latitude,
            position.Longitude,
            Outline = result.Basin is { } basin ? OutlineOf(basin) : [],
            Detail = DetailOf(result).In(voice),
            Quantity = Names.Of(subject.Layer.Quantity),
            subject.Layer.Unit,
            Caption = subject.Region.CaptionOf(subject.Layer).In(voice),
            Reduction = result.ReductionAccount?.In(voice) ?? "",
            Durations = result.Axes.Durations.Select(AxisValue.Of),
            Periods = result.Axes.Periods.Select(period => AxisValue.Of(period, voice)),
            Values = ValuesOf(result, subject.Layer),
            Namesakes = subject.Namesakes is { } others ? ShownQuestion.Of(others, voice) : null,
            Cautions = cautions.OfType<Message>().Select(caution => caution.In(voice)),
            GaugeKeys = result.First.NearestGauges.Select(near => near.Gauge.Key),
            Gauges = NearestGauges.Lines(result.First.NearestGauges).Skip(1).Select(line => line.In(voice)),
            Origin = origin.OfType<Message>().Select(line => line.In(voice)),
        };
    }

    private static Message DetailOf(PointResult result)
    {
        var site = result.First.Site;
        var position = site.Place is null ? null : Message.Verbatim($"{site.Position}");
        var r = Message.Verbatim($"R = {NumberText.Format(result.First.Curves.R, 3)}");
        return Message.Join(" · ", [result.Basin is null ? position : site.Origin, r]);
    }

    private static IEnumerable<object> ValuesOf(PointResult result, RainLayer layer)
    {
        var site = result.First;
        double InUnit(Duration duration, double depth) => layer.Quantity == Quantity.Depth ? depth : duration.IntensityOf(depth);
        return result.Axes.Pairs.Select((pair, index) => new
        {
            pair.Duration.Minutes,
            pair.Period.Years,
            Value = InUnit(pair.Duration, site.Depths[index]),
            Low = InUnit(pair.Duration, site.Bounds!.Low[index]),
            High = InUnit(pair.Duration, site.Bounds.High[index]),
            Factor = result.Reduction.At(pair.Duration),
            IsChosen = pair == (layer.Duration, layer.Period),
        });
    }

    private static IEnumerable<object> OutlineOf(Basin basin) =>
        from ring in Shapes.Paths(Area.Simplified(basin.Shape, OutlineDetail * basin.Shape.EnvelopeInternal.MaxExtent))
        select ring.X.Zip(ring.Y, (longitude, latitude) => new { latitude, longitude });
}
