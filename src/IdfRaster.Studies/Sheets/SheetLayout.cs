using IdfRaster.Grids;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Charts;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>The page that all sheets share: its size, its heading, its footer, and the room left between. In points.</summary>
internal sealed class SheetLayout
{
    private const float Margin = 30;
    private const float Gutter = 16;
    private const float PanelWidth = 122;

    /// <summary>Room around the map for the graticule's labels.</summary>
    private const float LabelRoom = 11;

    private const float HeadingBottom = Margin + 54;

    /// <summary>A footer taller than this is set in smaller type.</summary>
    private const float TallestFooter = 110;

    private static readonly Lettering Caption = new(6.4f, Inks.Accent, IsBold: true);

    private readonly AtlasPlan plan;
    private readonly (string Heading, string Text, float Share)[] columns;
    private readonly Lettering small;
    private readonly Lettering caution;
    private readonly List<string> notice;
    private readonly float footerTop;

    public SheetLayout(AtlasPlan plan, SheetProjection projection)
    {
        this.plan = plan;
        Size = PageSize(plan.Paper, projection.Extent);
        var language = plan.Language;
        var cells = SheetMessages.Cells(Globe.CellSize(plan.Maps.Grid, plan.Maps.Crs), plan.Maps.Crs.ToString());
        GridDescription = Message.Join(cells, projection.Description);
        columns =
        [
            (SheetMessages.MethodHeading.In(language), plan.Credits.Method, 0.38f),
            (SheetMessages.SourcesHeading.In(language), plan.Credits.Sources, 0.4f),
            (SheetMessages.GridHeading.In(language), GridDescription.In(language), 0.22f),
        ];
        small = new Lettering(6.6f, Inks.Muted);
        caution = new Lettering(7.4f, Inks.NoticeText, IsBold: true);
        while (ColumnsHeight + NoticeHeight > TallestFooter && small.Size > 3)
        {
            small = small with { Size = 0.95f * small.Size };
            caution = caution with { Size = 0.95f * caution.Size };
        }

        notice = NoticeLines;
        footerTop = Size.Height - Margin - 6 - NoticeHeight - ColumnsHeight;
        Body = new SKRect(Margin, HeadingBottom + 7, Right, footerTop - 7);
        TextBody = Body with { Top = Body.Top + 4, Bottom = footerTop + ColumnsHeight - 5 };
        Map = new SKRect(
            Body.Left + LabelRoom, Body.Top + LabelRoom, Right - PanelWidth - Gutter - LabelRoom + 4, Body.Bottom - LabelRoom);
        Panel = new SKRect(Right - PanelWidth, Map.Top, Right, Map.Bottom);
    }

    public SKSize Size { get; }

    /// <summary>All the room between the heading and the footer.</summary>
    public SKRect Body { get; }

    /// <summary>The same on a page whose footer has no credits.</summary>
    public SKRect TextBody { get; }

    /// <summary>The maps' cells, and the projection that they are drawn in.</summary>
    public Message GridDescription { get; }

    public SKRect Map { get; }

    /// <summary>The column beside the map, for the legend and the scale.</summary>
    public SKRect Panel { get; }

    private float Right => Size.Width - Margin;

    private List<string> NoticeLines => caution.Wrap(plan.Credits.Notice ?? "", Right - Margin - 16);

    private float NoticeHeight => NoticeLines.Count == 0 ? 0 : (NoticeLines.Count * caution.Leading) + 11;

    private float ColumnsHeight =>
        17 + (columns.Max(column => small.Wrap(column.Text, WidthOf(column.Share)).Count) * small.Leading);

    public void DrawHeading(SKCanvas canvas, string title, string subtitle)
    {
        float width = Right - Margin;
        if (plan.Imprint.Logo is { } logo)
        {
            var corner = new SKRect(Right - 110, Margin, Right, HeadingBottom - 8);
            width -= canvas.DrawLogo(logo, corner, SKTextAlign.Right).Width + 12;
        }

        new Lettering(8.5f, Inks.Accent, IsBold: true)
            .DrawWithin(canvas, plan.Title.ToUpperInvariant(), Margin, Margin + 6, width);
        new Lettering(20, Inks.Text, IsBold: true).DrawWithin(canvas, title, Margin, Margin + 29, width);
        new Lettering(11.5f, Inks.Muted).DrawWithin(canvas, subtitle, Margin, Margin + 45.5f, width);
        canvas.DrawRule(Margin, Right, HeadingBottom, Inks.Accent, 1.2f);
    }

    /// <summary>Draws the method and the sources if they are wanted, the data's notice, the imprint and the number.</summary>
    public void DrawFooter(SKCanvas canvas, int number, int count, bool withCredits)
    {
        if (withCredits)
        {
            DrawCredits(canvas);
        }

        if (notice.Count > 0)
        {
            var band = new SKRect(Margin, footerTop + ColumnsHeight + 3, Right, Size.Height - Margin - 6);
            canvas.FillBox(band, Inks.NoticeGround);
            caution.DrawLines(canvas, notice, Margin + 8, band.Top + 4.2f);
        }

        var last = new Lettering(6.4f, Inks.Muted);
        float baseline = Size.Height - Margin + 5;
        string?[] imprint =
            [plan.Imprint.Agency, plan.Imprint.Date, ChartMessages.MadeWith(Product.Name, Product.Version).In(plan.Language)];
        last.DrawWithin(canvas, string.Join(" · ", imprint.OfType<string>()), Margin, baseline, Right - Margin - 90);
        new Lettering(7.5f, Inks.Text)
            .Draw(canvas, SheetMessages.PageNumber(number, count).In(plan.Language), Right, baseline, SKTextAlign.Right);
    }

    /// <summary>The page lies on its side unless the map is clearly taller than it is wide.</summary>
    private static SKSize PageSize(Paper paper, Extent shown)
    {
        var upright = paper == Paper.A4 ? new SKSize(595, 842) : new SKSize(612, 792);
        bool isWide = shown.Width >= 0.95 * shown.Height;
        return isWide ? new SKSize(upright.Height, upright.Width) : upright;
    }

    private float WidthOf(float share) => share * (Right - Margin - (Gutter * (columns.Length - 1)));

    private void DrawCredits(SKCanvas canvas)
    {
        canvas.DrawRule(Margin, Right, footerTop, Inks.Rule);
        float x = Margin;
        foreach (var (heading, text, share) in columns)
        {
            Caption.Draw(canvas, heading, x, footerTop + 11.5f);
            small.DrawLines(canvas, small.Wrap(text, WidthOf(share)), x, footerTop + 14.5f);
            x += WidthOf(share) + Gutter;
        }
    }
}
