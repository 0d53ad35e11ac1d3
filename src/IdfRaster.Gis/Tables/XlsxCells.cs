using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace IdfRaster.Gis.Tables;

/// <summary>Says what the cells of an xlsx file stand for.</summary>
/// <param name="shared">The texts that cells refer to by number.</param>
/// <param name="formats">The workbook's number formats.</param>
/// <param name="awaitsCalculation">Whether its writer left the formulas for Excel to work out on opening.</param>
internal sealed class XlsxCells(IEnumerable<XElement> shared, XlsxFormats formats, bool awaitsCalculation)
{
    private readonly List<string> sharedTexts = [.. shared.Select(TextOf)];

    public object ValueOf(XElement cell)
    {
        if (cell.Child("is") is { } inline)
        {
            return TextOf(inline);
        }

        string? type = cell.Text("t");
        string? value = cell.ChildText("v")?.Trim();
        if (cell.ChildText("f") is { } formula && IsUnsaved(type, value))
        {
            // A formula that was filled down is spelled out only in its first cell.
            return new BrokenCell(formula.Length > 0 ? "=" + formula : "=...", IsUnsavedFormula: true);
        }

        return type switch
        {
            "e" => new BrokenCell(string.IsNullOrEmpty(value) ? "#VALUE!" : value, IsUnsavedFormula: false),
            _ when string.IsNullOrEmpty(value) => "",
            "s" => sharedTexts[XmlConvert.ToInt32(value)],
            "str" or "inlineStr" => Unescape(value),
            "b" => XlsxXml.IsTrue(value).ToString(),
            "d" => IsoDate(value),
            _ when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                formats.Apply(int.TryParse(cell.Text("s"), CultureInfo.InvariantCulture, out int style) ? style : 0, number),
            _ => value,
        };
    }

    /// <summary>Joins its runs, without their phonetic guides.</summary>
    private static string TextOf(XElement rich) =>
        Unescape(rich.ChildText("t") + string.Concat(rich.Children("r").Select(run => run.ChildText("t"))));

    /// <summary>Excel writes a character that XML cannot hold as <c>_x000D_</c>.</summary>
    private static string Unescape(string text) => XmlConvert.DecodeName(text).Trim();

    /// <summary>The clock time as written, whatever its zone and ours. A time with no date stays as it is.</summary>
    private static string IsoDate(string value) =>
        value is [_, _, _, _, '-', ..]
        && DateTimeOffset.TryParse(value, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var moment)
            ? CellValue.Of(moment.DateTime)
            : value;

    private bool IsUnsaved(string? type, string? value) => value switch
    {
        null => true,
        "" => type != "str",

        // Programs that cannot calculate, such as XlsxWriter, store a zero in place of the result.
        "0" => awaitsCalculation && type is null or "n",
        _ => false,
    };
}
