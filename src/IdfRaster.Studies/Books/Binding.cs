using System.Security.Cryptography;
using System.Text;
using IdfRaster.Studies.Styles;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;

namespace IdfRaster.Studies.Books;

/// <summary>
/// Does to a PDF what Skia cannot: gives it bookmarks, lays its maps' colours in, and stores once the overlay that they share.
/// </summary>
internal static class Binding
{
    private const string OverlayName = "/Overlay";
    private const string ColoursName = "/Colours";

    private static readonly byte[] EmptyMetadata = "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\"/>"u8.ToArray();

    /// <summary>Takes a PDF whose last page is the overlay, and returns the finished one.</summary>
    public static byte[] Bind(byte[] pages, IReadOnlyList<Chapter> chapters, Language language)
    {
        using var source = new MemoryStream(pages);
        using var document = PdfReader.Open(source, PdfDocumentOpenMode.Modify);
        FinishMaps(document, chapters.SelectMany(chapter => chapter.Pages).Where(page => page.Colours is not null));
        foreach (var chapter in chapters)
        {
            AddBookmarks(document, chapter, language);
        }

        document.PageMode = PdfPageMode.UseOutlines;
        document.Language = language.Code;
        return SaveUndated(document, identity: Convert.ToHexString(SHA256.HashData(pages))[..16]);
    }

    /// <summary>Turns the last page into a form, and paints each map between its colours and that form.</summary>
    private static void FinishMaps(PdfDocument document, IEnumerable<Page> maps)
    {
        var last = document.Pages[document.PageCount - 1];
        var form = last.Elements.GetDictionary("/Contents")!;
        form.Elements.SetName("/Type", "/XObject");
        form.Elements.SetName("/Subtype", "/Form");
        form.Elements["/BBox"] = last.MediaBox;
        form.Elements["/Resources"] = last.Elements["/Resources"];
        document.Pages.Remove(last);

        // A page's own content leaves its coordinates turned over, so it is bracketed.
        var after = NewStream(document, $"\nQ {OverlayName} Do\n");
        foreach (var map in maps)
        {
            var page = document.Pages[map.Number - 1];
            var frame = map.Colours!.Frame;
            double bottom = page.MediaBox.Height - frame.Bottom;
            var before = NewStream(document, FormattableString.Invariant(
                $"q {frame.Width:F4} 0 0 {frame.Height:F4} {frame.Left:F4} {bottom:F4} cm {ColoursName} Do Q q\n"));
            var resources = page.Elements.GetDictionary("/Resources")!.Elements;
            var objects = resources.GetDictionary("/XObject") ?? new PdfDictionary(document);
            resources["/XObject"] = objects;
            objects.Elements.SetReference(ColoursName, map.Colours.AddTo(document));
            objects.Elements.SetReference(OverlayName, form);
            page.Elements["/Contents"] = new PdfArray(document, before.Reference!, page.Elements["/Contents"]!, after.Reference!);
        }
    }

    private static PdfDictionary NewStream(PdfDocument document, string content)
    {
        var stream = new PdfDictionary(document);
        stream.CreateStream(Encoding.ASCII.GetBytes(content));
        document.Internals.AddObject(stream);
        return stream;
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
