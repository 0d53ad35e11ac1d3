using IdfRaster.Studies.Atlas;
using SkiaSharp;

namespace IdfRaster.Studies.Books;

/// <summary>A PDF whose pages come from several threads. One that comes early is kept until its turn.</summary>
internal sealed class PagePdf : IDisposable
{
    /// <summary>Above 100, Skia keeps images without loss.</summary>
    private const int Lossless = 101;

    /// <summary>Skia writes here and not to a file, because it would not report a full disk.</summary>
    private readonly SKDynamicMemoryWStream bytes = new();

    private readonly SKDocument document;
    private readonly SKSize size;
    private readonly Lock gate = new();
    private readonly Dictionary<int, SKPicture> waiting = [];
    private int pages;

    /// <summary>It holds no date, so the same maps give the same bytes.</summary>
    public PagePdf(SKSize size, AtlasPlan plan)
    {
        this.size = size;
        document = SKDocument.CreatePdf(bytes, new SKDocumentPdfMetadata
        {
            Title = plan.Title,
            Author = plan.Imprint.Agency ?? "",
            Subject = plan.Credits.Notice ?? "",
            Creator = $"{Product.Name} {Product.Version}",
            RasterDpi = SKDocument.DefaultRasterDpi,
            EncodingQuality = Lossless,
        });
    }

    /// <summary>Takes the page with this index, from 0, and disposes of it.</summary>
    public void Add(int index, SKPicture page)
    {
        lock (gate)
        {
            waiting.Add(index, page);
            while (waiting.Remove(pages, out var next))
            {
                document.BeginPage(size.Width, size.Height).DrawPicture(next);
                document.EndPage();
                next.Dispose();
                pages++;
            }
        }
    }

    public byte[] Close()
    {
        document.Close();
        using var data = bytes.DetachAsData();
        return data.ToArray();
    }

    public void Dispose()
    {
        foreach (var page in waiting.Values)
        {
            page.Dispose();
        }

        document.Dispose();
        bytes.Dispose();
    }
}
