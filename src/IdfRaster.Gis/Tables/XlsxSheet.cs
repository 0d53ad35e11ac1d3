using System.Globalization;
using System.Xml.Linq;
using IdfRaster.Gis.Disk;

namespace IdfRaster.Gis.Tables;

/// <summary>Reads one worksheet of an xlsx file. The work follows the cells that it stores, not the range they span.</summary>
internal static class XlsxSheet
{
    private const int MostColumns = 16_384;

    /// <summary>The gaps in a row take memory too, though they take no room in the file.</summary>
    private const long MostCells = 100_000_000;

    private const string ShortestRow = "<row><c><v>1</v></c></row>";

    public static Sheet Read(XlsxPackage package, string part, XlsxCells cells, string source)
    {
        // Rows are counted before they are kept, so that a refusal needs no memory.
        bool couldBeTooLong = package.SizeOf(part) / ShortestRow.Length > TextFile.MaxRows;
        if (couldBeTooLong && package.Elements(part, "row").Count() > TextFile.MaxRows + 1)
        {
            throw new InputException(StorageMessages.TooManyRows(source, TextFile.MaxRows));
        }

        var rows = new List<(int, object[])>();
        var merged = new List<MergedCells>();
        int line = 0;
        long spanned = 0;
        foreach (var element in package.Elements(part, "row", "mergeCell"))
        {
            if (element.Text("ref")?.Split(':').Select(Locate).ToList() is [var first, var last])
            {
                merged.Add(new MergedCells(first.Line, first.Column, last.Line, last.Column));
                continue;
            }

            line = (int?)element.Attribute("r") ?? line + 1;
            object[] values = ValuesOf(element, cells);
            spanned += values.Length;
            if (spanned > MostCells)
            {
                throw new InputException(StorageMessages.TooManyCells(source, MostCells));
            }

            if (values.Length > 0)
            {
                rows.Add((line, values));
            }
        }

        return new Sheet(source, null, rows) { Merged = merged };
    }

    private static object[] ValuesOf(XElement row, XlsxCells cells)
    {
        var values = new List<object>();
        int column = -1;
        foreach (var cell in row.Children("c"))
        {
            column = cell.Text("r") is { } reference ? Locate(reference).Column : column + 1;
            if (cells.ValueOf(cell) is not "" and var value)
            {
                values.AddRange(Enumerable.Repeat("", Math.Max(0, column + 1 - values.Count)));
                values[column] = value;
            }
        }

        return [.. values];
    }

    /// <summary>The line, from 1, and the column, from 0, of a reference such as B7.</summary>
    private static (int Line, int Column) Locate(string reference)
    {
        int letters = 0;
        int column = 0;
        for (; letters < reference.Length && char.IsAsciiLetter(reference[letters]) && column <= MostColumns; letters++)
        {
            column = (column * 26) + (char.ToUpperInvariant(reference[letters]) - 'A' + 1);
        }

        if (column is 0 or > MostColumns || !int.TryParse(reference.AsSpan(letters), CultureInfo.InvariantCulture, out int line))
        {
            throw new InvalidDataException($"There is no cell {reference}");
        }

        return (line, column - 1);
    }
}
