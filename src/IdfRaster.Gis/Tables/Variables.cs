using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>Honours the columns that say which variable or series a row belongs to.</summary>
internal static class Variables
{
    /// <summary>Sets aside the rows of other variables. Call it before looking at the rows.</summary>
    /// <exception cref="InputException">No row is of rain, or several kinds of rain are mixed.</exception>
    public static void KeepRain(Table table) => Keep(table, Role.Rain, name => name.MentionsRain && !name.IsOther);

    /// <summary>As <see cref="KeepRain"/>, for a river's flow.</summary>
    public static void KeepFlow(Table table) => Keep(table, Role.Flow, name => name.Is(Role.Flow) || name.Is(Role.Peak));

    /// <summary>Refuses a table in which one gauge has several series, which would be mixed.</summary>
    public static void RequireOneSeries(Table table, int? key)
    {
        if (table.Claim(Role.Series) is not { } column)
        {
            return;
        }

        var series = table.Rows.Select(row => (Gauge: key is { } keys ? row.Text(keys) : "", Name: row.Text(column))).Distinct();
        foreach (var names in series.GroupBy(one => one.Gauge, one => one.Name))
        {
            RequireOne(table, column, NamesIn(names));
        }
    }

    /// <summary>Refuses values that nothing calls rain, under a title that names another variable.</summary>
    public static void RequireRain(Table table, IEnumerable<Heading> headings, IEnumerable<Heading> titles)
    {
        bool isRain = table.Header.IsChosen(Role.Rain) || table.Header.IsChosen(Role.Intensity)
            || headings.Concat(titles).Any(heading => heading.MentionsRain || heading is { SaysIntensity: true, IsOther: false });

        // A study of flows begins with a table of rain.
        bool NamesStudy(Heading title) =>
            Words.Of(title.Text).Any(word => word is "estudio" or "estudo" or "study" or "proyecto" or "project" or "calculo");
        if (!isRain && titles.FirstOrDefault(title => title.IsOtherVariable && !NamesStudy(title)) is { } other)
        {
            throw new InputException(TableMessages.TitleOfOtherVariable(table.Source, other.Text.Trim(',', ';')));
        }
    }

    private static string[] NamesIn(IEnumerable<string> cells) =>
        [.. cells.Distinct().Where(name => name.Length > 0).DistinctBy(Words.Key)];

    private static void Keep(Table table, Role wanted, Func<Heading, bool> isWanted)
    {
        if (table.Claim(Role.Variable) is not { } column)
        {
            return;
        }

        string[] names = NamesIn(table.Rows.Select(row => row.Text(column)));
        string[] kept = [.. names.Where(name => isWanted(new Heading(name)))];
        if (kept.Length == 0 && names.Length > 0)
        {
            throw new InputException(ReadingMessages.OtherVariable(
                table.PlaceOfColumn(column), names, wanted.Meaning, table.Ignoring(column)));
        }

        RequireOne(table, column, kept);

        // A variable that heads a block of rows may be written once.
        string current = "";
        bool isKept = true;
        bool IsOther(Row row)
        {
            if (row.Text(column) is { Length: > 0 } name && name != current)
            {
                current = name;
                isKept = Words.Key(name) == Words.Key(kept[0]);
            }

            return !isKept;
        }

        table.SetAside(IsOther, ReadingMessages.OtherVariables);
    }

    private static void RequireOne(Table table, int column, string[] names)
    {
        if (names.Length > 1)
        {
            throw new InputException(ReadingMessages.SeveralSeries(table.PlaceOfColumn(column), names, table.Ignoring(column)));
        }
    }
}
