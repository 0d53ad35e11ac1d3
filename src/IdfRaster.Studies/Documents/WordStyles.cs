using DocumentFormat.OpenXml.Wordprocessing;

namespace IdfRaster.Studies.Documents;

/// <summary>
/// How a document looks. Its text is formatted by these styles, so that an office can restyle it in Word. Lengths are in
/// twentieths of a point, and letters' sizes in halves.
/// </summary>
internal static class WordStyles
{
    public const int PageWidth = 12240;
    public const int PageHeight = 15840;
    public const int Margin = 1418;
    public const int TextWidth = PageWidth - (2 * Margin);

    public const string ResultTable = "ResultTable";
    public const string FactTable = "FactTable";
    public const string PlainTable = "TableNormal";

    private const string Namespace = "xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'";
    private const string Blue = "<w:color w:val='1F4A6E'/>";
    private const string Grey = "<w:color w:val='555555'/>";
    private const string Centred = "<w:jc w:val='center'/>";
    private const string Rule = "w:val='single' w:sz='8' w:space='0' w:color='1F4A6E'";
    private const string Hairline = "w:val='single' w:sz='4' w:space='0' w:color='C8CED4'";

    public static string Tag(Language language) => language == Language.Spanish ? "es-MX" : "en-US";

    public static DocumentFormat.OpenXml.Wordprocessing.Styles Styles(Language language) => new($"""
        <w:styles {Namespace}>
          <w:docDefaults><w:rPrDefault><w:rPr>
            <w:rFonts w:ascii='Arial' w:hAnsi='Arial' w:cs='Arial'/>{Size(20)}<w:lang w:val='{Tag(language)}'/>
          </w:rPr></w:rPrDefault></w:docDefaults>
          <w:style w:type='paragraph' w:default='1' w:styleId='Normal'><w:name w:val='Normal'/><w:qFormat/>
            <w:pPr><w:widowControl/></w:pPr>
          </w:style>
          {string.Concat(Enum.GetValues<WordStyle>().Select(Paragraph))}
          <w:style w:type='table' w:default='1' w:styleId='{PlainTable}'><w:name w:val='Normal Table'/>
            <w:tblPr><w:tblCellMar><w:left w:w='80' w:type='dxa'/><w:right w:w='80' w:type='dxa'/></w:tblCellMar></w:tblPr>
          </w:style>
          <w:style w:type='table' w:customStyle='1' w:styleId='{ResultTable}'>
            <w:name w:val='Result Table'/><w:basedOn w:val='{PlainTable}'/>
            <w:tblPr><w:tblBorders><w:top {Rule}/><w:bottom {Rule}/><w:insideH {Hairline}/></w:tblBorders></w:tblPr>
            <w:tblStylePr w:type='firstRow'>
              <w:rPr><w:b/></w:rPr><w:tcPr><w:shd w:val='clear' w:color='auto' w:fill='DDE7F0'/></w:tcPr>
            </w:tblStylePr>
          </w:style>
          <w:style w:type='table' w:customStyle='1' w:styleId='{FactTable}'>
            <w:name w:val='Fact Table'/><w:basedOn w:val='{PlainTable}'/>
            <w:tblPr><w:tblBorders><w:top {Rule}/><w:bottom {Rule}/><w:insideH {Hairline}/></w:tblBorders></w:tblPr>
            <w:tblStylePr w:type='firstCol'><w:rPr><w:b/></w:rPr></w:tblStylePr>
          </w:style>
        </w:styles>
        """);

    /// <summary>List 1 numbers the headings, and list 2 has bullets.</summary>
    public static Numbering Numbering() => new($"""
        <w:numbering {Namespace}>
          <w:abstractNum w:abstractNumId='1'><w:multiLevelType w:val='multilevel'/>
            {Level(0, "decimal", WordStyle.Heading1, "%1", 567)}{Level(1, "decimal", WordStyle.Heading2, "%1.%2", 567)}
          </w:abstractNum>
          <w:abstractNum w:abstractNumId='2'>{Level(0, "bullet", WordStyle.ListBullet, "•", 284)}</w:abstractNum>
          <w:num w:numId='1'><w:abstractNumId w:val='1'/></w:num>
          <w:num w:numId='2'><w:abstractNumId w:val='2'/></w:num>
        </w:numbering>
        """);

