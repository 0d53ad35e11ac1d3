using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Styles;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.OverlayNG;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>An area, with its shape in the sheets' projection.</summary>
internal sealed record ShownArea(Area Area, Geometry Shape);

/// <summary>
/// A sheet's border and the outlines of its areas. A state and its municipalities often come from two sources, whose edges
/// run side by side; then only one of the two is drawn.
/// </summary>
internal sealed class Borders
{
    /// <summary>More outlines than this would hide the colours, so they are drawn finer.</summary>
    private const int ManyAreas = 600;

    /// <summary>Two edges this far apart on average are one border, as a world map and a national one draw it.</summary>
    private const double WidestGapMetres = 3000;

    /// <summary>Two shapes that differ by more than this share of their area are not one, however small they are.</summary>
    private const double MostMismatch = 0.3;

    private readonly MapView view;
    private readonly Geometry[] maskParts;

    /// <summary>Where the outlines are drawn in full. Null for everywhere.</summary>
    private readonly Geometry? inside;

    /// <summary>Whether the areas fill the mask, so that their outer edge is the border again.</summary>
    private readonly bool areasFillMask;

    public Borders(MapView view, AtlasPlan plan, SheetProjection projection)
    {
        this.view = view;
        var byNumber = plan.Areas.ToDictionary(area => area.Feature.Number);
        var features = byNumber.Values.Select(area => area.Feature);

        // An island beyond the frame is still one of the atlas's areas.
        var reach = projection.OutOfFrame is null ? view.Pixels.Extent : view.Pixels.Extent.Union(projection.Whole);
        Areas =
        [
            .. SheetProjection.Near(features, plan.AreasCrs, view.Crs, reach)
                .Select(near => new ShownArea(byNumber[near.Feature.Number], view.Drawable(near.Shape)))
                .Where(shown => !shown.Shape.IsEmpty),
        ];
        maskParts = [.. projection.Mask.Select(view.Drawable).Where(part => !part.IsEmpty)];
        if (maskParts.Length == 0)
        {
            return;
        }

        var merged = Merged(maskParts);
        Border = merged;
        inside = merged;
        if (plan.AreasAreMask)
        {
            areasFillMask = true;
            return;
        }

        if (EdgeAlong(merged, Areas) is { } whole)
        {
            AreasMakeBorder = true;
            areasFillMask = true;
            Border = whole;
            inside = whole;
            return;
        }

        // The file holds the neighbours too. Which side a small area is on may be misjudged, so the mask stays the border.
        var masked = PreparedGeometryFactory.Prepare(merged);
        ShownArea[] within = [.. Areas.Where(shown => masked.Contains(shown.Shape.InteriorPoint))];
        if (EdgeAlong(merged, within) is { } edge)
        {
            areasFillMask = true;
            Areas = within;
            inside = OverlayNGRobust.Overlay(Grown(edge, -0.8), merged, OverlayNG.INTERSECTION);
            return;
        }

        Areas = [.. Areas.Where(shown => masked.Intersects(shown.Shape))];
    }

    /// <summary>The areas that the atlas is about, without the neighbours that their file may hold.</summary>
    public IReadOnlyList<ShownArea> Areas { get; }

    /// <summary>What is drawn as the map's edge: the mask, or the areas that stand in for it. Null with no mask.</summary>
    public Geometry? Border { get; }

    /// <summary>Whether the user's areas, all together, are the mask drawn again. Their edge is then the border.</summary>
    public bool AreasMakeBorder { get; }

    /// <summary>Whether there are too many areas to name.</summary>
    public bool AreMany => Areas.Count > ManyAreas;

    public void Draw(SKCanvas canvas)
    {
        using var outlines = view.PathOf(Areas.Select(shown => shown.Shape));
        if (inside is not null && !areasFillMask)
        {
            using var faint = Inks.Stroke(Inks.Rule, 0.4f);
            canvas.DrawPath(outlines, faint);
        }

        canvas.Save();
        if (inside is not null)
        {
            using var clip = view.PathOf([inside]);
            canvas.ClipPath(clip, antialias: true);
        }

        canvas.DrawCased(outlines, Inks.Text.WithAlpha(AreMany ? (byte)130 : (byte)235), AreMany ? 0.16f : 0.36f);

        // Among so many small areas, the states of a nation are worth a line of their own.
        if (AreMany && maskParts.Length is > 1 and <= ManyAreas)
        {
            using var parts = view.PathOf(maskParts);
            canvas.DrawCased(parts, Inks.Text, 0.45f);
        }

        canvas.Restore();
        DrawBorder(canvas);
    }

    public void DrawBorder(SKCanvas canvas)
    {
        using var path = view.PathOf(Border is null ? [] : [Border]);
        using var paint = Inks.Stroke(Inks.Text, 0.65f);
        canvas.DrawPath(path, paint);
    }

    /// <summary>The areas as one shape, if its edge runs along the mask's.</summary>
    private Geometry? EdgeAlong(Geometry mask, IReadOnlyList<ShownArea> areas)
    {
        if (Math.Abs(areas.Sum(shown => shown.Shape.Area) - mask.Area) > MostMismatch * mask.Area)
        {
            return null;
        }

        var merged = Merged([.. areas.Select(shown => shown.Shape)]);
        double mismatch = OverlayNGRobust.Overlay(merged, mask, OverlayNG.SYMDIFFERENCE).Area;
        double gapPoints = mismatch / mask.Length / view.UnitsPerPoint;
        bool isClose = gapPoints < Math.Max(1, WidestGapMetres / view.MetresPerPoint);
        return isClose && mismatch < MostMismatch * mask.Area ? merged : null;
    }

    /// <summary>The union, without the slivers that are left between neighbours which were simplified apart.</summary>
    private Geometry Merged(Geometry[] shapes) =>
        shapes.Length == 1 ? shapes[0] : Grown(Grown(OverlayNGRobust.Union(shapes), 0.2), -0.2);

    private Geometry Grown(Geometry shape, double points) =>
        shape.Buffer(points * view.UnitsPerPoint, new BufferParameters { JoinStyle = JoinStyle.Mitre, MitreLimit = 2 });
}
