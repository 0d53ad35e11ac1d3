using IdfRaster.Surfaces;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>The gauges in a map's frame, as triangles that are larger and darker for longer records.</summary>
internal sealed class GaugeMarks
{
    /// <summary>With more gauges than this, the triangles are made smaller.</summary>
    private const double Crowd = 250;

    /// <summary>Rising. The first is for records of unknown length.</summary>
    private static readonly RecordClass[] Classes =
    [
        new(SheetMessages.YearsUnknown, 0, new SKColor(0xb0, 0xb6, 0xbd), 2.6f),
        new(SheetMessages.YearsUnder(20), 0, SKColors.White, 2.6f),
        new(SheetMessages.YearsBetween(20, 29), 20, new SKColor(0xa6, 0xce, 0xe3), 3),
        new(SheetMessages.YearsBetween(30, 49), 30, new SKColor(0x2b, 0x7b, 0xba), 3.4f),
        new(SheetMessages.YearsFrom(50), 50, new SKColor(0x08, 0x25, 0x52), 3.9f),
    ];

    private readonly List<(SKPoint Point, int Class)> marks;

    public GaugeMarks(MapView view, IEnumerable<ListedGauge> gauges) => marks =
    [
        .. gauges.Select(gauge => (Point: view.FromDegrees(gauge.Position), Class: ClassOf(gauge.Years)))
            .Where(mark => view.Frame.Contains(mark.Point))
            .OrderBy(mark => mark.Class),
    ];

    public int Count => marks.Count;

    private float Shrink => (float)Math.Clamp(Math.Sqrt(Crowd / Math.Max(1, Count)), 0.5, 1);

    /// <summary>The key to <see cref="DrawPlain"/>.</summary>
    public static KeyEntry PlainKey(Language language) =>
        new(SheetMessages.Gauge.In(language), (canvas, point) => DrawTriangle(canvas, point, 2.1f, Inks.Text, SKColors.White));

    public void DrawByYears(SKCanvas canvas)
    {
        foreach (var (point, index) in marks)
        {
            DrawTriangle(canvas, point, Shrink * Classes[index].Radius, Classes[index].Colour, Inks.Text);
        }
    }

    /// <summary>Draws them small and all alike, for a map whose subject is something else.</summary>
    public void DrawPlain(SKCanvas canvas)
    {
        foreach (var (point, _) in marks)
        {
            DrawTriangle(canvas, point, Shrink * 2.1f, Inks.Text, SKColors.White);
        }
    }

    /// <summary>The key to <see cref="DrawByYears"/>, longest first, with how many gauges each class has.</summary>
    public IEnumerable<KeyEntry> Key(Language language) =>
        marks.CountBy(mark => mark.Class).OrderByDescending(count => count.Key).Select(count => new KeyEntry(
            SheetMessages.Counted(Classes[count.Key].Name, count.Value).In(language),
            (canvas, point) => DrawTriangle(canvas, point, Classes[count.Key].Radius, Classes[count.Key].Colour, Inks.Text)));

    private static int ClassOf(double? years) => years > 0 ? Array.FindLastIndex(Classes, entry => years >= entry.From) : 0;

    private static void DrawTriangle(SKCanvas canvas, SKPoint centre, float radius, SKColor colour, SKColor edge)
    {
        using var path = new SKPath();
        using var fill = Inks.Fill(colour);
        using var stroke = Inks.Stroke(edge, 0.13f * radius);
        path.AddPoly(
        [
            centre + new SKPoint(0, -radius),
            centre + new SKPoint(0.9f * radius, 0.6f * radius),
            centre + new SKPoint(-0.9f * radius, 0.6f * radius),
        ]);
        canvas.DrawPath(path, fill);
        canvas.DrawPath(path, stroke);
    }

    private sealed record RecordClass(Message Name, double From, SKColor Colour, float Radius);
}
