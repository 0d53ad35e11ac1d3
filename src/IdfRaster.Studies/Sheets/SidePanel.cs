using System.Globalization;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>The column beside a map: the legend and the layer's range at its top, north and the scale at its foot.</summary>
internal sealed class SidePanel(SKRect room, Language language)
{
    private const float SwatchWidth = 22;
    private const float LabelIndent = SwatchWidth + 7;
    private const float KeyHeight = 11.5f;
    private const float ScaleHeight = 76;
    private const double MetresPerPaperPoint = 0.0254 / 72;

    private static readonly Lettering Heading = new(9.5f, Inks.Text, IsBold: true);
    private static readonly Lettering Entry = new(8, Inks.Text);
    private static readonly Lettering Detail = new(7.2f, Inks.Text);
    private static readonly Lettering Small = new(6.6f, Inks.Muted);

    /// <summary>A page on its side has less room for the legend.</summary>
    private float RowHeight => room.Height < 450 ? 11.5f : 14.5f;

    /// <summary>Draws the legend, with the greatest class first where the classes are values, and returns its bottom.</summary>
    public float DrawLegend(SKCanvas canvas, Theme theme, bool hasGaps)
    {
        var legend = theme.Legend;
        bool isFlags = theme.Layer.Quantity == Theme.Flags;
        Heading.DrawWithin(canvas, legend.Heading, room.Left, room.Top + 7, room.Width);
        float y = room.Top + 15;
        foreach (var entry in isFlags ? legend.Classes : legend.Classes.Reverse())
        {
            y = DrawEntry(canvas, y, Inks.Of(entry.Colour), entry.Label, RowHeight);
        }

        canvas.FrameBox(new SKRect(room.Left, room.Top + 15, room.Left + SwatchWidth, y), Inks.Muted, 0.4f);
        if (hasGaps)
        {
            y = DrawEntry(canvas, y + 6, Inks.NoData, SheetMessages.NoData.In(language), 10);
        }

        return isFlags ? y : DrawRange(canvas, theme, y + 11);
    }

    /// <summary>Draws symbols with their meanings, under a heading if there is one, and returns the bottom edge.</summary>
    public float DrawKey(SKCanvas canvas, float y, string? heading, IReadOnlyList<KeyEntry> entries)
    {
        if (heading is not null && entries.Count > 0)
        {
            Heading.DrawWithin(canvas, heading, room.Left, y + 7, room.Width);
            y += 13;
        }

        foreach (var entry in entries)
        {
            entry.Draw(canvas, new SKPoint(room.Left + (SwatchWidth / 2), y + (KeyHeight / 2)));
            Detail.DrawWithin(canvas, entry.Label, room.Left + LabelIndent, y + (KeyHeight / 2) + 2.6f, room.Width - LabelIndent);
            y += KeyHeight;
        }

        return y;
    }

    /// <summary>Draws as much of a note as fits above the scale.</summary>
    public void DrawNote(SKCanvas canvas, float y, string? note)
    {
        var lines = Small.Wrap(note ?? "", room.Width);
        int fitting = (int)((room.Bottom - ScaleHeight - y - 6) / Small.Leading);
        Small.DrawLines(canvas, lines.Count <= fitting ? lines : lines.Take(fitting - 1).Append("…"), room.Left, y + 6);
    }

    /// <summary>Draws north and the scale, which are the same on every sheet.</summary>
    public void DrawScale(SKCanvas canvas, MapView view)
    {
        double metres = ClassBreaks.RoundDown((room.Width - 16) * view.MetresPerPoint);
        var (unit, count) = metres >= 1000 ? ("km", metres / 1000) : ("m", metres);
        var bar = SKRect.Create(room.Left, room.Bottom - 18, (float)(metres / view.MetresPerPoint), 3.5f);
        int parts = NumberText.Format(count).StartsWith('5') ? 5 : 4;
        for (int part = 0; part < parts; part += 2)
        {
            canvas.FillBox(
                SKRect.Create(bar.Left + (part * bar.Width / parts), bar.Top, bar.Width / parts, bar.Height), Inks.Text);
        }

        canvas.FrameBox(bar, Inks.Text, 0.5f);
        var figure = Small with { Colour = Inks.Text };
        figure.Draw(canvas, "0", bar.Left, bar.Top - 3);
        figure.Draw(
            canvas, $"{NumberText.Format(count)} {unit}", bar.Right - (figure.Width(NumberText.Format(count)) / 2), bar.Top - 3);

        double ratio = view.MetresPerPoint / MetresPerPaperPoint;
        double rounding = Math.Pow(10, Math.Floor(Math.Log10(ratio)) - 2);
        string scale = (Math.Round(ratio / rounding) * rounding).ToString("N0", CultureInfo.InvariantCulture).Replace(',', ' ');
        Small.DrawWithin(canvas, SheetMessages.Scale(scale).In(language), room.Left, room.Bottom - 3, room.Width);
        DrawNorth(canvas, new SKPoint(room.Left + 7, bar.Top - 30), view.North);
    }

    private static void DrawNorth(SKCanvas canvas, SKPoint centre, float degrees)
    {
        using var outline = new SKPath();
        using var half = new SKPath();
        using var fill = Inks.Fill(Inks.Text);
        using var stroke = Inks.Stroke(Inks.Text, 0.5f);
        outline.AddPoly([new(0, -11), new(5.5f, 10), new(0, 5), new(-5.5f, 10)]);
        half.AddPoly([new(0, -11), new(0, 5), new(-5.5f, 10)]);
        canvas.Save();
        canvas.Translate(centre);
        canvas.RotateDegrees(degrees);
        canvas.DrawPath(half, fill);
        canvas.DrawPath(outline, stroke);
        (Entry with { IsBold = true }).Draw(canvas, "N", 0, -14, SKTextAlign.Center);
        canvas.Restore();
    }

    private float DrawEntry(SKCanvas canvas, float top, SKColor colour, string label, float height)
    {
        float width = room.Width - LabelIndent;
        var lines = Entry.Width(label) < 1.15f * width ? [label] : Entry.Wrap(label, width);
        foreach (var (index, line) in lines.Index())
        {
            Entry.DrawWithin(canvas, line, room.Left + LabelIndent, top + (height / 2) + 2.9f + (index * Entry.Size), width);
        }

        height += (lines.Count - 1) * Entry.Size;
        canvas.FillBox(SKRect.Create(room.Left, top, SwatchWidth, height), colour);
        return top + height;
    }

    private float DrawRange(SKCanvas canvas, Theme theme, float top)
    {
        (Message Name, double Value)[] rows =
        [
            (SheetMessages.Greatest, theme.Layer.Max),
            (SheetMessages.Mean, theme.Layer.Mean),
            (SheetMessages.Least, theme.Layer.Min),
        ];
        canvas.DrawRule(room.Left, room.Right, top, Inks.Rule);
        foreach (var (name, value) in rows)
        {
            top += 11.5f;
            (Detail with { Colour = Inks.Muted }).Draw(canvas, name.In(language), room.Left, top);
            Detail.Draw(canvas, $"{Figures.Text(value)} {theme.Legend.Unit}".TrimEnd(), room.Right, top, SKTextAlign.Right);
        }

        canvas.DrawRule(room.Left, room.Right, top + 6, Inks.Rule);
        return top + 6;
    }
}
