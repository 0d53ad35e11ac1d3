using IdfRaster.Studies.Atlas;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.OverlayNG;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>The states, or other polygons, around a map's border: their land, their edges and their names.</summary>
internal sealed class Neighbours
{
    /// <summary>A polygon with this share of it inside the border is the mapped area itself, drawn by another hand.</summary>
    private const double MostlyMapped = 0.75;

    private static readonly Lettering Name = new(6.6f, Inks.Muted);

    private readonly MapView view;
    private readonly Geometry? border;
    private readonly List<Geometry> mapped = [];

    /// <summary>Each with its part that is in the frame and outside the border.</summary>
    private readonly List<(string Name, Geometry Whole, Geometry Visible)> others = [];

    /// <param name="view">The map.</param>
    /// <param name="surroundings">Null draws nothing.</param>
    /// <param name="border">With none, the colours may reach anywhere, so no land is filled in.</param>
    public Neighbours(MapView view, Surroundings? surroundings, Geometry? border)
    {
        this.view = view;
        this.border = border;
        if (surroundings is null)
        {
            return;
        }

        var names = surroundings.Areas.ToDictionary(area => area.Feature.Number, area => area.Name);
        var window = view.GroundUnder(view.Frame);
        var outside = border is null ? window : OverlayNGRobust.Overlay(window, border, OverlayNG.DIFFERENCE);
        var reach = PreparedGeometryFactory.Prepare(outside);
        var near = view.Near(surroundings.Layer.Features, surroundings.Layer.Crs)
            .Select(one => (one.Feature, Whole: view.Drawable(one.Shape)));
        foreach (var (feature, whole) in near.Where(one => reach.Intersects(one.Whole)))
        {
            var visible = OverlayNGRobust.Overlay(whole, outside, OverlayNG.INTERSECTION);
            double inFrame = OverlayNGRobust.Overlay(whole, window, OverlayNG.INTERSECTION).Area;
            if (visible.Area > (1 - MostlyMapped) * inFrame)
            {
                others.Add((names[feature.Number], whole, visible));
            }
            else
            {
                mapped.Add(whole);
            }
        }
    }

    /// <summary>Those in the frame.</summary>
    public IEnumerable<string> Names => others.Select(other => other.Name);

    public void Draw(SKCanvas canvas)
    {
        if (others.Count == 0)
        {
            return;
        }

        canvas.Save();
        canvas.ClipRect(view.Frame);
        if (border is not null)
        {
            KeepOut(canvas, border);
            DrawLand(canvas);
        }

        // The border is their edge with the mapped area. Their own would run beside it.
        foreach (var shape in mapped)
        {
            KeepOut(canvas, shape.Buffer(0.6 * view.UnitsPerPoint, quadrantSegments: 1));
        }

        using var edges = view.PathOf(others.Select(other => other.Whole));
        using var line = Inks.Stroke(Inks.LandEdge, 0.5f);
        canvas.DrawPath(edges, line);
        canvas.Restore();
    }

    /// <summary>Names each in the widest ground that it has clear of the labels so far.</summary>
    public void DrawNames(SKCanvas canvas, LabelSpace space)
    {
        var taken = OverlayNGRobust.Union([.. space.Taken.Select(view.GroundUnder)]) ?? Polygon.Empty;
        var clear = others.Select(other => (
            other.Name.ToUpperInvariant(), OverlayNGRobust.Overlay(other.Visible, taken, OverlayNG.DIFFERENCE)));
        AreaNames.Draw(canvas, view, clear, space, Name);
    }

    private void DrawLand(SKCanvas canvas)
    {
        using var fill = Inks.Fill(Inks.Land);
        using var seam = Inks.Stroke(Inks.Land, 0.5f);
        using var land = view.PathOf(mapped.Concat(others.Select(other => other.Whole)));
        canvas.DrawPath(land, fill);
        canvas.DrawPath(land, seam);
    }

    private void KeepOut(SKCanvas canvas, Geometry shape)
    {
        using var path = view.PathOf([shape]);
        canvas.ClipPath(path, SKClipOperation.Difference, antialias: true);
    }
}
