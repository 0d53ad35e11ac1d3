using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Documents;

/// <summary>A document's content as it is put together, in one voice. It numbers the tables and the figures.</summary>
internal sealed class WordBody(Voice voice)
{
    private readonly List<OpenXmlElement> blocks = [];
    private readonly List<WordPicture> pictures = [];
    private int tables;

    public Voice Voice => voice;

    public IReadOnlyList<OpenXmlElement> Blocks => blocks;

    public IReadOnlyList<WordPicture> Pictures => pictures;

    /// <summary>Adds a paragraph for each text that is not null.</summary>
    public void Add(WordStyle style, params IEnumerable<Message?> texts) =>
        blocks.AddRange(texts.OfType<Message>().Select(text => WordText.Paragraph(style, text.In(voice))));

    /// <summary>Adds a paragraph of sentences, less those that are null.</summary>
    public void Say(params IEnumerable<Message?> sentences) =>
        blocks.Add(WordText.Paragraph(WordStyle.BodyText, WordText.Unbroken(Message.Join(sentences).In(voice))));

    /// <summary>The same, for sentences that hold formulas and none of the user's words.</summary>
    public void SayWithFormulas(params IEnumerable<Message?> sentences) => blocks.Add(
        WordText.Paragraph(WordStyle.BodyText, [.. WordText.Formulas(WordText.Unbroken(Message.Join(sentences).In(voice)))]));

    /// <summary>Makes the last paragraph the first of a page.</summary>
    public void StartPage() => ((Paragraph)blocks[^1]).ParagraphProperties!.PageBreakBefore = new PageBreakBefore();

    /// <summary>Keeps the last paragraph on the page of what follows it.</summary>
    public void KeepWithNext() => (blocks[^1] as Paragraph)?.KeptWithNext();

    public void AddWithFormulas(WordStyle style, Message text) =>
        blocks.Add(WordText.Paragraph(style, [.. WordText.Formulas(text.In(voice))]));

    public void AddFacts(params IEnumerable<(Message Label, string? Value)> facts)
    {
        var given = facts.Where(fact => fact.Value is not null).Select(fact => (fact.Label.In(voice), fact.Value!)).ToList();
        if (given.Count > 0)
        {
            blocks.Add(WordTables.OfFacts(given));
        }
    }

    public void AddSignatures(params IEnumerable<Message> texts)
    {
        KeepWithNext();
        blocks.Add(WordTables.OfSignatures([.. texts.Select(text => text.In(voice))]));
    }

    /// <summary>The tables inside a working have no caption.</summary>
    public void AddTable(Message? caption, PrintedTable table)
    {
        if (caption is null)
        {
            // Word joins tables that have no paragraph between them.
            if (blocks[^1] is Table)
            {
                blocks.Add(WordText.Paragraph(WordStyle.TableNote));
            }

            KeepWithNext();
        }
        else
        {
            AddCaption(WordStyle.Caption, ReportMessages.Table, ++tables, caption);
        }

        foreach (var (index, part) in WordTables.OfResults(table.Cells(voice)).Index())
        {
            if (index > 0)
            {
                Add(WordStyle.TableNote, ReportMessages.Continued);
                KeepWithNext();
            }

            blocks.Add(part);
        }
    }

    /// <summary>It is as wide as the page's text, unless its width is given in points.</summary>
    public void AddFigure(Message caption, Message description, byte[] png, double points = WordStyles.TextWidth / 20.0)
    {
        pictures.Add(new WordPicture(pictures.Count + 1, png, description.In(voice), points));
        blocks.Add(WordText.Paragraph(WordStyle.Figure, pictures[^1].ToRun()));
        AddCaption(WordStyle.FigureCaption, ReportMessages.Figure, pictures.Count, caption);
    }

    /// <summary>The number is Word's own field, so that captions that the user adds take their turn.</summary>
    private void AddCaption(WordStyle style, Message label, int number, Message caption) => blocks.Add(WordText.Paragraph(
        style,
        WordText.Run($"{label.In(voice)} "),
        WordText.Field($@"SEQ {label.In(voice)} \* ARABIC", number),
        WordText.Run($". {caption.In(voice)}")));
}
