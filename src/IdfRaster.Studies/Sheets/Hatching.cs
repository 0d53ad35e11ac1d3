using IdfRaster.Studies.Atlas;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>Slanting lines over the ground that the maps flag as far from their gauges.</summary>
internal sealed class Hatching
{
    /// <summary>In points, along a row.</summary>
    private const float Spacing = 6.5f;

    private readonly List<SKPoint[]> lines = [];
    private readonly string label;

    public Hatching(MapView view, MapImage image, AtlasPlan plan)
    {
        label = plan.FarGround.In(plan.Language);
        if (plan.FlagsWithFarCells is { } layer)
        {
            using var raster = plan.Maps.Open(layer);
            var flagsAt = image.Read(raster);
            lines = [.. Across(view.Frame, point => AtlasPlan.IsFar(flagsAt(point)))];
        }
    }

    /// <summary>Both ends of each line.</summary>
    public IReadOnlyList<SKPoint[]> Lines => lines;

    public KeyEntry Key => new(label, (canvas, centre) =>
    {
        var box = LabelSpace.Around(centre, 22, 9);
        Draw(canvas, Across(box, box.Contains));
        canvas.FrameBox(box, Inks.Muted, 0.4f);
    });

    public void Draw(SKCanvas canvas) => Draw(canvas, lines);

    private static void Draw(SKCanvas canvas, IEnumerable<SKPoint[]> lines)
    {
        using var path = new SKPath();
        foreach (var line in lines)
        {
            path.AddPoly(line, close: false);
        }

        canvas.DrawCased(path, Inks.Text.WithAlpha(170), 0.28f);
    }

    /// <summary>The stretches of a box's diagonals that pass a test, found a pixel at a time.</summary>
    private static IEnumerable<SKPoint[]> Across(SKRect box, Func<SKPoint, bool> isHatched)
    {
        int steps = (int)(box.Height * MapView.PixelsPerPoint);
        for (float left = box.Left - box.Height; left < box.Right; left += Spacing)
        {
            SKPoint? start = null;
            for (int step = 0; step <= steps; step++)
            {
                float rise = (step + 0.5f) / MapView.PixelsPerPoint;
                var point = new SKPoint(left + rise, box.Bottom - rise);
                if (step < steps && isHatched(point))
                {
                    start ??= point;
                }
                else if (start is { } first)
                {
                    yield return [first, point];
                    start = null;
                }
            }
        }
    }
}
