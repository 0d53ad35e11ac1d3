using System.Globalization;
using System.Xml;
using IdfRaster.Gis.Disk;

namespace IdfRaster.Gis.Tables;

/// <summary>Streams one worksheet of an xlsx file. The work follows the cells that it stores, not the range they span.</summary>
internal sealed class XlsxSheet(XlsxPackage package, string part, XlsxCells cells, string path)
{
    private const int MostColumns = 16_384;

    /// <summary>The gaps in a row take memory too, though they take no room in the file.</summary>
    private const long MostCells = 100_000_000;

    private const string ShortestRow = "<row><c><v>1</v></c></row>";

    /// <summary>More than a search for the headings looks at.</summary>
    private const int OpeningRows = 100;

    public Sheet Open(string source)
    {
        bool couldBeTooLong = package.SizeOf(part) / ShortestRow.Length > TextFile.MaxRows;
        if (couldBeTooLong && package.Elements(part).Count(xml => xml.LocalName == "row") > TextFile.MaxRows + 1)
        {
            throw new InputException(StorageMessages.TooManyRows(source, TextFile.MaxRows));
        }

        // Damage at the top is reported now, or the sheet would only seem to lack its headings.
        var rows = WorkbookDamage.GuardEach(path, Rows(source));
        var opening = rows.Take(OpeningRows).ToList();
        return new Sheet(source, null, opening.Count < OpeningRows ? opening : rows)
        {
            MergedOnDemand = new(() => WorkbookDamage.Guard(path, Merged)),
        };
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

    private IEnumerable<(int Line, object[] Cells)> Rows(string source)
    {
        int line = 0;
        long spanned = 0;
        foreach (var xml in package.Elements(part).Where(xml => xml.Depth == 2 && xml.LocalName == "row"))
        {
            line = xml["r"] is { } stated ? XmlConvert.ToInt32(stated) : line + 1;
            object[] row = ReadRow(xml);
            spanned += row.Length;
            if (spanned > MostCells)
            {
                throw new InputException(StorageMessages.TooManyCells(source, MostCells));
            }

            if (row.Length > 0)
            {
                yield return (line, row);
            }
        }
    }

    private object[] ReadRow(XmlReader xml)
    {
        var row = new List<object>();
        int column = -1;
        int depth = xml.Depth;
        while (XlsxText.NextInside(xml, depth))
        {
            if (xml.LocalName != "c")
            {
                continue;
            }

            column = xml["r"] is { } reference ? Locate(reference).Column : column + 1;
            object cell = cells.Read(xml);
            if (cell is "")
            {
                continue;
            }

            while (row.Count <= column)
            {
                row.Add("");
            }

            row[column] = cell;
        }

        return [.. row];
    }

    private List<MergedCells> Merged()
    {
        var blocks = new List<MergedCells>();
        foreach (var xml in package.Elements(part))
        {
            if (xml.LocalName == "mergeCell" && xml["ref"]?.Split(':') is [var from, var to])
            {
                var first = Locate(from);
                var last = Locate(to);
                blocks.Add(new MergedCells(first.Line, first.Column, last.Line, last.Column));
            }
        }

        return blocks;
    }
}
