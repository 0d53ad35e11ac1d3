using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Studies.Atlas;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>A small map, in an empty corner of the frame, of where the mapped area lies in its country.</summary>
/// <param name="Box">Its place on the page.</param>
/// <param name="Outlines">The country's states, or the like.</param>
/// <param name="Ground">The mapped area, in the sheets' projection.</param>
internal sealed record Locator(SKRect Box, FeatureLayer Outlines, IReadOnlyList<Geometry> Ground)
{
    private const float Inset = 5;

    /// <summary>The frame's foot holds a line of credits.</summary>
    private const float FootRoom = 7;

    /// <summary>An area that spans more of its surroundings than this needs no locator.</summary>
    private const double MostSpan = 0.6;

    /// <summary>How much of its own size a map may move over to make room, and in how many steps.</summary>
    private const double MostShift = 0.4;
    private const int Shifts = 10;

    private static readonly SKSize Size = new(92, 62);

    /// <summary>Fits a map to its room, and a locator beside it. The map moves over if it would leave no corner empty.</summary>
    public static (MapView View, Locator? Locator) Beside(SheetProjection projection, SKRect room, Surroundings? surroundings)
    {
        var plain = new MapView(room, projection.Extent, projection.Crs);
        if (surroundings is null || !IsSmallIn(surroundings.Layer, projection))
        {
            return (plain, null);
        }

        var ground = MappedGround(projection, plain);
        foreach (var view in Widened(projection.Extent).Select(extent => new MapView(room, extent, projection.Crs)))
        {
            foreach (var box in Corners(view.Frame))
            {
                if (!ground.Any(view.GroundUnder(SKRect.Inflate(box, Inset, Inset)).Intersects))
                {
                    return (view, new Locator(box, surroundings.Layer, ground));
                }
            }
        }

        return (plain, null);
    }

    public void Draw(SKCanvas canvas, MapView sheet)
    {
        var degrees = Shapes.ExtentIn(Outlines.Features, Outlines.Crs, Crs.Wgs84);
        var crs = SheetProjection.Fitted(degrees).Crs;
        Geometry[] land = [.. Outlines.Features.Select(feature => Shapes.Transform(feature.Shape, Outlines.Crs, crs))];
        var view = new MapView(Box, land.Select(Shapes.ExtentOf).Aggregate((all, one) => all.Union(one)), crs);
        Geometry Placed(Geometry shape) => view.Simplified(Shapes.Transform(shape, sheet.Crs, crs));

        canvas.Save();
        canvas.ClipRect(view.Frame);
        canvas.FillBox(view.Frame, SKColors.White);
        DrawShapes(canvas, view, land.Select(view.Simplified), Inks.Land, Inks.LandEdge);
        DrawShapes(canvas, view, Ground.Select(Placed), Inks.Marker, Inks.Marker);
        using var frame = view.PathOf([Shapes.Transform(sheet.GroundUnder(sheet.Frame), sheet.Crs, crs)]);
        var around = frame.Bounds;
        canvas.FrameBox(
            LabelSpace.Around(new(around.MidX, around.MidY), Math.Max(4, around.Width), Math.Max(4, around.Height)),
            Inks.Marker,
            0.5f);
        canvas.Restore();
        canvas.FrameBox(view.Frame, Inks.Muted, 0.5f);
    }

    private static void DrawShapes(SKCanvas canvas, MapView view, IEnumerable<Geometry> shapes, SKColor colour, SKColor edge)
    {
        using var path = view.PathOf(shapes);
        using var fill = Inks.Fill(colour);
        using var stroke = Inks.Stroke(edge, 0.25f);
        canvas.DrawPath(path, fill);
        canvas.DrawPath(path, stroke);
    }

    /// <summary>A mask may reach beyond the grid.</summary>
    private static Geometry[] MappedGround(SheetProjection projection, MapView view)
    {
        var grid = view.GroundUnder(view.BoxOf(projection.Whole));
        return projection.Mask.Count == 0
            ? [grid]
            : [.. projection.Mask.Select(shape => OverlayNGRobust.Overlay(view.Drawable(shape), grid, OverlayNG.INTERSECTION))];
    }

    private static bool IsSmallIn(FeatureLayer outlines, SheetProjection projection)
    {
        var all = Shapes.ExtentIn(outlines.Features, outlines.Crs, Crs.Wgs84);
        var own = Longitudes.Footprint(projection.Extent, projection.Crs);
        return own.Width * own.Height < MostSpan * MostSpan * all.Width * all.Height;
    }

    /// <summary>An extent, and then the same with more and more room to its west or to its south.</summary>
    private static IEnumerable<Extent> Widened(Extent extent) =>
        from step in Enumerable.Range(0, Shifts + 1)
        let room = step * MostShift / Shifts * Math.Max(extent.Width, extent.Height)
        from widened in new[] { extent with { West = extent.West - room }, extent with { South = extent.South - room } }
        select widened;

    private static IEnumerable<SKRect> Corners(SKRect frame) =>
        from left in new[] { frame.Left + Inset, frame.Right - Inset - Size.Width }
        from top in new[] { frame.Bottom - Inset - FootRoom - Size.Height, frame.Top + Inset }
        select SKRect.Create(new SKPoint(left, top), Size);
}
