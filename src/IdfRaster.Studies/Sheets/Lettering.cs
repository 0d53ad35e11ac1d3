using IdfRaster.Studies.Charts;
using IdfRaster.Text;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>A size, weight and colour of lettering. Sizes and places are in points.</summary>
internal sealed record Lettering(float Size, SKColor Colour, bool IsBold = false)
{
    /// <summary>From one baseline to the next.</summary>
    public float Leading => 1.38f * Size;

    public float Width(string text)
    {
        using var font = Font();
        return font.MeasureText(Printable(text));
    }

    public void Draw(SKCanvas canvas, string text, float x, float baseline, SKTextAlign align = SKTextAlign.Left)
    {
        using var font = Font();
        using var paint = Inks.Fill(Colour);
        canvas.DrawText(Printable(text), x, baseline, align, font, paint);
    }

    /// <summary>Draws centred text with a pale edge, which reads on any colour of a map.</summary>
    public void DrawWithHalo(SKCanvas canvas, string text, SKPoint centre)
    {
        using var font = Font();
        using var halo = Inks.Stroke(SKColors.White.WithAlpha(215), 0.27f * Size);
        var start = new SKPoint(centre.X - (Width(text) / 2), centre.Y + (0.36f * Size));
        using var letters = font.GetTextPath(Printable(text), start);
        canvas.DrawPath(letters, halo);
        Draw(canvas, text, start.X, start.Y);
    }

    /// <summary>Draws one line in the room given: smaller if that is enough, and else cut short.</summary>
    public void DrawWithin(
        SKCanvas canvas, string text, float x, float baseline, float room, SKTextAlign align = SKTextAlign.Left)
    {
        var fitted = this with { Size = Size * Math.Clamp(0.999f * room / Math.Max(1, Width(text)), 0.6f, 1) };
        fitted.Draw(canvas, fitted.Shorten(text, room), x, baseline, align);
    }

    /// <summary>Breaks text into lines, at spaces where it can.</summary>
    public List<string> Wrap(string text, float room)
    {
        using var font = Font();
        return [.. WordWrap.Lines(Printable(text), rest => font.BreakText(rest, room))];
    }

    /// <summary>Breaks text into no more than so many lines: smaller if that is enough, and else cut short.</summary>
    public (Lettering Lettering, List<string> Lines) Fit(string text, float room, int mostLines)
    {
        var fitted = this;
        while (fitted.Wrap(text, room).Count > mostLines && fitted.Size > 0.6f * Size)
        {
            fitted = fitted with { Size = 0.95f * fitted.Size };
        }

        var lines = fitted.Wrap(text, room);
        if (lines.Count > mostLines)
        {
            lines = [.. lines.Take(mostLines - 1), fitted.Shorten(string.Join(' ', lines.Skip(mostLines - 1)), room)];
        }

        return (fitted, lines);
    }

    /// <summary>Draws wrapped text under a top edge, and returns its bottom edge.</summary>
    public float DrawLines(SKCanvas canvas, IEnumerable<string> lines, float x, float top)
    {
        foreach (string line in lines)
        {
            Draw(canvas, line, x, top + Size);
            top += Leading;
        }

        return top;
    }

    /// <summary>The text, cut short if it is wider than the room.</summary>
    public string Shorten(string text, float room)
    {
        using var font = Font();
        return Width(text) <= room ? text : text[..font.BreakText(text, room - Width("…"))] + "…";
    }

    private static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    /// <summary>Unhinted, so that text is as wide in a PNG as in a PDF.</summary>
    private SKFont Font() => new(IsBold ? Typefaces.Bold : Typefaces.Regular, Size)
    {
        Hinting = SKFontHinting.None,
        LinearMetrics = true,
        Subpixel = true,
    };
}
