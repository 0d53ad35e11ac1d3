using IdfRaster.Studies.Styles;
using NetTopologySuite.Geometries;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>
/// Names areas on a map, largest first. A name that would not fit its area, or would touch another, is left out.
/// </summary>
internal static class AreaNames
{
    private static readonly Lettering Usual = new(5.4f, Inks.Text);

    public static void Draw(
        SKCanvas canvas, MapView view, IEnumerable<(string Name, Geometry Shape)> areas, LabelSpace space, Lettering? own = null)
    {
        var lettering = own ?? Usual;
        var window = view.GroundUnder(view.Frame);
        foreach (var (name, shape) in areas.Where(area => area.Name.Length > 0).OrderByDescending(area => area.Shape.Area))
        {
            string[] lines = Lines(name);
            var size = new SKSize(lines.Max(lettering.Width), lines.Length * 1.15f * lettering.Size);
            if (Anchor(view, shape, window, size) is not { } centre)
            {
                continue;
            }

            if (space.TryTake(LabelSpace.Around(centre, size.Width + 3, size.Height + 2)))
            {
                foreach (var (index, line) in lines.Index())
                {
                    lettering.DrawWithHalo(
                        canvas, line, centre + new SKPoint(0, size.Height * (((index + 0.5f) / lines.Length) - 0.5f)));
                }
            }
        }
    }

    /// <summary>A long name is broken at the space nearest to its middle.</summary>
    private static string[] Lines(string name)
    {
        int[] spaces = [.. Enumerable.Range(0, name.Length).Where(index => name[index] == ' ')];
        if (name.Length <= 9 || spaces.Length == 0)
        {
            return [name];
        }

        int space = spaces.MinBy(index => Math.Abs((2 * index) - name.Length));
        return [name[..space], name[(space + 1)..]];
    }

    /// <summary>Where the name goes, if the part of the area in view is wide enough for it.</summary>
    private static SKPoint? Anchor(MapView view, Geometry shape, Geometry window, SKSize size)
    {
        if (shape.EnvelopeInternal.Width < 0.9 * size.Width * view.UnitsPerPoint)
        {
            return null;
        }

        var inView = window.EnvelopeInternal.Contains(shape.EnvelopeInternal) ? shape : shape.Intersection(window);
        var (x, y, room) = Area.Heart(inView);
        return room < 0.15 * size.Width * view.UnitsPerPoint ? null : view.ToPage(x, y);
    }
}
