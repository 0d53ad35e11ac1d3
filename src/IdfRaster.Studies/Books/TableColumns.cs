using IdfRaster.Studies.Sheets;
using SkiaSharp;

namespace IdfRaster.Studies.Books;

/// <summary>The columns of a table that spans a room.</summary>
/// <param name="room">Where the table is.</param>
/// <param name="shares">The columns' widths, relative to each other.</param>
/// <param name="worded">How many of the first columns hold words, and are set left. The rest are set right.</param>
internal sealed class TableColumns(SKRect room, float[] shares, int worded)
{
    private const float Inset = 3;

    public static Lettering Heading { get; } = new(8, Inks.Accent, IsBold: true);

    public static Lettering Body { get; } = new(8, Inks.Text);

    /// <summary>The left edge of a column.</summary>
    public float Edge(int column) => room.Left + (room.Width * shares.Take(column).Sum() / shares.Sum());

    public void DrawHeadings(SKCanvas canvas, float top, float height, IEnumerable<string> cells)
    {
        DrawCells(canvas, top + (height / 2), cells, Heading);
        canvas.DrawRule(room.Left, room.Right, top + height - 0.4f, Inks.Accent, 0.7f);
    }

    /// <summary>Draws rows on alternating grounds, and returns their bottom edge.</summary>
    public float DrawRows(SKCanvas canvas, float top, float height, IEnumerable<IEnumerable<string>> rows)
    {
        foreach (var (index, cells) in rows.Index())
        {
            if (index % 2 == 1)
            {
                canvas.FillBox(SKRect.Create(room.Left, top, room.Width, height), Inks.Ground);
            }

            DrawCells(canvas, top + (height / 2), cells, Body);
            top += height;
        }

        return top;
    }

    private void DrawCells(SKCanvas canvas, float middle, IEnumerable<string> cells, Lettering lettering)
    {
        foreach (var (column, text) in cells.Index().Where(cell => cell.Item.Length > 0))
        {
            float left = Edge(column) + Inset;
            float right = Edge(column + 1) - Inset;
            var (x, align) = column < worded ? (left, SKTextAlign.Left) : (right, SKTextAlign.Right);
            lettering.DrawWithin(canvas, text, x, middle + (0.36f * lettering.Size), right - left, align);
        }
    }
}
