using IdfRaster.Studies.Styles;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>The colours of a sheet, and the plain marks made with them.</summary>
internal static class Inks
{
    public static SKColor Text { get; } = new(0x1c, 0x27, 0x33);

    public static SKColor Muted { get; } = new(0x55, 0x62, 0x70);

    public static SKColor Accent { get; } = new(0x12, 0x3a, 0x5e);

    public static SKColor Rule { get; } = new(0xc5, 0xcc, 0xd3);

    /// <summary>Behind the map: neither sea nor land, since the maps do not know which lies beyond them.</summary>
    public static SKColor Ground { get; } = new(0xf1, 0xf3, 0xf5);

    /// <summary>Inside an outline, where there is no value.</summary>
    public static SKColor NoData { get; } = new(0xd5, 0xd8, 0xdc);

    /// <summary>Around the mapped area. It is warm, so as not to be taken for <see cref="NoData"/>.</summary>
    public static SKColor Land { get; } = new(0xe9, 0xe5, 0xdd);

    public static SKColor LandEdge { get; } = new(0xa3, 0x9e, 0x95);

    /// <summary>What a small map is there to point out.</summary>
    public static SKColor Marker { get; } = new(0xc8, 0x1e, 0x1e);

    public static SKColor NoticeText { get; } = new(0x6b, 0x42, 0x00);

    public static SKColor NoticeGround { get; } = new(0xfd, 0xf3, 0xd9);

    public static SKColor Of(Colour colour) => new(colour.Red, colour.Green, colour.Blue);

    public static SKPaint Fill(SKColor colour) => new() { Color = colour, IsAntialias = true };

    public static SKPaint Stroke(SKColor colour, float width) =>
        new() { Color = colour, IsAntialias = true, IsStroke = true, StrokeWidth = width, StrokeJoin = SKStrokeJoin.Round };

    public static void FillBox(this SKCanvas canvas, SKRect box, SKColor colour)
    {
        using var paint = Fill(colour);
        canvas.DrawRect(box, paint);
    }

    public static void FrameBox(this SKCanvas canvas, SKRect box, SKColor colour, float width)
    {
        using var paint = Stroke(colour, width);
        canvas.DrawRect(box, paint);
    }

    public static void DrawRule(this SKCanvas canvas, float left, float right, float y, SKColor colour, float width = 0.5f) =>
        canvas.FillBox(new SKRect(left, y - (width / 2), right, y + (width / 2)), colour);

    /// <summary>Keeps a drawing, in points, to be played back. The caller disposes of it.</summary>
    public static SKPicture Record(SKSize size, Action<SKCanvas> draw)
    {
        using var recorder = new SKPictureRecorder();
        draw(recorder.BeginRecording(SKRect.Create(size)));
        return recorder.EndRecording();
    }

    /// <summary>Draws a line with a pale edge, which shows it on the darkest class and is lost on the lightest.</summary>
    public static void DrawCased(this SKCanvas canvas, SKPath path, SKColor colour, float width)
    {
        using var casing = Stroke(SKColors.White.WithAlpha(150), 3.2f * width);
        using var line = Stroke(colour, width);
        canvas.DrawPath(path, casing);
        canvas.DrawPath(path, line);
    }

    /// <summary>Draws a picture as large as a room allows, against its left or right side, and returns where it is.</summary>
    public static SKRect DrawLogo(this SKCanvas canvas, SKImage logo, SKRect room, SKTextAlign side)
    {
        var box = room.AspectFit(new SKSize(logo.Width, logo.Height));
        box.Offset(side == SKTextAlign.Left ? room.Left - box.Left : room.Right - box.Right, 0);
        canvas.DrawImage(logo, box, new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear));
        return box;
    }
}
