using ClosedXML.Excel;

namespace IdfRaster.Gis.Storage;

/// <summary>Lays a <see cref="ReadableSheet"/> out for the screen, and for letter paper on its side.</summary>
internal sealed class ReadableSheetWriter(ReadableSheet content, IXLWorksheet sheet, Voice voice)
{
    private const int TitleRow = 1;
    private const int NoticeRow = 2;
    private const int GroupRow = 3;
    private const int HeadingRow = 4;
    private const int FirstRow = 5;

    /// <summary>In digits of the sheet's font, as Excel measures columns. This many fill a page at <see cref="Scale"/>.</summary>
    private const double PageWidth = 145;

    /// <summary>A sheet up to this wide is shrunk to one page, not split.</summary>
    private const double MostWidthShrunk = 220;

    private const double LeastWidth = 80;
    private const int Scale = 68;
    private const double NumberWidth = 7.5;
    private const int MostTextWidth = 32;
    private const double LineHeight = 15;
    private const double MostRowHeight = 409;

    private readonly IReadOnlyList<ReadableColumn> columns = content.Columns;
    private readonly int labels = content.Columns.TakeWhile(column => column.Decimals is null).Count();

    private int LastRow => HeadingRow + content.Rows.Count;

    public void Write()
    {
        WriteRows();
        var groups = Groups();
        WriteHeadings(groups);
        WidenForTexts();
        var pageEnds = PageEnds(groups);
        WriteTexts(pageEnds);
        SetUpPages(pageEnds);
        sheet.ShowGridLines = false;
        sheet.SheetView.Freeze(HeadingRow, labels);
    }

    private void WriteRows()
    {
        foreach (var (index, column) in columns.Index())
        {
            foreach (var (row, cells) in content.Rows.Index())
            {
                object? value = cells[index] is double number ? Math.Round(number, column.Decimals ?? 0) : cells[index];
                sheet.Cell(FirstRow + row, index + 1).Value = ResultWorkbook.ValueOf(value);
            }

            sheet.Column(index + 1).Width = WidthOf(index);
            var style = sheet.Range(FirstRow, index + 1, LastRow, index + 1).Style;
            if (column.Decimals is { } decimals)
            {
                style.NumberFormat.Format = decimals == 0 ? "#,##0" : "#,##0." + new string('0', decimals);
            }
            else
            {
                style.Alignment.WrapText = true;
            }
        }

        var body = sheet.Range(FirstRow, 1, LastRow, columns.Count).Style;
        body.Border.SetBottomBorder(XLBorderStyleValues.Thin).Border.SetBottomBorderColor(XLColor.LightGray);
        body.Alignment.Vertical = XLAlignmentVerticalValues.Top;
    }

    /// <summary>A heading may break between its words.</summary>
    private double WidthOf(int index)
    {
        int heading = columns[index].Heading.In(voice).Split(' ').Max(word => word.Length);
        int widest = content.Rows.Max(row => row[index] switch
        {
            string text => Math.Min(text.Length, MostTextWidth),
            double number => FormattableString.Invariant($"{number:N1}").Length,
            _ => 0,
        });
        return Math.Max(NumberWidth, Math.Max(heading, widest) + 2);
    }

    /// <summary>The title and the notes run across the table, and a narrow one would leave them a word to a line.</summary>
    private void WidenForTexts()
    {
        double factor = Math.Max(1, LeastWidth / Width(1, columns.Count));
        foreach (var column in sheet.Columns(1, columns.Count))
        {
            column.Width *= factor;
        }
    }

    /// <summary>The first and last column of each group, from 1. A column without a group stands alone.</summary>
    private List<(int First, int Last)> Groups()
    {
        var groups = new List<(int First, int Last)>();
        foreach (var (index, column) in columns.Index())
        {
            if (index > 0 && column.Group is { } group && group.Equals(columns[index - 1].Group))
            {
                groups[^1] = (groups[^1].First, index + 1);
            }
            else
            {
                groups.Add((index + 1, index + 1));
            }
        }

        return groups;
    }

