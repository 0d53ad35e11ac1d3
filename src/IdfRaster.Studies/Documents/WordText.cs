using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Documents;

/// <summary>Makes paragraphs. Text is stored as text, so it never becomes markup or a field.</summary>
internal static partial class WordText
{
    public static Paragraph Paragraph(WordStyle style, string text) => Paragraph(style, Run(text));

    public static Paragraph Paragraph(WordStyle style, params OpenXmlElement[] content) =>
        new(content.Prepend(new ParagraphProperties(new ParagraphStyleId { Val = style.ToString() })));

    public static Paragraph KeptWithNext(this Paragraph paragraph)
    {
        paragraph.ParagraphProperties!.KeepNext = new KeepNext();
        return paragraph;
    }

    public static Run Run(string text)
    {
        var run = new Run();
        foreach (var (index, line) in XmlFile.Legal(text.ReplaceLineEndings("\n")).Split('\n').Index())
        {
            if (index > 0)
            {
                run.AppendChild(new Break());
            }

            run.AppendChild(new DocumentFormat.OpenXml.Wordprocessing.Text(line) { Space = SpaceProcessingModeValues.Preserve });
        }

        return run;
    }

    /// <summary>Text in which no line starts with a percent sign, or ends with a number's minus.</summary>
    public static string Unbroken(string text) =>
        Minus().Replace(text.Replace(" %", "\u00a0%", StringComparison.Ordinal), "\u2212");

    /// <summary>Text that holds formulas, with their exponents raised and their operators in print's own signs.</summary>
    public static IEnumerable<Run> Formulas(string text)
    {
        string signed = Times().Replace(text, " × ").Replace(" <= ", " ≤ ", StringComparison.Ordinal);
        foreach (var (index, piece) in Exponent().Split(signed).Index())
        {
            var run = Run(piece);
            bool isExponent = index % 2 == 1;
            if (isExponent)
            {
                run.RunProperties = new RunProperties(new VerticalTextAlignment { Val = VerticalPositionValues.Superscript });
            }

            yield return run;
        }
    }

    /// <summary>A value that the word processor keeps up to date, such as a page's number.</summary>
    public static SimpleField Field(string instruction, int value) => new(Run($"{value}")) { Instruction = instruction };

    /// <summary>A caret counts only after a bracket or a formula's own base, so that one in a file's name stays.</summary>
    [GeneratedRegex(@"(?<=\)|[ (](?:[dtzT]|10))\^(?:\((?<power>[^()]+)\)|(?<power>-?\d+(?:\.\d+)?|[a-z]\b))")]
    private static partial Regex Exponent();

    [GeneratedRegex(@"(?<=[\d)]) x (?=[\d(])")]
    private static partial Regex Times();

    [GeneratedRegex(@"(?<= )-(?=\d)")]
    private static partial Regex Minus();
}
