using System.Runtime.InteropServices;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>So many pixels in a row, all of one entry of a palette.</summary>
internal readonly record struct ColourRun(int Colour, int Length);

/// <summary>A map's pixels in their few colours, as runs, row by row. No run goes on to the next row.</summary>
internal sealed record ClassImage(MapView View, IReadOnlyList<SKColor> Colours, List<ColourRun> Runs)
{
    /// <summary>Whether an outline holds pixels without data.</summary>
    public bool HasGaps { get; init; }

    public int Width => View.Pixels.Width;

    public int Height => View.Pixels.Height;

    /// <summary>Draws it in its frame.</summary>
    public void Draw(SKCanvas canvas)
    {
        using var bitmap = new SKBitmap(new SKImageInfo(Width, Height, SKColorType.Bgra8888, SKAlphaType.Opaque));
        Paint(MemoryMarshal.Cast<byte, uint>(bitmap.GetPixelSpan()), Width);
        bitmap.SetImmutable();
        using var image = SKImage.FromBitmap(bitmap);
        canvas.DrawImage(image, View.Frame, new SKSamplingOptions(SKFilterMode.Nearest));
    }

    /// <summary>Sets the pixels of its frame among those of a whole sheet, which are BGRA.</summary>
    public void PaintOnSheet(Span<uint> sheet, int sheetWidth)
    {
        int left = (int)MathF.Round(View.Frame.Left * MapView.PixelsPerPoint);
        int top = (int)MathF.Round(View.Frame.Top * MapView.PixelsPerPoint);
        Paint(sheet[((top * sheetWidth) + left)..], sheetWidth);
    }

    private void Paint(Span<uint> pixels, int rowLength)
    {
        uint[] colours = [.. Colours.Select(colour => (uint)colour)];
        int row = 0;
        int column = 0;
        foreach (var run in Runs)
        {
            pixels.Slice((row * rowLength) + column, run.Length).Fill(colours[run.Colour]);
            column += run.Length;
            if (column == Width)
            {
                column = 0;
                row++;
            }
        }
    }
}
