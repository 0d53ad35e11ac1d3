using System.IO.Compression;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Advanced;

namespace IdfRaster.Studies.Books;

/// <summary>Deflates a PDF's streams. PDFsharp's own lack zlib's closing checksum, and qpdf reports them as cut short.</summary>
internal static class PdfStreams
{
    public static byte[] Deflate(ReadOnlySpan<byte> bytes)
    {
        using var deflated = new MemoryStream();
        using (var deflate = new ZLibStream(deflated, CompressionLevel.Optimal))
        {
            deflate.Write(bytes);
        }

        return deflated.ToArray();
    }

    /// <summary>Those of the pages and the forms, which PDFsharp has rewritten or would deflate as it saves.</summary>
    public static void DeflateDrawings(PdfDocument document)
    {
        document.Options.CompressContentStreams = false;
        foreach (var drawing in document.Internals.GetAllObjects().OfType<PdfDictionary>())
        {
            if (drawing is PdfContent or PdfFormXObject)
            {
                drawing.Stream.Value = Deflate(drawing.Stream.UnfilteredValue);
                drawing.Elements.SetInteger("/Length", drawing.Stream.Length);
                drawing.Elements.SetName("/Filter", "/FlateDecode");
            }
        }
    }
}
