using System.Globalization;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Sheets;
using IdfRaster.Studies.Styles;
using SkiaSharp;

namespace IdfRaster.Studies.Books;

/// <summary>
/// The contents: a line for each chapter and, under one of many sheets, their pages by duration and return period. Each
/// page number is a link.
/// </summary>
internal sealed class Contents(SKRect room, Language language)
{
    private const float LineHeight = 21;
    private const float RowHeight = 13.5f;
    private const float Indent = 14;
    private const float LabelWidth = 70;
    private const float CellWidth = 56;

    private static readonly Lettering Line = new(10.5f, Inks.Text, IsBold: true);
    private static readonly Lettering Label = new(8, Inks.Muted);
    private static readonly Lettering Cell = new(8.5f, Inks.Accent);

    /// <summary>The name by which a link finds a page.</summary>
    public static string Destination(Page page) => $"page-{page.Number}";

    /// <param name="chapters">All that follow it.</param>
    /// <param name="selection">Says that not every map is printed, if so.</param>
    public Chapter Of(IEnumerable<Chapter> chapters, Message? selection)
    {
        string title = BookMessages.Contents.In(language);
        List<Block> blocks = [.. chapters.SelectMany(chapter => Matrix(chapter).Prepend(LineOf(chapter)))];
        if (selection is not null)
        {
            var note = Label.Wrap(Message.Join(selection, BookMessages.RestAreOnTheWeb).In(language), room.Width);
            blocks.Add(Block.Gap(12));
            blocks.Add(new Block(note.Count * Label.Leading, (canvas, top) => Label.DrawLines(canvas, note, room.Left, top)));
        }

        return new Chapter(title, Block.Flow(title, BookMessages.ContentsSubtitle.In(language), blocks, room));
    }

    private static string NumberOf(Page page) => page.Number.ToString(CultureInfo.InvariantCulture);

    private static void Link(SKCanvas canvas, SKRect box, Page page) =>
        canvas.DrawLinkDestinationAnnotation(box, Destination(page)).Dispose();

    private Block LineOf(Chapter chapter)
    {
        void Draw(SKCanvas canvas, float top)
        {
            float baseline = top + 14;
            string number = NumberOf(chapter.Pages[0]);
            Line.Draw(canvas, chapter.Title, room.Left, baseline);
            Line.Draw(canvas, number, room.Right, baseline, SKTextAlign.Right);
            canvas.DrawRule(room.Left + Line.Width(chapter.Title) + 6, room.Right - Line.Width(number) - 6, baseline, Inks.Rule);
            Link(canvas, SKRect.Create(room.Left, top, room.Width, LineHeight), chapter.Pages[0]);
        }

        return new Block(LineHeight, Draw) { KeepsWithNext = chapter.Durations.Count > 0 };
    }

    private IEnumerable<Block> Matrix(Chapter chapter)
    {
        var durations = chapter.Durations;
        var periods = durations.SelectMany(duration => duration).Select(page => page.Layer!.ReturnPeriodYr!.Value).Distinct();
        foreach (double[] years in periods.Order().Chunk((int)((room.Width - Indent - LabelWidth) / CellWidth)))
        {
            yield return new Block(RowHeight, (canvas, top) => DrawHeadings(canvas, top, years)) { KeepsWithNext = true };
            foreach (var duration in durations)
            {
                yield return new Block(RowHeight, (canvas, top) => DrawRow(canvas, top, years, duration))
                {
                    KeepsWithNext = duration != durations[^1],
                };
            }

            yield return Block.Gap(5);
        }
    }

    private SKRect CellAt(int column, float top) =>
        SKRect.Create(room.Left + Indent + LabelWidth + (column * CellWidth), top, CellWidth, RowHeight);

    private void DrawHeadings(SKCanvas canvas, float top, double[] years)
    {
        canvas.FillBox(new SKRect(room.Left + Indent, top, CellAt(years.Length, top).Left, top + RowHeight), Inks.Ground);
        Label.Draw(canvas, ChangeMessages.DurationHeading.In(language), room.Left + Indent + 4, top + 9.7f);
        foreach (var (column, period) in years.Index())
        {
            string text = CommonMessages.Years(period).In(language);
            Label.DrawWithin(canvas, text, CellAt(column, top).MidX, top + 9.7f, CellWidth - 2, SKTextAlign.Center);
        }
    }

    private void DrawRow(SKCanvas canvas, float top, double[] years, IGrouping<double, Page> duration)
    {
        Label.Draw(canvas, Figures.Duration(duration.Key).In(language), room.Left + Indent + 4, top + 9.7f);
        foreach (var page in duration)
        {
            int column = Array.IndexOf(years, page.Layer!.ReturnPeriodYr!.Value);
            if (column >= 0)
            {
                Cell.Draw(canvas, NumberOf(page), CellAt(column, top).MidX, top + 9.7f, SKTextAlign.Center);
                Link(canvas, CellAt(column, top), page);
            }
        }
    }
}
