using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// The year or the month of a whole table that has no column for it. A line such as "Año: 1990" settles it. Otherwise the titles
/// and the name of the file or sheet must agree on one.
/// </summary>
internal sealed class StatedDate(Table table)
{
    private readonly TitleFacts facts = new(table.Preamble);

    /// <exception cref="InputException">Nothing tells it.</exception>
    public int Year() => Years.Parse(facts.Best(Role.Year)?.Value ?? "")
        ?? Assume(Role.Year, Texts().SelectMany(NamedDates.YearsIn))
        ?? throw new InputException(RainTableMessages.NoYear(table.Source));

    /// <exception cref="InputException">Nothing tells it.</exception>
    public int Month() => Months.Parse(facts.Best(Role.Month)?.Value ?? "")
        ?? Assume(Role.Month, Texts().Select(NamedDates.MonthIn).OfType<int>())
        ?? throw new InputException(RainTableMessages.NoMonth(table.Source));

    /// <summary>Other labels head a key, a height or the day of printing.</summary>
    private static bool MayTellDate(string line) => line.Split(':', 2) is [var label, _]
        ? Words.Key(label) is "mes" or "month" or "periodo" or "period"
        : !TitleFacts.Describes(line);

    private IEnumerable<string> Texts()
    {
        var (file, sheet) = LocalPath.SplitChoice(table.Source);
        return [.. table.Preamble.Where(MayTellDate), sheet ?? "", Path.GetFileNameWithoutExtension(file)];
    }

    private int? Assume(Role part, IEnumerable<int> found)
    {
        if (found.Distinct().ToList() is not [int only])
        {
            return null;
        }

        table.Warnings.Add("date-assumed", RainTableMessages.DateAssumed(table.Source, part.Meaning, NumberText.Format(only)));
        return only;
    }
}
