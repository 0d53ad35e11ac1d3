using System.Text;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Sheets;
using PdfSharp.Pdf;
using SkiaSharp;

namespace IdfRaster.Studies.Books;

/// <summary>A map's colours as a PDF's image with a palette.</summary>
/// <remarks>
/// Skia would deflate three bytes for every pixel, on one thread, which adds about 3 s to the national atlas. PDFsharp
/// draws images only from their files.
/// </remarks>
internal sealed class PdfColours(ClassImage image)
{
    private const int LongestRun = 128;
    private const byte EndOfRuns = 128;

    private readonly SKSizeI size = new(image.Width, image.Height);
    private readonly byte[] palette = Palette.Channels(image.Colours);
    private readonly byte[] packed = Pack(image.Runs);
    private readonly SKRect frame = image.View.Frame;

    /// <summary>Paints them in their frame, beneath all that the page has.</summary>
    public void LayUnder(PdfPage page)
    {
        var objects = page.Resources.Elements.GetDictionary("/XObject") ?? new PdfDictionary(page.Owner);
        page.Resources.Elements["/XObject"] = objects;
        objects.Elements.SetReference("/Colours", AddTo(page.Owner));
        double bottom = page.MediaBox.Height - frame.Bottom;
        page.Contents.PrependContent().CreateStream(Encoding.ASCII.GetBytes(FormattableString.Invariant(
            $"q {frame.Width:F4} 0 0 {frame.Height:F4} {frame.Left:F4} {bottom:F4} cm /Colours Do Q\n")));
    }

    private PdfDictionary AddTo(PdfDocument document)
    {
        var stream = new PdfDictionary(document);
        stream.CreateStream(packed);
        stream.Elements.SetName("/Type", "/XObject");
        stream.Elements.SetName("/Subtype", "/Image");
        stream.Elements.SetInteger("/Width", size.Width);
        stream.Elements.SetInteger("/Height", size.Height);
        stream.Elements.SetInteger("/BitsPerComponent", 8);
        stream.Elements["/ColorSpace"] =
            new PdfLiteral($"[/Indexed /DeviceRGB {(palette.Length / 3) - 1} <{Convert.ToHexString(palette)}>]");
        stream.Elements["/Filter"] = new PdfArray(document, new PdfName("/FlateDecode"), new PdfName("/RunLengthDecode"));
        document.Internals.AddObject(stream);
        return stream;
    }

    /// <summary>For RunLengthDecode, a 0 copies the next byte once, and 129 to 255 repeat it 257 less that many times.</summary>
    private static byte[] Pack(List<ColourRun> runs)
    {
        List<byte> bytes = [];
        foreach (var run in runs)
        {
            for (int left = run.Length; left > 0; left -= LongestRun)
            {
                bytes.Add(left == 1 ? (byte)0 : (byte)(257 - Math.Min(left, LongestRun)));
                bytes.Add((byte)run.Colour);
            }
        }

        return PdfStreams.Deflate([.. bytes, EndOfRuns]);
    }
}
