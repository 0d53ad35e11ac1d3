using IdfRaster.Gis.Layers;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Charts;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>Meridians and parallels at round angles, labelled where they leave the frame.</summary>
internal sealed class Graticule(MapView view, Language language)
{
    private const int Segments = 96;

    /// <summary>The least room between lines, in points.</summary>
    private const double Spacing = 62;

    private const float Tick = 2.5f;

    private static readonly Lettering Label = new(6.4f, Inks.Muted);

    /// <summary>In arc-seconds.</summary>
    private static readonly int[] Steps =
        [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 18_000, 36_000, 72_000, 108_000];

    /// <summary>Such as <c>100° W</c> or <c>20°30′ N</c>, with as many parts as the step needs.</summary>
    public static string AngleText(int seconds, int step, string positive, string negative)
    {
        int size = Math.Abs(seconds);
        string minutesPart = step < 3600 ? $"{size / 60 % 60:00}′" : "";
        string secondsPart = step < 60 ? $"{size % 60:00}″" : "";
        string text = $"{size / 3600}°{minutesPart}{secondsPart}";
        string side = seconds > 0 ? positive : negative;
        return size is 0 or 180 * 3600 ? text : $"{text} {side}";
    }

    public void Draw(SKCanvas canvas)
    {
        var span = view.Degrees;
        double least = 3600 * Spacing * view.MetresPerPoint / Globe.MetresPerDegreeEast(view.Centre.Latitude);
        int step = Steps.FirstOrDefault(candidate => candidate >= least, Steps[^1]);
        foreach (int seconds in Multiples(span.West, span.East, step))
        {
            int fromGreenwich = (int)Math.Round(3600 * Meridian.Near(seconds / 3600.0, 0));
            string text = AngleText(fromGreenwich, step, "E", ChartMessages.West.In(language));
            DrawLine(
                canvas, share => view.FromDegrees(seconds / 3600.0, span.South + (share * span.Height)), text, isMeridian: true);
        }

        foreach (int seconds in Multiples(span.South, span.North, step))
        {
            string text = AngleText(seconds, step, "N", "S");
            DrawLine(
                canvas, share => view.FromDegrees(span.West + (share * span.Width), seconds / 3600.0), text, isMeridian: false);
        }
    }

    private static IEnumerable<int> Multiples(double from, double to, int step)
    {
        int first = (int)Math.Ceiling(from * 3600 / step);
        return Enumerable.Range(first, Math.Max(0, (int)Math.Floor(to * 3600 / step) - first + 1)).Select(index => index * step);
    }

    private void DrawLine(SKCanvas canvas, Func<double, SKPoint> along, string text, bool isMeridian)
    {
        var shares = Enumerable.Range(0, Segments + 1).Select(index => index / (double)Segments);
        SKPoint[] points = [.. shares.Select(along).Where(point => float.IsFinite(point.X))];
        using var path = new SKPath();
        using var paint = Inks.Stroke(Inks.Muted.WithAlpha(70), 0.35f);
        path.AddPoly(points, close: false);
        canvas.Save();
        canvas.ClipRect(view.Frame);
        canvas.DrawPath(path, paint);
        canvas.Restore();

        // A parallel is labelled as a meridian would be on a page turned a quarter round.
        var frame = isMeridian ? view.Frame : new SKRect(-view.Frame.Bottom, view.Frame.Left, -view.Frame.Top, view.Frame.Right);
        SKPoint[] turned = isMeridian ? points : [.. points.Select(point => new SKPoint(-point.Y, point.X))];
        canvas.Save();
        canvas.RotateDegrees(isMeridian ? 0 : -90);
        DrawLabel(canvas, turned, text, frame, frame.Top, outwards: -1);
        DrawLabel(canvas, turned, text, frame, frame.Bottom, outwards: 1);
        canvas.Restore();
    }

    private static void DrawLabel(SKCanvas canvas, SKPoint[] points, string text, SKRect frame, float edge, int outwards)
    {
        var crossings = points.Zip(points.Skip(1)).Where(segment => (segment.First.Y < edge) != (segment.Second.Y < edge));
        foreach (var (from, to) in crossings)
        {
            float x = float.Lerp(from.X, to.X, (edge - from.Y) / (to.Y - from.Y));
            if (Math.Min(x - frame.Left, frame.Right - x) > Label.Width(text) / 2)
            {
                canvas.FillBox(new SKRect(x - 0.25f, edge, x + 0.25f, edge + (outwards * Tick)).Standardized, Inks.Text);
                Label.Draw(canvas, text, x, edge + (outwards < 0 ? -4.4f : 9), SKTextAlign.Center);
            }
        }
    }
}
