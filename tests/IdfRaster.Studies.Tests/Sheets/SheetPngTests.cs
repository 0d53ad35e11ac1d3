using IdfRaster.Studies.Sheets;
using SkiaSharp;

namespace IdfRaster.Studies.Tests.Sheets;

/// <summary>Skia's decoder, which checks each chunk's CRC, reads back what was written.</summary>
public sealed class SheetPngTests
{
    private static readonly SKSize Size = new(216, 144);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_palette_keeps_flat_colours_exactly_and_their_edges_closely(int seed)
    {
        var random = new Random(seed);
        var others = Enumerable.Range(0, 11).Select(_ => new SKColor((uint)random.Next()).WithAlpha(255));
        SKColor[] inks = [new(255, 255, 254), .. others];
        using var picture = Inks.Record(Size, canvas =>
        {
            foreach (var (index, ink) in inks.Index())
            {
                canvas.FillBox(SKRect.Create(17.3f * index, 3, 17.3f, 120), ink);
            }

            for (int line = 0; line < 12; line++)
            {
                new Lettering(7, Inks.Text).DrawWithHalo(
                    canvas, "Tuxtla Gutiérrez, San Luis Potosí, Ciudad Victoria y Chetumal", new SKPoint(108, 10 * line));
            }
        });

        var (full, reduced) = Both(picture);
        Assert.InRange(full.Distinct().Count(), 2000, int.MaxValue);
        Assert.InRange(reduced.Distinct().Count(), 250, 256);
        Assert.DoesNotContain(full.Zip(reduced), pixel => inks.Contains(pixel.First) && pixel.Second != pixel.First);
        double[] errors = [.. full.Zip(reduced, Distance)];
        Assert.InRange(errors.Max(), 0, 40);
        Assert.InRange(errors.Average(), 0, 1.5);
    }

    [Fact]
    public void A_picture_of_few_colours_loses_nothing()
    {
        using var picture = Inks.Record(Size, canvas => canvas.FillBox(new SKRect(10.1f, 20.2f, 30.3f, 40.4f), Inks.Accent));

        var (full, reduced) = Both(picture);
        Assert.Contains(Inks.Accent, full);
        Assert.Equal(full, reduced);
    }

    private static (SKColor[] Full, SKColor[] Reduced) Both(SKPicture picture)
    {
        using var png = new SheetPng(Size);
        using var full = new MemoryStream();
        using var reduced = new MemoryStream();
        png.Paint(picture);
        png.WriteInFull(full, "full.png");
        png.WriteWithPalette(reduced);
        return (Pixels(full.ToArray()), Pixels(reduced.ToArray()));
    }

    private static SKColor[] Pixels(byte[] png)
    {
        // The chunk for 200 dots an inch, with the CRC that zlib gives it.
        Assert.Contains("000000097048597300001EC200001EC2016ED0753E", Convert.ToHexString(png));
        using var bitmap = SKBitmap.Decode(png);
        Assert.Equal((600, 400), (bitmap.Width, bitmap.Height));
        return bitmap.Pixels;
    }

    private static double Distance(SKColor a, SKColor b) =>
        Math.Sqrt(Math.Pow(a.Red - b.Red, 2) + Math.Pow(a.Green - b.Green, 2) + Math.Pow(a.Blue - b.Blue, 2));
}
