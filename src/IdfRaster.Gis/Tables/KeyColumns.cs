using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>The columns that say which gauge a row is about. Where there is only a name, it is the key too.</summary>
/// <param name="Key">Null when the rows name no gauge.</param>
/// <param name="Name">Null when there is none apart from the key.</param>
internal readonly record struct KeyColumns(int? Key, int? Name)
{
    /// <exception cref="InputException">One name seems to stand for several gauges.</exception>
    public static KeyColumns Claim(Table table)
    {
        var keys = ClaimUnchecked(table);
        keys.RefuseNamesakes(table);
        return keys;
    }

    /// <summary>For a reader that tells namesakes apart, and then calls <see cref="RefuseNamesakes"/>.</summary>
    public static KeyColumns ClaimUnchecked(Table table)
    {
        var header = table.Header;
        bool IsId(int column) => Words.Key(header.Names[column]) == "id";
        bool hasTime = header.Has(Role.Date) || header.Has(Role.Year);
        bool NumbersTheRows(int column) =>
            IsId(column) && hasTime && AreAllDifferent(table.Rows.Select(row => row.Text(column)));

        // A bare "id" is the weakest of keys, but it beats a name that two gauges share.
        if (!header.IsChosen(Role.Key) && header.Candidates(Role.Key) is [int best] && header[best].Is(Role.Name)
            && table.Free.Where(IsId).ToList() is [int id] && !NumbersTheRows(id)
            && table.Rows.DistinctBy(row => (row.Text(best), row.Text(id))).CountBy(row => row.Text(best))
                .Any(ids => ids.Value > 1))
        {
            table.Assign(id, Role.Key);
        }

        int? key = table.Claim(Role.Key, column => !NumbersTheRows(column));
        int? name = table.Claim(Role.Name);
        return key is null ? new KeyColumns(name, null) : new KeyColumns(key, name);
    }

    public static bool HoldsNames(Table table, int column) =>
        table.Rows.Select(row => row.Text(column)).Distinct().Any(key => key.Length > 0 && Keys.KindOf(key) == KeyKind.Name);

    /// <summary>Whether a column has 0, 1, 2 or 1, 2, 3 and so on, as programs write beside their rows.</summary>
    public static bool CountsRows(IEnumerable<string> cells) => cells.FirstOrDefault() is ("0" or "1") and var first
        && cells.Index().All(cell => cell.Item == NumberText.Format(cell.Index + (first == "1" ? 1 : 0)));

    /// <summary>Takes a table's further columns of keys, as where it has an agency's codes and a database's.</summary>
    public int[] ClaimOthers(Table table)
    {
        if (Key is not { } key || table.Header.IsChosen(Role.Key))
        {
            return [];
        }

        bool IsOneForEach(int column) => table.Rows.DistinctBy(row => (row.Text(key), row.Text(column))).Count()
            == table.Rows.DistinctBy(row => row.Text(key)).Count();
        int[] others =
        [
            .. table.Free.Where(column => table.Header[column].Is(Role.Key)
                && !CountsRows(table.Rows.Select(row => row.Text(column)))
                && (table.Header.Has(Role.Latitude) || IsOneForEach(column))),
        ];
        Array.ForEach(others, column => table.Use(column, Role.Key));
        return others;
    }

    /// <summary>Refuses a name that comes under two states or municipalities, unless a reader has taken their column.</summary>
    public void RefuseNamesakes(Table table)
    {
        if (Key is not { } key || table.Header.Has(Role.Latitude))
        {
            return;
        }

        foreach (int states in table.Free.Where(column => table.Header[column].Is(Role.State)))
        {
            var shared = table.Rows.Where(row => !row.IsMissing(key) && !row.IsMissing(states))
                .Select(row => (Key: row.Text(key), State: row.Text(states))).Distinct()
                .GroupBy(place => place.Key, place => place.State)
                .Where(gauge => Keys.KindOf(gauge.Key) == KeyKind.Name && gauge.DistinctBy(Words.Key).Skip(1).Any());
            if (shared.Select(gauge => gauge.Key).ToList() is [_, ..] names)
            {
                throw new InputException(ReadingMessages.NamesShared(table.PlaceOfColumn(states), names, table.Ignoring(states)));
            }
        }
    }

    /// <summary>A database's numbers rise, and then millions of them need not be held to tell.</summary>
    private static bool AreAllDifferent(IEnumerable<string> cells)
    {
        bool Rises((string First, string Second) pair) => pair.First.Length == pair.Second.Length
            ? string.CompareOrdinal(pair.First, pair.Second) < 0
            : pair.First.Length < pair.Second.Length;

        return cells.Zip(cells.Skip(1)).All(Rises) || cells.All(new HashSet<string>().Add);
    }
}
