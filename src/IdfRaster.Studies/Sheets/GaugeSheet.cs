using IdfRaster.Arithmetic;
using IdfRaster.Gis.Gdal;
using IdfRaster.Rain;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Styles;
using IdfRaster.Surfaces;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>The gauges by years of record, over the distance to the nearest, which shows where they are lacking.</summary>
internal sealed class GaugeSheet(AtlasPlan plan, MapBase map, GaugeSupport gauges)
{
    /// <summary>The distance is found at every so many pixels, and runs straight between them.</summary>
    private const int Stride = 6;

    private static readonly double[] Kilometres = [10, 25, SupportLimits.FarKilometres];

    private int NodesAcross => (map.View.Pixels.Width / Stride) + 2;

    public void Draw(SKCanvas canvas)
    {
        var language = plan.Language;
        var legend = Legend.Of(
            SheetMessages.NearestGauge.In(language), "km", Kilometres, new Interval(0, Kilometres[^1]), Ramp.Remoteness);
        double[] nodes = Distances();
        double[] shares = map.Image.Draw(canvas, (column, row) => Between(nodes, column, row), legend);
        using var overlay = new MapOverlay(plan, map, GaugeStyle.ByYears);
        canvas.DrawPicture(overlay.Picture);

        var distances = legend.Classes.Zip(shares, (entry, share) => KeyEntry.Swatch(
            SheetMessages.WithShare(legend.FullLabel(entry), 100 * share).In(language), Inks.Of(entry.Colour)));
        var panel = map.Panel;
        float y = panel.DrawKey(
            canvas, map.Layout.Panel.Top, SheetMessages.GaugesByYears.In(language), [.. map.Gauges.Key(language)]);
        y = panel.DrawKey(canvas, y + 10, legend.Title, [.. distances]);
        y = panel.DrawKey(canvas, y + 10, null, overlay.Key);
        panel.DrawNote(canvas, y, SheetMessages.GaugesLacking(Kilometres[^1]).In(language));
    }

    private double[] Distances()
    {
        var pixels = map.View.Pixels;
        var nodes = Enumerable.Range(0, NodesAcross * ((pixels.Height / Stride) + 2));
        double[] x = [.. nodes.Select(node => pixels.CentreX(node % NodesAcross * Stride))];
        double[] y = [.. nodes.Select(node => pixels.CentreY(node / NodesAcross * Stride))];
        Projection.Between(map.View.Crs, Crs.Wgs84).Apply(x, y);
        return [.. x.Zip(y, DistanceAt)];
    }

    /// <summary>A corner of the frame may be off the Earth.</summary>
    private double DistanceAt(double longitude, double latitude) => Math.Abs(longitude) <= 180 && Math.Abs(latitude) <= 90
        ? gauges.Nearest(new Position(latitude, longitude), 1)[0].Kilometres
        : double.MaxValue;

    private double Between(double[] nodes, int column, int row)
    {
        int above = (row / Stride * NodesAcross) + (column / Stride);
        int below = above + NodesAcross;
        double right = column % Stride / (double)Stride;
        return double.Lerp(
            double.Lerp(nodes[above], nodes[above + 1], right),
            double.Lerp(nodes[below], nodes[below + 1], right),
            row % Stride / (double)Stride);
    }
}
