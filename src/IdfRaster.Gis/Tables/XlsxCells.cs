using System.Globalization;
using System.Xml;

namespace IdfRaster.Gis.Tables;

/// <summary>Reads the cells of an xlsx file.</summary>
/// <param name="sharedTexts">The texts that cells refer to by number.</param>
/// <param name="formats">The workbook's number formats.</param>
/// <param name="awaitsCalculation">Whether its writer left the formulas for Excel to work out on opening.</param>
internal sealed class XlsxCells(List<string> sharedTexts, XlsxFormats formats, bool awaitsCalculation)
{
    /// <summary>Excel writes 1 where LibreOffice writes true.</summary>
    public static bool IsTrue(string? flag) => flag?.Trim().ToLowerInvariant() is "1" or "true";

    /// <summary>Reads the cell at hand, and stops at its end.</summary>
    public object Read(XmlReader xml)
    {
        string? type = xml["t"];
        int style = int.TryParse(xml["s"], CultureInfo.InvariantCulture, out int stated) ? stated : 0;
        string? value = null;
        string? formula = null;
        string? inline = null;
        int depth = xml.Depth;
        while (XlsxText.NextInside(xml, depth))
        {
            switch (xml.LocalName)
            {
                case "v":
                    value = XlsxText.Plain(xml).Trim();
                    break;
                case "f":
                    formula = XlsxText.Plain(xml);
                    break;
                case "is":
                    inline = XlsxText.Rich(xml);
                    break;
            }
        }

        if (formula is not null && inline is null && IsUnsaved(type, value))
        {
            // A formula that was filled down is spelled out only in its first cell.
            return new BrokenCell(formula.Length > 0 ? "=" + formula : "=...", IsUnsavedFormula: true);
        }

        return inline ?? Interpret(type, value ?? "", style);
    }

    private bool IsUnsaved(string? type, string? value) => value switch
    {
        null => true,
        "" => type != "str",

        // Programs that cannot calculate, such as XlsxWriter, store a zero in place of the result.
        "0" => awaitsCalculation && type is null or "n",
        _ => false,
    };

    private object Interpret(string? type, string value, int style) => type switch
    {
        "e" => new BrokenCell(value.Length > 0 ? value : "#VALUE!", IsUnsavedFormula: false),
        _ when value.Length == 0 => "",
        "s" => sharedTexts[XmlConvert.ToInt32(value)],
        "str" or "inlineStr" => XlsxText.Unescape(value),
        "b" => IsTrue(value).ToString(),
        "d" => IsoDate(value),
        _ when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
            formats.Apply(style, number),
        _ => value,
    };

    /// <summary>The clock time as written, whatever its zone and ours. A time with no date stays as it is.</summary>
    private static string IsoDate(string value) =>
        value is [_, _, _, _, '-', ..]
        && DateTimeOffset.TryParse(value, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var moment)
            ? CellValue.Of(moment.DateTime)
            : value;
}
