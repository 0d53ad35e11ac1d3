using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>A line of a map's key: what a symbol means, and how to draw one around a point.</summary>
internal sealed record KeyEntry(string Label, Action<SKCanvas, SKPoint> Draw)
{
    public static KeyEntry Line(string label, SKColor colour, float width) =>
        new(label, (canvas, centre) => canvas.DrawRule(centre.X - 9, centre.X + 9, centre.Y, colour, width));

    public static KeyEntry Swatch(string label, SKColor colour) => new(label, (canvas, centre) =>
    {
        canvas.FillBox(LabelSpace.Around(centre, 22, 10), colour);
        canvas.FrameBox(LabelSpace.Around(centre, 22, 10), Inks.Muted, 0.4f);
    });
}
