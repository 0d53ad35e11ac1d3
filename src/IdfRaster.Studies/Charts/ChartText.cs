using IdfRaster.Text;
using SkiaSharp;

namespace IdfRaster.Studies.Charts;

/// <summary>A paragraph of a <see cref="Chart"/>, wrapped to a width.</summary>
internal sealed class ChartText
{
    private const float LineSpacing = 1.4f;

    private readonly List<string> lines = [];
    private readonly SKTypeface typeface;
    private readonly float size;

    public ChartText(string? text, SKTypeface typeface, float size, float width)
    {
        this.typeface = typeface;
        this.size = size;
        using var font = Font();
        foreach (string paragraph in (text ?? "").Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            lines.AddRange(WordWrap.Lines(Printable(paragraph), rest => font.BreakText(rest, width)));
        }
    }

    public float Height => lines.Count * size * LineSpacing;

    /// <summary>One line of text, without the characters that XML forbids and those that our font cannot draw.</summary>
    public static string Printable(string text)
    {
        using var font = new SKFont(Typefaces.Regular);
        return string.Concat(text.Select(letter => letter switch
        {
            _ when char.IsControl(letter) => ' ',
            _ when char.IsSurrogate(letter) || !font.ContainsGlyph(letter) => '?',
            _ => letter,
        }));
    }

    public void Draw(SKCanvas canvas, float left, float top)
    {
        using var font = Font();
        using var ink = new SKPaint { Color = new SKColor(0x22, 0x22, 0x22), IsAntialias = true };
        foreach (var (index, line) in lines.Index())
        {
            canvas.DrawText(line, left, top + size + (index * size * LineSpacing), font, ink);
        }
    }

    private SKFont Font() => new(typeface, size) { Subpixel = true, LinearMetrics = true };
}
