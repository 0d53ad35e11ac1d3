using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Sheets;
using IdfRaster.Studies.Styles;
using SkiaSharp;

namespace IdfRaster.Studies.Books;

/// <summary>The printed atlas: puts its pages in order, and writes them as one PDF and each sheet as a PNG too.</summary>
internal sealed class Book : IDisposable
{
    private const string ChangesFile = "sheets/changes.png";
    private const string GaugesFile = "sheets/gauges.png";

    private readonly AtlasPlan plan;
    private readonly Language language;
    private readonly MapBase map;
    private readonly MapOverlay overlay;
    private readonly SKImage overlayPixels;

    /// <summary>Draws what all its maps share.</summary>
    public Book(AtlasPlan plan)
    {
        this.plan = plan;
        language = plan.Language;
        map = new MapBase(plan);
        overlay = new MapOverlay(plan, map, plan.ShowsGauges ? GaugeStyle.Plain : GaugeStyle.Hidden);
        overlayPixels = SheetPng.Pixels(overlay.Picture, map.Layout.Size);
    }

    public Borders Borders => map.Borders;

    /// <summary>Returns how many pages it has.</summary>
    public int Write(
        IReadOnlyList<AtlasLayer> sheets, IReadOnlyList<AreaChange> changes, AreaTable? areas,
        OutputFolder folder, Workers workers)
    {
        List<Chapter> chapters = [.. Chapters(sheets, changes, areas)];
        var selection = SelectionOf(sheets);
        chapters.Insert(0, new Contents(map.Layout.PlainBody, language).Of(chapters, selection));
        var cover = new Page(plan.Title, "", new Cover(plan, map, sheets, selection).Draw);
        Page[] pages = [cover, .. chapters.SelectMany(chapter => chapter.Pages)];
        foreach (var (index, page) in pages.Index())
        {
            page.Number = index + 1;
        }

        var size = map.Layout.Size;
        using var pdf = new PagePdf(size, plan);
        workers.Run(BookMessages.DrawingSheets, pages.Length, _ => new SheetPng(size), (png, index, stop) =>
        {
            var page = pages[index];
            ClassImage? colours = null;
            var picture = Inks.Record(size, canvas => colours = Draw(canvas, page, pages.Length, stop));
            page.Colours = colours is null ? null : new PdfColours(colours);
            if (page.File is not null)
            {
                png.Paint(picture, colours, colours is null ? null : overlayPixels);
                Save(png, page.File, folder);
            }

            pdf.Add(index, picture);
        });
        using var overlayPdf = new PagePdf(size, plan);
        overlayPdf.Add(0, Inks.Record(size, canvas => canvas.DrawPicture(overlay.Picture)));
        StagedFile.WriteAllBytes(folder.Stage(AtlasFiles.Pdf), Binding.Bind(pdf.Close(), overlayPdf.Close(), chapters, language));
        return pages.Length;
    }

    public void Dispose()
    {
        overlayPixels.Dispose();
        overlay.Dispose();
    }

    private IEnumerable<Chapter> Chapters(IReadOnlyList<AtlasLayer> sheets, IReadOnlyList<AreaChange> changes, AreaTable? areas)
    {
        yield return new MethodPages(plan, map, overlay.Credit).ToChapter();
        if (plan.Gauges is { } gauges)
        {
            yield return OneSheet(
                SheetMessages.GaugesTitle,
                SheetMessages.GaugesSubtitle,
                GaugesFile,
                [.. plan.Maps.Manifest.Layers.Where(layer => layer.Quantity == Theme.Flags)],
                new GaugeSheet(plan, map, gauges).Draw);
        }

        var drawer = new LayerSheet(plan, map, overlay);
        foreach (var quantity in sheets.GroupBy(sheet => sheet.Theme.Layer.Quantity))
        {
            var pages = quantity.Select(
                sheet => new Page(sheet.Theme.Title, sheet.Theme.Subtitle, (canvas, stop) => drawer.Draw(canvas, sheet, stop))
                {
                    File = sheet.SheetFile,
                    Layer = sheet.Theme.Layer,
                    Shows = [sheet.Theme.Layer],
                });
            yield return new Chapter(TitleOf(quantity.First().Theme), [.. pages]);
        }

        if (changes.Count > 0)
        {
            yield return OneSheet(
                ChangeMessages.Title,
                SheetMessages.ChangesSubtitle,
                ChangesFile,
                [.. plan.Maps.RainLayers],
                canvas => ChangePage.Draw(canvas, map.Layout.Body, changes, areas, plan));
        }

        if (areas is { Rows.Count: > 0, IsMaskAlone: false })
        {
            yield return AreaPages.ChapterOf(areas, map.Layout.TextBody, plan);
        }
    }

    private string TitleOf(Theme theme) => theme.Layer.Quantity switch
    {
        Theme.Depth => BookMessages.DepthChapter.In(language),
        Theme.Intensity => BookMessages.IntensityChapter.In(language),
        Theme.Change => BookMessages.ChangeChapter.In(language),
        _ => theme.Title,
    };

    /// <summary>Says how many of the set's maps are printed. Null when all are.</summary>
    private Message? SelectionOf(IEnumerable<AtlasLayer> sheets)
    {
        var all = plan.Maps.Manifest.Layers;
        int printed = sheets.Count(sheet => all.Contains(sheet.Theme.Layer));
        return printed < all.Count ? BookMessages.ShortEdition(printed, all.Count) : null;
    }

    private Chapter OneSheet(Message title, Message subtitle, string file, ManifestLayer[] shows, Action<SKCanvas> draw) => new(
        title.In(language), [new Page(title.In(language), subtitle.In(language), draw) { File = file, Shows = shows }]);

    private void Save(SheetPng png, string name, OutputFolder folder)
    {
        using var file = StagedFile.Create(folder.Stage(name));
        if (plan.Imprint.Logo is null)
        {
            png.WriteWithPalette(file);
        }
        else
        {
            // A logo may be a photograph, which a palette would spoil.
            png.WriteInFull(file, Path.GetFileName(name));
        }
    }

    private ClassImage? Draw(SKCanvas canvas, Page page, int count, CancellationToken cancellation)
    {
        canvas.DrawNamedDestinationAnnotation(default, Contents.Destination(page)).Dispose();
        bool isCover = page.Number == 1;
        if (!isCover)
        {
            map.Layout.DrawHeading(canvas, page.Title, page.Subtitle);
            map.Layout.Footer.Draw(canvas, page.Shows, withCredits: page.File is not null);
            map.Layout.Footer.DrawImprint(canvas, page.Number, count);
        }

        return page.Draw(canvas, cancellation);
    }
}
