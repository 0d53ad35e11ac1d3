using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Sheets;
using IdfRaster.Studies.Styles;
using SkiaSharp;

namespace IdfRaster.Studies.Books;

/// <summary>The cover: the agency and its logo, the title, one of the maps, the date and the maps' caution.</summary>
internal sealed class Cover(AtlasPlan plan, MapBase map, IReadOnlyList<AtlasLayer> sheets, Message? selection)
{
    private const float Margin = 48;
    private const float LogoHeight = 64;

    private readonly SKSize size = map.Layout.Size;
    private readonly Language language = plan.Language;

    private float Width => size.Width - (2 * Margin);

    public void Draw(SKCanvas canvas)
    {
        float top = DrawTitle(canvas, DrawAgency(canvas));
        float bottom = DrawFoot(canvas);
        DrawMap(canvas, new SKRect(Margin, top + 14, size.Width - Margin, bottom - 10));
    }

    /// <summary>Draws the logo and the agency's name, and returns the bottom of their band.</summary>
    private float DrawAgency(SKCanvas canvas)
    {
        var imprint = plan.Imprint;
        if (imprint is { Agency: null, Logo: null })
        {
            return Margin;
        }

        var band = SKRect.Create(Margin, 36, Width, LogoHeight);
        float left = Margin;
        if (imprint.Logo is { } logo)
        {
            left = canvas.DrawLogo(logo, band with { Right = Margin + 210 }, SKTextAlign.Left).Right + 18;
        }

        var (lettering, lines) = new Lettering(15, Inks.Accent, IsBold: true).Fit(imprint.Agency ?? "", band.Right - left, 3);
        lettering.DrawLines(canvas, lines, left, band.MidY - (lines.Count * lettering.Leading / 2));
        return band.Bottom + 22;
    }

    /// <summary>Draws the title in its band, and returns the band's bottom.</summary>
    private float DrawTitle(SKCanvas canvas, float top)
    {
        var (large, title) = new Lettering(28, SKColors.White, IsBold: true).Fit(plan.Title, Width, 2);
        var (small, scope) = new Lettering(12, new SKColor(0xd6, 0xe4, 0xf0)).Fit(Scope().In(language), Width, 2);
        float height = (title.Count * large.Leading) + (scope.Count * small.Leading) + 46;
        canvas.FillBox(SKRect.Create(0, top, size.Width, height), Inks.Accent);
        small.DrawLines(canvas, scope, Margin, large.DrawLines(canvas, title, Margin, top + 18) + 6);
        return top + height;
    }

    private Message Scope()
    {
        var rain = plan.Edition == Edition.Short ? plan.ShortEdition.Rain : [.. plan.Maps.RainLayers];
        double[] minutes = [.. rain.Select(layer => layer.DurationMin!.Value).Distinct().Order()];
        double[] years = [.. rain.Select(layer => layer.ReturnPeriodYr!.Value).Distinct().Order()];
        var durations = minutes.Length switch
        {
            1 => Figures.Duration(minutes[0]),
            2 => BookMessages.Both(Figures.Duration(minutes[0]), Figures.Duration(minutes[1])),
            _ => BookMessages.Range(Figures.Duration(minutes[0]), Figures.Duration(minutes[^1])),
        };
        var scope = years.Length == 1
            ? BookMessages.ScopeOfOnePeriod(durations, years[0])
            : BookMessages.Scope(durations, years[0], years[^1]);
        return Message.Join(scope, selection);
    }

    /// <summary>Draws the date and the notice, and returns their top.</summary>
    private float DrawFoot(SKCanvas canvas)
    {
        float top = size.Height - 36;
        var (caution, notice) = new Lettering(8.5f, Inks.NoticeText, IsBold: true).Fit(plan.Credits.Notice ?? "", Width - 16, 4);
        if (notice.Count > 0)
        {
            float height = (notice.Count * caution.Leading) + 12;
            top -= height;
            canvas.FillBox(SKRect.Create(Margin, top, Width, height), Inks.NoticeGround);
            caution.DrawLines(canvas, notice, Margin + 8, top + 5.5f);
            top -= 10;
        }

        if (plan.Imprint.Date is { } date)
        {
            new Lettering(13, Inks.Accent, IsBold: true).DrawWithin(canvas, date, Margin, top - 4, Width);
            top -= 20;
        }

        return top;
    }

    /// <summary>Draws the rarest rain of the longest duration, without its frame, as large as the room allows.</summary>
    private void DrawMap(SKCanvas canvas, SKRect room)
    {
        var pictured = plan.ShortEdition.Rain[^1];
        var sheet = sheets.First(candidate => candidate.Theme.Layer == pictured);
        canvas.FillBox(room, Inks.Ground);
        new Lettering(7, Inks.Muted).DrawWithin(canvas, sheet.Theme.Caption, room.Left + 8, room.Bottom - 7, room.Width - 16);

        var shown = map.Mapped;
        float scale = Math.Min((room.Width - 24) / shown.Width, (room.Height - 40) / shown.Height);
        canvas.Save();
        canvas.ClipRect(room with { Bottom = room.Bottom - 18 });
        canvas.Translate(room.MidX, room.MidY - 8);
        canvas.Scale(scale);
        canvas.Translate(-shown.MidX, -shown.MidY);
        canvas.ClipRect(map.View.Frame);
        using var raster = sheet.Open();
        map.Image.Of(raster, sheet.Theme.Legend).Draw(canvas);
        map.Borders.DrawBorder(canvas);
        canvas.Restore();
    }
}