    private void WriteHeadings(List<(int First, int Last)> groups)
    {
        var style = sheet.Range(GroupRow, 1, HeadingRow, columns.Count).Style;
        style.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromHtml("#DDE7F0")).Alignment.SetWrapText();
        foreach (var (index, column) in columns.Index())
        {
            var cell = sheet.Cell(HeadingRow, index + 1);
            cell.Value = ResultWorkbook.ValueOf(column.Heading.In(voice));
            cell.Style.Alignment.Horizontal =
                column.Decimals is null ? XLAlignmentHorizontalValues.Left : XLAlignmentHorizontalValues.Right;
        }

        sheet.Row(HeadingRow).Height = 2 * LineHeight;
        foreach (var (first, last) in groups.Where(group => columns[group.First - 1].Group is not null))
        {
            Paragraph(GroupRow, first, last, columns[first - 1].Group!).Alignment.Horizontal = XLAlignmentHorizontalValues.Center;
            sheet.Range(GroupRow, first, LastRow, first).Style.Border.LeftBorder = XLBorderStyleValues.Thin;
        }
    }

    /// <summary>The last column of each printed page. Groups stay whole, and every page repeats the labels.</summary>
    private List<int> PageEnds(List<(int First, int Last)> groups)
    {
        if (Width(1, columns.Count) <= MostWidthShrunk)
        {
            return [columns.Count];
        }

        var ends = new List<int>();
        int start = labels + 1;
        foreach (var (first, last) in groups.Where(group => group.First > labels))
        {
            if (first > start && Width(1, labels) + Width(start, last) > PageWidth)
            {
                ends.Add(first - 1);
                start = first;
            }
        }

        return [.. ends, columns.Count];
    }

    private void WriteTexts(List<int> pageEnds)
    {
        // The labels are on every page, so a title that ran on past them would be cut short on the later ones.
        int end = pageEnds.Count == 1 || labels == 0 ? pageEnds[0] : labels;
        Paragraph(TitleRow, 1, end, content.Title).Font.SetBold();
        if (content.Notice is { } notice)
        {
            Paragraph(NoticeRow, 1, end, notice).Font.SetFontColor(XLColor.DarkRed);
        }

        foreach (var (index, note) in content.Notes.Index())
        {
            Paragraph(LastRow + 2 + index, 1, pageEnds[0], note);
        }
    }

    /// <summary>Excel does not fit a row's height to merged cells, so the lines are counted here.</summary>
    private IXLStyle Paragraph(int row, int first, int last, Message message)
    {
        string text = message.In(voice);
        sheet.Cell(row, first).Value = ResultWorkbook.ValueOf(text);
        var cells = sheet.Range(row, first, row, last);
        if (last > first)
        {
            cells.Merge(checkIntersect: false);
        }

        double lines = text.Split('\n').Sum(line => Math.Ceiling((line.Length + 4) / Width(first, last)));
        sheet.Row(row).Height = Math.Clamp(lines * LineHeight, sheet.Row(row).Height, MostRowHeight);
        return cells.Style.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
    }

    private void SetUpPages(List<int> pageEnds)
    {
        var pages = sheet.PageSetup;
        pages.PaperSize = XLPaperSize.LetterPaper;
        pages.PageOrientation = XLPageOrientation.Landscape;
        pages.Margins.SetLeft(0.4).SetRight(0.4).SetTop(0.5).SetBottom(0.7).SetFooter(0.3);
        pages.Footer.Right.AddText("&A  &P / &N", XLHFOccurrence.AllPages);
        string tab = sheet.Name.All(char.IsLetter) ? $"{sheet.Name}!" : $"'{sheet.Name}'!";
        string repeated = $"{tab}${TitleRow}:${HeadingRow}";
        if (pageEnds.Count == 1)
        {
            pages.FitToPages(1, 0);
        }
        else
        {
            pages.Scale = Scale;
            pageEnds[..^1].ForEach(pages.AddVerticalPageBreak);
            repeated = $"{tab}$A:${XLHelper.GetColumnLetterFromNumber(Math.Max(1, labels))},{repeated}";
        }

        // SetRowsToRepeatAtTop would write 1:4, and LibreOffice heeds only $1:$4.
        sheet.DefinedNames.Add("_xlnm.Print_Titles", repeated);
    }

    private double Width(int first, int last) =>
        Enumerable.Range(first, last - first + 1).Sum(index => sheet.Column(index).Width);
}
