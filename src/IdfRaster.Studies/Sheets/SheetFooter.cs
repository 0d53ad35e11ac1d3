using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Charts;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>
/// The foot of a page: the caution of the layers that it shows, their method and sources, and the imprint. Every page leaves
/// room for the longest, since all the maps share one frame.
/// </summary>
internal sealed class SheetFooter
{
    private const float Gutter = 16;

    /// <summary>A footer taller than this is set in smaller type.</summary>
    private const float Tallest = 110;

    private static readonly Lettering Caption = new(6.4f, Inks.Accent, IsBold: true);

    private readonly AtlasPlan plan;
    private readonly Message grid;
    private readonly SKRect margins;
    private readonly Lettering small = new(6.6f, Inks.Muted);
    private readonly Lettering caution = new(7.4f, Inks.NoticeText, IsBold: true);
    private readonly float columnsHeight;
    private readonly float cautionHeight;

    /// <param name="plan">The atlas.</param>
    /// <param name="grid">What it says of the cells and the frame.</param>
    /// <param name="margins">The page within its margins.</param>
    public SheetFooter(AtlasPlan plan, Message grid, SKRect margins)
    {
        this.plan = plan;
        this.grid = grid;
        this.margins = margins;
        var all = plan.Maps.Manifest.Layers;
        while (ColumnsHeight(all) + TallestCaution(all) > Tallest && small.Size > 3)
        {
            small = small with { Size = 0.95f * small.Size };
            caution = caution with { Size = 0.95f * caution.Size };
        }

        columnsHeight = ColumnsHeight(all);
        cautionHeight = TallestCaution(all);
    }

    /// <summary>Where it begins on a page with the method and the sources.</summary>
    public float Top => TopWithoutCredits - columnsHeight;

    public float TopWithoutCredits => Bottom - cautionHeight;

    private float Bottom => margins.Bottom - 6;

    /// <summary>Draws the caution of some layers and, if they are wanted, their method and sources.</summary>
    public void Draw(SKCanvas canvas, IReadOnlyList<ManifestLayer> layers, bool withCredits)
    {
        float bottom = withCredits ? Bottom - columnsHeight - 4 : Bottom;
        if (layers.Count > 0 && CautionLines(layers) is { Count: > 0 } lines)
        {
            var band = margins with { Top = bottom - BandHeight(lines), Bottom = bottom };
            canvas.FillBox(band, Inks.NoticeGround);
            caution.DrawLines(canvas, lines, band.Left + 8, band.Top + 4.2f);
        }

        if (withCredits)
        {
            DrawCredits(canvas, layers, Bottom - columnsHeight);
        }
    }

    public void DrawImprint(SKCanvas canvas, int number, int count)
    {
        var language = plan.Language;
        float baseline = margins.Bottom + 5;
        string?[] imprint =
            [plan.Imprint.Agency, plan.Imprint.Date, ChartMessages.MadeWith(Product.Name, Product.Version).In(language)];
        new Lettering(6.4f, Inks.Muted)
            .DrawWithin(canvas, string.Join(" · ", imprint.OfType<string>()), margins.Left, baseline, margins.Width - 90);
        new Lettering(7.5f, Inks.Text)
            .Draw(canvas, SheetMessages.PageNumber(number, count).In(language), margins.Right, baseline, SKTextAlign.Right);
    }

    private (Message Heading, Message Text, float Width)[] Columns(IReadOnlyList<ManifestLayer> layers)
    {
        float width = margins.Width - (2 * Gutter);
        return
        [
            (SheetMessages.MethodHeading, plan.Sources.MethodOf(layers), 0.42f * width),
            (SheetMessages.SourcesHeading, plan.Sources.SourcesOf(layers), 0.3f * width),
            (SheetMessages.GridHeading, grid, 0.28f * width),
        ];
    }

    private float ColumnsHeight(IReadOnlyList<ManifestLayer> layers) =>
        17 + (Columns(layers).Max(column => small.Wrap(column.Text.In(plan.Language), column.Width).Count) * small.Leading);

    private List<string> CautionLines(IReadOnlyList<ManifestLayer> layers) =>
        caution.Wrap(plan.Cautions.Of(layers)?.In(plan.Language) ?? "", margins.Width - 16);

    private float BandHeight(List<string> lines) => (lines.Count * caution.Leading) + 8;

    /// <summary>No page's caution is longer than that of all the layers together.</summary>
    private float TallestCaution(IReadOnlyList<ManifestLayer> all) =>
        CautionLines(all) is { Count: > 0 } lines ? BandHeight(lines) + 3 : 0;

    private void DrawCredits(SKCanvas canvas, IReadOnlyList<ManifestLayer> layers, float top)
    {
        canvas.DrawRule(margins.Left, margins.Right, top, Inks.Rule);
        float x = margins.Left;
        foreach (var (heading, text, width) in Columns(layers))
        {
            Caption.Draw(canvas, heading.In(plan.Language), x, top + 11.5f);
            small.DrawLines(canvas, small.Wrap(text.In(plan.Language), width), x, top + 14.5f);
            x += width + Gutter;
        }
    }
}