    /// <summary>Word knows its own styles by these English names, and shows them in the user's language.</summary>
    private static (string Name, string Layout, string Letters) Look(WordStyle style) => style switch
    {
        WordStyle.BodyText => ("Body Text", Space(120, 120, 271), ""),
        WordStyle.Title => ("Title", Space(480, 120), $"<w:b/>{Blue}{Size(52)}"),
        WordStyle.Subtitle => ("Subtitle", Space(0, 360), Grey + Size(26)),
        WordStyle.Agency => ("Agency", Space(0, 120), $"<w:b/>{Grey}{Size(24)}"),
        WordStyle.Heading1 => ("heading 1", Heading(0, Space(360, 120)), $"<w:b/>{Blue}{Size(28)}"),
        WordStyle.Heading2 => ("heading 2", Heading(1, Space(240, 100)), $"<w:b/>{Blue}{Size(22)}"),
        WordStyle.Caption => ("caption", $"<w:keepNext/><w:keepLines/>{Space(220, 80)}", $"<w:b/>{Size(18)}"),
        WordStyle.FigureCaption => ("Figure Caption", $"<w:keepNext w:val='0'/>{Space(60, 200)}{Centred}", ""),
        WordStyle.Figure => ("Figure", $"<w:keepNext/>{Space(160, 0)}{Centred}", ""),
        WordStyle.Formula => ("Formula", Space(160, 160, 271) + Centred, Size(22)),
        WordStyle.Working => ("Working", $"{Space(100, 100, 252)}<w:ind w:left='567'/>", ""),
        WordStyle.Notice => (
            "Notice",
            "<w:keepLines/><w:pBdr><w:left w:val='single' w:sz='24' w:space='6' w:color='B3261E'/></w:pBdr>"
            + $"<w:shd w:val='clear' w:color='auto' w:fill='FCEEED'/>{Space(280, 120, 271)}<w:ind w:left='170'/>",
            "<w:b/>"),
        WordStyle.ListBullet => ("List Bullet", $"<w:numPr><w:numId w:val='2'/></w:numPr>{Space(0, 100, 271)}", ""),
        WordStyle.Bibliography => ("Bibliography", $"{Space(0, 100, 252)}<w:ind w:left='567' w:hanging='567'/>", ""),
        WordStyle.TableText => ("Table Text", Space(40, 40), Size(18)),
        WordStyle.TableNumber => ("Table Number", $"{Space(40, 40)}<w:jc w:val='right'/>", Size(18)),
        WordStyle.TableNote => ("Table Note", Space(60, 60), Grey + Size(16)),
        WordStyle.Signature => (
            "Signature",
            $"<w:keepLines/><w:pBdr><w:top {Rule}/></w:pBdr>{Space(1300, 0, 300)}<w:ind w:left='400' w:right='400'/>{Centred}",
            ""),
        WordStyle.Header => ("header", "", Grey + Size(16)),
        WordStyle.Footer => ("footer", $"<w:tabs><w:tab w:val='right' w:pos='{TextWidth}'/></w:tabs>", Grey + Size(16)),
        _ => throw new ArgumentOutOfRangeException(nameof(style)),
    };

    private static string Paragraph(WordStyle style)
    {
        var (name, layout, letters) = Look(style);
        string parent = style == WordStyle.FigureCaption ? nameof(WordStyle.Caption) : "Normal";
        return $"<w:style w:type='paragraph' w:styleId='{style}'><w:name w:val='{name}'/><w:basedOn w:val='{parent}'/>"
            + $"<w:next w:val='{WordStyle.BodyText}'/><w:qFormat/><w:pPr>{layout}</w:pPr><w:rPr>{letters}</w:rPr></w:style>";
    }

    private static string Heading(int level, string space) =>
        $"<w:keepNext/><w:keepLines/><w:numPr><w:ilvl w:val='{level}'/><w:numId w:val='1'/></w:numPr>{space}"
        + $"<w:outlineLvl w:val='{level}'/>";

    private static string Level(int level, string format, WordStyle style, string text, int indent) =>
        $"<w:lvl w:ilvl='{level}'><w:start w:val='1'/><w:numFmt w:val='{format}'/><w:pStyle w:val='{style}'/>"
        + $"<w:lvlText w:val='{text}'/><w:pPr><w:ind w:left='{indent}' w:hanging='{indent}'/></w:pPr></w:lvl>";

    private static string Space(int before, int after, int line = 240) =>
        $"<w:spacing w:before='{before}' w:after='{after}' w:line='{line}' w:lineRule='auto'/>";

    private static string Size(int halfPoints) => $"<w:sz w:val='{halfPoints}'/>";
}
