using System.Runtime.InteropServices;
using IdfRaster.Studies.Charts;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>Paints sheets of one size, one after another, and writes them as PNG. One thread owns it.</summary>
internal sealed class SheetPng(SKSize size) : IDisposable
{
    private readonly SKBitmap bitmap = new(Format(size, SKAlphaType.Opaque));
    private Palette? palette;

    private Span<uint> Bgra => MemoryMarshal.Cast<byte, uint>(bitmap.GetPixelSpan());

    /// <summary>Paints once what many sheets have on top of them. The caller disposes of the image.</summary>
    public static SKImage Pixels(SKPicture overlay, SKSize size)
    {
        using var surface = SKSurface.Create(Format(size, SKAlphaType.Premul));
        surface.Canvas.Clear();
        surface.Canvas.Scale(MapView.PixelsPerPoint);
        surface.Canvas.DrawPicture(overlay);
        return surface.Snapshot();
    }

    /// <summary>Paints a drawing on white paper, over a map's colours and under an overlay if it has them.</summary>
    public void Paint(SKPicture sheet, ClassImage? colours = null, SKImage? overlay = null)
    {
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        colours?.PaintOnSheet(Bgra, bitmap.Width);
        canvas.Scale(MapView.PixelsPerPoint);
        canvas.DrawPicture(sheet);
        if (overlay is not null)
        {
            canvas.ResetMatrix();
            canvas.DrawImage(overlay, 0, 0);
        }
    }

    /// <summary>Writes what was painted in 256 colours, which takes under half the bytes and the time.</summary>
    public void WriteWithPalette(Stream file)
    {
        palette ??= new Palette(Bgra.Length);
        palette.Reduce(Bgra);
        PngFile.Write(bitmap.Info.Size, palette, file);
    }

    /// <summary>Writes what was painted with every colour. The name is what an error calls the picture.</summary>
    public void WriteInFull(Stream file, string name)
    {
        // Flat colours compress best, and soonest, without a filter.
        using var pixels = bitmap.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, zLibLevel: 6))
            ?? throw new WorkFailure(SheetMessages.NotEncoded(name));
        PngFile.Copy(png.AsSpan(), file);
    }

    public void Dispose() => bitmap.Dispose();

    private static SKImageInfo Format(SKSize size, SKAlphaType alpha) => new(
        (int)Math.Round(size.Width * MapView.PixelsPerPoint), (int)Math.Round(size.Height * MapView.PixelsPerPoint),
        SKColorType.Bgra8888, alpha);
}
