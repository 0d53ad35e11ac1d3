using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Sheets;
using SkiaSharp;

namespace IdfRaster.Studies.Books;

/// <summary>A page of the atlas.</summary>
/// <param name="title">Its heading.</param>
/// <param name="subtitle">The line under that.</param>
/// <param name="draw">Draws what is between its heading and its footer, and returns any colours that go beneath.</param>
internal sealed class Page(string title, string subtitle, Func<SKCanvas, CancellationToken, ClassImage?> draw)
{
    /// <summary>A page with nothing beneath its drawing.</summary>
    public Page(string title, string subtitle, Action<SKCanvas> draw)
        : this(title, subtitle, (canvas, _) =>
        {
            draw(canvas);
            return null;
        })
    {
    }

    public string Title => title;

    public string Subtitle => subtitle;

    /// <summary>The PNG that it is also saved as. That may be read alone, so its footer has the method and sources.</summary>
    public string? File { get; init; }

    /// <summary>The layer that it shows, under the overlay that all layers share.</summary>
    public ManifestLayer? Layer { get; init; }

    /// <summary>The layers whose figures it gives. Its footer has their caution, method and sources alone.</summary>
    public IReadOnlyList<ManifestLayer> Shows { get; init; } = [];

    /// <summary>Its place in the PDF, from 1. It is set once all the pages are known, and before any is drawn.</summary>
    public int Number { get; set; }

    /// <summary>Its layer's colours, kept for the binding once it is drawn.</summary>
    public PdfColours? Colours { get; set; }

    public ClassImage? Draw(SKCanvas canvas, CancellationToken cancellation) => draw(canvas, cancellation);
}

/// <summary>Pages that have one line in the contents. There is at least one.</summary>
internal sealed record Chapter(string Title, IReadOnlyList<Page> Pages)
{
    /// <summary>Its pages by duration, if they are layers of several durations or return periods.</summary>
    public IReadOnlyList<IGrouping<double, Page>> Durations => Pages.Count > 1 && Pages[0].Layer?.DurationMin is not null
        ? [.. Pages.GroupBy(page => page.Layer!.DurationMin!.Value)]
        : [];
}
