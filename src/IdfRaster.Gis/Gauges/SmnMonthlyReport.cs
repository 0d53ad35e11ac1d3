using System.Globalization;
using System.Text.RegularExpressions;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// SMN's report of monthly statistics. Each variable has a block: a title, the headings AÑO, ENE to DIC, ACUM, PROM and MESES,
/// a row for each year, and rows of statistics. Only the block of each month's greatest rain in 24 hours is read.
/// </summary>
internal static partial class SmnMonthlyReport
{
    public static GaugeFormat Format { get; } = new()
    {
        Name = GaugeFileMessages.SmnMonthlyName,
        Extensions = [".txt"],
        KnowsHead = file => SmnFile.HasLetterhead(file) && ReportTitle().IsMatch(file.Head),
        Read = Read,
    };

    private static List<GaugeRecord> Read(GaugeFile file)
    {
        var block = file.ReadText().ReplaceLineEndings("\n").Split('\n')
            .Select((text, index) => (Text: text, Number: index + 1))
            .Where(line => line.Text.Any(char.IsLetterOrDigit))
            .SkipWhile(line => !BlockTitle().IsMatch(line.Text)).Skip(1).ToList();
        if (block.Count == 0)
        {
            throw new InputException(GaugeFileMessages.SmnMonthly(file.Path));
        }

        InputException Unclear(int line) => new(GaugeFileMessages.SmnMonthsUnclear(file.Path, line));
        string headings = block[0].Text;
        var maxima = new List<(int Year, int Month, double Depth)>();

        // The next block starts with its title and then its own headings; rows of statistics have no year.
        foreach (var (text, number) in block.Skip(1).TakeWhile(line => !MonthHeadings().IsMatch(line.Text)))
        {
            if (YearAtStart().Match(text) is { Success: true } start)
            {
                int year = int.Parse(start.Groups["year"].ValueSpan, CultureInfo.InvariantCulture);
                var months = MonthsIn(text, headings) ?? throw Unclear(number);
                maxima.AddRange(months.Select(month => (year, month.Month, month.Depth)));
            }
            else if (char.IsDigit(text.First(char.IsLetterOrDigit)))
            {
                throw Unclear(number);
            }
        }

        if (maxima.Count == 0)
        {
            throw new InputException(GaugeFileMessages.SmnMonthly(file.Path));
        }

        var record = SmnFile.GaugeOf(file);
        foreach (var same in maxima.GroupBy(maximum => (maximum.Year, maximum.Month), maximum => maximum.Depth))
        {
            record.AddMonthlyMaximum(same.Key.Year, same.Key.Month, [.. same]);
        }

        return [record];
    }

    /// <summary>A row's depths, or null unless they are as many as its MESES says: else ACUM might pass for a month.</summary>
    private static List<(int Month, double Depth)>? MonthsIn(string row, string headings)
    {
        string[] names = Cells(headings, headings);
        string[] cells = Cells(row, headings);
        var months = new List<(int Month, double Depth)>();
        string? stated = null;
        foreach (var (name, cell) in names.Zip(cells).Skip(1))
        {
            if (name == "MESES")
            {
                stated = cell;
            }
            else if (Months.Parse(name) is { } month && !MissingValues.IsMark(cell))
            {
                if (!NumberText.TryParse(cell, out double depth) && !MissingValues.IsDry(cell))
                {
                    return null;
                }

                months.Add((month, depth));
            }
        }

        if (!NumberText.TryParse(stated ?? "", out double count))
        {
            return months.Count == 0 ? months : null;
        }

        return count == months.Count || count == months.Count(month => GaugeRecord.IsPossible(month.Depth)) ? months : null;
    }

    /// <summary>A line's cells. Where blanks align the columns, a cell is the word that lies under its heading.</summary>
    private static string[] Cells(string line, string headings)
    {
        if (headings.AsSpan().IndexOfAny("\t;,") is >= 0 and int separator)
        {
            return [.. line.Split(headings[separator]).Select(cell => cell.Trim(' ', '"'))];
        }

        var names = Word().Matches(headings);
        var words = Word().Matches(line);
        if (words.Count == names.Count)
        {
            return [.. words.Select(word => word.Value)];
        }

        static bool Overlap(Match word, Match name) =>
            word.Index < name.Index + name.Length && name.Index < word.Index + word.Length;
        return [.. names.Select(name => string.Join('|', words.Where(word => Overlap(word, name))))];
    }

    [GeneratedRegex(@"ESTAD\S{1,3}STICA MENSUAL|LLUVIA TOTAL MEN")]
    private static partial Regex ReportTitle();

    [GeneratedRegex(@"^[\s""]*LLUVIA M\S{1,3}X(IMA|\.)? (EN )?24 ?H")]
    private static partial Regex BlockTitle();

    [GeneratedRegex(@"\bENE\W+FEB\b")]
    private static partial Regex MonthHeadings();

    [GeneratedRegex(@"^[\s""]*(?<year>(18|19|20)[0-9]{2})([\s"";,]|$)")]
    private static partial Regex YearAtStart();

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();
}
