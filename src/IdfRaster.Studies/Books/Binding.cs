using System.Security.Cryptography;
using IdfRaster.Studies.Styles;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;

namespace IdfRaster.Studies.Books;

/// <summary>
/// Does to a PDF what Skia cannot: gives it bookmarks, lays its maps' colours in, and stores once the overlay that they share.
/// </summary>
internal static class Binding
{
    private static readonly byte[] EmptyMetadata = "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\"/>"u8.ToArray();

    /// <summary>Takes a PDF of the pages and one of the overlay, and returns the finished one.</summary>
    public static byte[] Bind(byte[] pages, byte[] overlay, IReadOnlyList<Chapter> chapters, Language language)
    {
        using var document = PdfReader.Open(new MemoryStream(pages), PdfDocumentOpenMode.Modify);
        using var form = XPdfForm.FromStream(new MemoryStream(overlay));
        foreach (var map in chapters.SelectMany(chapter => chapter.Pages).Where(page => page.Colours is not null))
        {
            var page = document.Pages[map.Number - 1];
            map.Colours!.LayUnder(page);
            using var graphics = XGraphics.FromPdfPage(page, XGraphicsPdfPageOptions.Append);
            graphics.DrawImage(form, 0, 0);
        }

        foreach (var chapter in chapters)
        {
            AddBookmarks(document, chapter, language);
        }

        document.Internals.Catalog.Elements.GetDictionary("/Outlines")?.Elements.SetInteger("/Count", chapters.Count);

        PdfStreams.DeflateDrawings(document);
        document.PageMode = PdfPageMode.UseOutlines;
        document.Language = language.Code;
        return SaveUndated(document, identity: Convert.ToHexString(SHA256.HashData(pages))[..16]);
    }

    private static void AddBookmarks(PdfDocument document, Chapter chapter, Language language)
    {
        PdfOutline Add(PdfOutlineCollection parent, string title, Page page) =>
            parent.Add(title, document.Pages[page.Number - 1]);

        var top = Add(document.Outlines, chapter.Title, chapter.Pages[0]);
        foreach (var duration in chapter.Durations)
        {
            var branch = Add(top.Outlines, Figures.Duration(duration.Key).In(language), duration.First());
            foreach (var page in duration)
            {
                Add(branch.Outlines, page.Subtitle, page);
            }

            Close(branch);
        }

        Close(top);
    }

    /// <summary>
    /// A closed bookmark with children must give their number, as a negative /Count. PDFsharp does not.
    /// </summary>
    private static void Close(PdfOutline bookmark)
    {
        if (bookmark.HasChildren)
        {
            bookmark.Elements.SetInteger("/Count", -bookmark.Outlines.Count);
        }
    }

    /// <summary>Leaves out PDFsharp's time and random numbers, so that the same maps give the same bytes.</summary>
    private static byte[] SaveUndated(PdfDocument document, string identity)
    {
        document.Info.Elements.Remove("/CreationDate");
        document.Info.Elements.Remove("/ModDate");
        document.Internals.FirstDocumentID = identity;
        document.Internals.SecondDocumentID = identity;
        using var saved = new MemoryStream();
        document.Save(saved);
        byte[] bytes = saved.ToArray();

        // Its XMP packet, which only repeats the title, cannot be turned off. XMP allows a packet to be overwritten and padded.
        int start = bytes.AsSpan().LastIndexOf("<x:xmpmeta"u8);
        var end = "</x:xmpmeta>"u8;
        var packet = bytes.AsSpan(start, bytes.AsSpan(start).IndexOf(end) + end.Length);
        packet.Fill((byte)' ');
        EmptyMetadata.CopyTo(packet);
        return bytes;
    }
}
