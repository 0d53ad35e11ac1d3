using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;
using NetTopologySuite.Geometries;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>Labelled lines along the breaks between a sheet's classes, through some of its layer's cells.</summary>
internal sealed class Isohyets(MapView view, Theme theme, Window cells)
{
    /// <summary>A grid with more cells than this along a side is read coarser: a sheet could not show them.</summary>
    private const double MostCells = 1200;

    private const float Width = 0.5f;

    /// <summary>In points. A shorter line is a speck, which could not be labelled.</summary>
    private const double Shortest = 16;

    /// <summary>In points. More line than this would hide the colours, so only every second or third level is drawn.</summary>
    private const double MostLength = 10_000;

    /// <summary>One that the layer's ramp does not have.</summary>
    private SKColor Colour => theme.Layer.Quantity == Theme.Depth ? new SKColor(0x9c, 0x2f, 0x00) : new SKColor(0x00, 0x4d, 0x40);

    public KeyEntry Key(Language language) => KeyEntry.Line(SheetMessages.Isohyet(theme.Legend.Unit).In(language), Colour, Width);

    public void Draw(SKCanvas canvas, RasterLayer layer, MapImage image, LabelSpace space, CancellationToken cancellation)
    {
        var labels = new LineLabels(space, new Lettering(6.2f, Colour, IsBold: true), image.IsColoured);
        var lines = Trace(layer, cancellation).FindAll(line => line.Shape.Length > Shortest * view.UnitsPerPoint);
        int stride = 1 + (int)Math.Min(2, lines.Sum(line => line.Shape.Length) / view.UnitsPerPoint / MostLength);
        var levels = lines.GroupBy(line => line.Level, line => line.Shape)
            .OrderByDescending(level => level.Key)
            .Where((_, index) => index % stride == 0)
            .ToList();
        using var all = view.LinesOf(levels.SelectMany(level => level));
        canvas.Save();
        image.ClipToColours(canvas);
        canvas.DrawCased(all, Colour, Width);
        canvas.Restore();
        foreach (var level in levels)
        {
            using var path = view.LinesOf(level.OrderByDescending(line => line.Length));
            labels.Draw(canvas, path, NumberText.Format(level.Key));
        }
    }

    private List<(double Level, Geometry Shape)> Trace(RasterLayer layer, CancellationToken cancellation)
    {
        if (theme.Legend.Breaks.Count == 0)
        {
            return [];
        }

        double step = Math.Ceiling(Math.Max(cells.Width, cells.Height) / MostCells);
        var size = new Window(0, 0, (int)Math.Ceiling(cells.Width / step), (int)Math.Ceiling(cells.Height / step));
        double[] values = new double[size.Cells];
        layer.Read(cells, values, size.Width);
        double width = layer.Extent.Width / layer.All.Width;
        double height = layer.Extent.Height / layer.All.Height;
        var place = new GeoTransform(
            layer.Extent.West + (cells.Column * width), cells.Width * width / size.Width, 0,
            layer.Extent.North - (cells.Row * height), 0, -cells.Height * height / size.Height);
        using var tracer = new ContourTracer(layer.Name, size, place, layer.Crs);
        tracer.Write(size, values);
        return tracer.Lines([.. theme.Legend.Breaks], cancellation)
            .ConvertAll(line => (line.Level, view.Simplified(Shapes.Transform(line.Shape, layer.Crs, view.Crs))));
    }
}
