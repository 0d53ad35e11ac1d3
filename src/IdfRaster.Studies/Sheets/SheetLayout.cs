using IdfRaster.Grids;
using IdfRaster.Studies.Atlas;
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

    private readonly AtlasPlan plan;

    public SheetLayout(AtlasPlan plan, SheetProjection projection)
    {
        this.plan = plan;
        Size = PageSize(plan.Paper, projection.Extent);
        var cells = SheetMessages.Cells(Globe.CellSize(plan.Maps.Grid, plan.Maps.Crs), plan.Maps.Crs.ToString());
        GridDescription = Message.Join(cells, projection.Description, projection.OutOfFrame);
        Footer = new SheetFooter(plan, GridDescription, new SKRect(Margin, Margin, Right, Size.Height - Margin));
        Body = new SKRect(Margin, HeadingBottom + 7, Right, Footer.Top - 7);
        TextBody = Body with { Top = Body.Top + 4, Bottom = Footer.TopWithoutCredits - 5 };
        PlainBody = TextBody with { Bottom = Size.Height - Margin - 11 };
        Map = new SKRect(
            Body.Left + LabelRoom, Body.Top + LabelRoom, Right - PanelWidth - Gutter - LabelRoom + 4, Body.Bottom - LabelRoom);
        Panel = new SKRect(Right - PanelWidth, Map.Top, Right, Map.Bottom);
    }

    public SKSize Size { get; }

    public SheetFooter Footer { get; }

    /// <summary>All the room between the heading and the footer.</summary>
    public SKRect Body { get; }

    /// <summary>The same on a page whose footer has no credits.</summary>
    public SKRect TextBody { get; }

    /// <summary>The same with no caution either.</summary>
    public SKRect PlainBody { get; }

    /// <summary>The maps' cells, the projection that they are drawn in, and what the frame leaves out.</summary>
    public Message GridDescription { get; }

    public SKRect Map { get; }

    /// <summary>The column beside the map, for the legend and the scale.</summary>
    public SKRect Panel { get; }

    private float Right => Size.Width - Margin;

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

    /// <summary>The page lies on its side unless the map is clearly taller than it is wide.</summary>
    private static SKSize PageSize(Paper paper, Extent shown)
    {
        var upright = paper == Paper.A4 ? new SKSize(595, 842) : new SKSize(612, 792);
        bool isWide = shown.Width >= 0.95 * shown.Height;
        return isWide ? new SKSize(upright.Height, upright.Width) : upright;
    }
}
