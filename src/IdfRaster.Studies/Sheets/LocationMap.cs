using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Places;
using IdfRaster.Studies.Atlas;
using IdfRaster.Surfaces;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>A small map for a document: a place marked on its state, with cities and gauges.</summary>
/// <param name="Place">What is marked.</param>
/// <param name="Language">That of the key.</param>
internal sealed record LocationMap(Position Place, Language Language)
{
    private const float PanelWidth = 104;
    private const float Margin = 13;

    /// <summary>In degrees. A place on the coast may lie this far outside a generalised outline.</summary>
    private const double Offshore = 0.15;

    /// <summary>In degrees: how far the map reaches from a place that no outline holds.</summary>
    private const double Reach = 0.6;

    /// <summary>Of the cities in the frame. Further down the list are hamlets, which would not help to place it.</summary>
    private const int MostCandidates = 40;

    private static readonly SKColor Home = new(0xff, 0xfb, 0xe8);

    /// <summary>In points: 15.5 by 10.6 cm, which fits between a page's margins.</summary>
    public static SKSize Size { get; } = new(440, 300);

    /// <summary>Written beside the mark.</summary>
    public string? Name { get; init; }

    /// <summary>In WGS 84 degrees. With one, the map shows its surroundings, and not the whole state.</summary>
    public Geometry? Basin { get; init; }

    /// <summary>Those in the frame are drawn, by years of record.</summary>
    public IReadOnlyList<ListedGauge> Gauges { get; init; } = [];

    /// <summary>States or the like. The map shows the one that holds the place. Null stands for Mexico's.</summary>
    public FeatureLayer? Outlines { get; init; }

    /// <summary>The picture, at 200 dots an inch.</summary>
    public byte[] ToPng()
    {
        using var picture = Inks.Record(Size, Draw);
        using var png = new SheetPng(Size);
        using var bytes = new MemoryStream();
        png.Paint(picture);
        png.WriteInFull(bytes, "location.png");
        return bytes.ToArray();
    }

    private static void DrawMarker(SKCanvas canvas, SKPoint point)
    {
        using var white = Inks.Fill(SKColors.White);
        using var red = Inks.Fill(Inks.Marker);
        using var ring = Inks.Stroke(Inks.Marker, 1.1f);
        canvas.DrawCircle(point, 5.6f, white);
        canvas.DrawCircle(point, 4.3f, ring);
        canvas.DrawCircle(point, 2.3f, red);
    }

    private void Draw(SKCanvas canvas)
    {
        var outlines = Outlines ?? Surroundings.BundledStates();
        var (home, whole) = FindHome(outlines);
        var degrees = Basin is null ? whole : Shapes.ExtentOf(Basin).Grow(Reach * 2 / 3);
        var crs = SheetProjection.Fitted(degrees).Crs;
        var room = new SKRect(Margin, Margin, Size.Width - PanelWidth - Margin - 6, Size.Height - Margin);
        var view = new MapView(room, Projection.Between(Crs.Wgs84, crs).Apply(degrees), crs);
        canvas.FillBox(view.Frame, Inks.Ground);
        if (outlines is not null)
        {
            DrawOutlines(canvas, view, outlines, home);
        }

        DrawBasin(canvas, view);
        new Graticule(view, Language).Draw(canvas);
        var gauges = new GaugeMarks(view, Gauges);
        gauges.DrawByYears(canvas);
        var cities = DrawNames(canvas, view);
        canvas.FrameBox(view.Frame, Inks.Text, 0.7f);

        var panel = new SidePanel(new SKRect(Size.Width - PanelWidth, room.Top, Size.Width - 2, room.Bottom), Language);
        var marked = Basin is null ? SheetMessages.Site : SheetMessages.BasinCentre;
        KeyEntry[] symbols = [new(marked.In(Language), DrawMarker), .. CityMarks.Key(cities, Language)];
        float y = panel.DrawKey(canvas, room.Top, home?.Name, symbols);
        y = panel.DrawKey(canvas, y + 6, SheetMessages.GaugesByYears.In(Language), [.. gauges.Key(Language)]);
        var statesCredit = Outlines is null && home is not null ? SheetMessages.StatesCredit : null;
        panel.DrawNote(canvas, y, Message.Join(cities.Count > 0 ? Gazetteer.Credit : null, statesCredit).In(Language));
        panel.DrawScale(canvas, view);
    }

    /// <summary>The outline that holds the place, and the degrees to show: that outline, without its far islands.</summary>
    private (Feature? Home, Extent Degrees) FindHome(FeatureLayer? outlines)
    {
        var around = new Extent(Place.Longitude, Place.Latitude, Place.Longitude, Place.Latitude);
        if (outlines is null)
        {
            return (null, around.Grow(Reach));
        }

        var point = new Point(Place.Longitude, Place.Latitude);
        var (home, shape) = SheetProjection.Near(outlines.Features, outlines.Crs, Crs.Wgs84, around.Grow(Offshore))
            .Where(near => near.Shape.IsWithinDistance(point, Offshore))
            .OrderBy(near => near.Shape.Distance(point))
            .FirstOrDefault();
        if (home is null)
        {
            return (null, around.Grow(Reach));
        }

        var mainland = PolygonExtracter.GetPolygons(shape).MaxBy(part => part.Area)!;
        return (home, Shapes.ExtentOf(mainland).Union(around.Grow(Offshore / 3)));
    }

    private static void DrawOutlines(SKCanvas canvas, MapView view, FeatureLayer outlines, Feature? home)
    {
        canvas.Save();
        canvas.ClipRect(view.Frame);
        foreach (var (feature, shape) in view.Near(outlines.Features, outlines.Crs).OrderBy(near => near.Feature == home))
        {
            using var path = view.PathOf([view.Simplified(shape)]);
            using var fill = Inks.Fill(feature == home ? Home : Inks.Land);
            using var stroke = feature == home ? Inks.Stroke(Inks.Text, 0.8f) : Inks.Stroke(Inks.LandEdge, 0.4f);
            canvas.DrawPath(path, fill);
            canvas.DrawPath(path, stroke);
        }

        canvas.Restore();
    }

    private void DrawBasin(SKCanvas canvas, MapView view)
    {
        if (Basin is null)
        {
            return;
        }

        using var path = view.PathOf([view.Simplified(Shapes.Transform(Basin, Crs.Wgs84, view.Crs))]);
        using var fill = Inks.Fill(Inks.Marker.WithAlpha(36));
        using var stroke = Inks.Stroke(Inks.Marker, 1);
        canvas.DrawPath(path, fill);
        canvas.DrawPath(path, stroke);
    }

    /// <summary>Draws the place and then the cities that it leaves room for, which it returns.</summary>
    private List<City> DrawNames(SKCanvas canvas, MapView view)
    {
        var space = new LabelSpace(view.Frame);
        var point = view.FromDegrees(Place);
        var lettering = new Lettering(8.5f, Inks.Marker, IsBold: true);
        string name = lettering.Shorten(Name ?? "", view.Frame.Width / 2);
        if (name.Length > 0 && space.TakeBeside(point, 6, new SKSize(lettering.Width(name), 11)) is { } centre)
        {
            lettering.DrawWithHalo(canvas, name, centre);
        }

        space.Take(LabelSpace.Around(point, 12, 12));
        var cities = CityMarks.Draw(canvas, view, City.Within(view.Degrees).Take(MostCandidates), space, _ => true);
        DrawMarker(canvas, point);
        return cities;
    }
}
