using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace IdfRaster.Gis.Tables;

/// <summary>Reads the xls files of Excel 95 to 2003.</summary>
internal static class XlsWorkbook
{
    public static List<WorkbookTab> Tabs(byte[] bytes)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

        // The reader holds only memory, and must last as long as the tabs that read through it.
        var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        var tabs = new List<WorkbookTab>();
        do
        {
            int index = tabs.Count;
            bool isVisible = reader.VisibleState is null or "visible";
            tabs.Add(new WorkbookTab(reader.Name, isVisible, source => Read(reader, index, source)));
        }
        while (reader.NextResult());
        return tabs;
    }

    private static Sheet Read(IExcelDataReader reader, int index, string source)
    {
        reader.Reset();
        for (int passed = 0; passed < index; passed++)
        {
            reader.NextResult();
        }

        MergedCells[] merged = [.. (reader.MergeCells ?? [])
            .Select(block => new MergedCells(block.FromRow + 1, block.FromColumn, block.ToRow + 1, block.ToColumn))];
        var rows = new List<(int, object[])>();
        for (int line = 1; reader.Read(); line++)
        {
            object[] cells = Sheet.Trim([.. Enumerable.Range(0, reader.FieldCount).Select(column => Cell(reader, column))]);
            if (cells.Length > 0)
            {
                rows.Add((line, cells));
            }
        }

        return new Sheet(source, null, rows) { Merged = merged };
    }

    private static object Cell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        _ when reader.GetCellError(column) is { } error => new BrokenCell(TextOf(error), IsUnsavedFormula: false),
        null => "",
        double number => CellValue.Of(number, reader.GetNumberFormatString(column, CultureInfo.InvariantCulture)),
        int number => CellValue.Of(number, reader.GetNumberFormatString(column, CultureInfo.InvariantCulture)),
        DateTime date => CellValue.Of(date),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture)!.Trim(),
    };

    private static string TextOf(CellError error) => error switch
    {
        CellError.DIV0 => "#DIV/0!",
        CellError.NA => "#N/A",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };
}
