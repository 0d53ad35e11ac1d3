using System.Globalization;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>The headings of a table, or rows that may be them, with the columns that the user named.</summary>
internal sealed class Header
{
    private readonly Lazy<List<(ColumnChoice Choice, int Column)>> chosen;
    private readonly Lazy<Heading[]> headings;

    /// <summary>The columns whose headings name each role. A reader may ask once for each of thousands of gauges.</summary>
    private readonly Dictionary<Role, int[]> naming = [];

    /// <param name="stacks">Each column's parts, from the top row down.</param>
    /// <param name="choices">The columns that the user named.</param>
    public Header(IReadOnlyList<string[]> stacks, ColumnChoices choices)
    {
        Names = [.. stacks.Select(parts => string.Join(' ', parts.Where(part => part.Length > 0)))];
        headings = new(() => [.. stacks.Select(parts => new Heading(parts))]);
        chosen = new(() => [.. choices.All.SelectMany(choice => ColumnsOf(choice).Select(column => (choice, column)))]);
    }

    public IReadOnlyList<string> Names { get; }

    public IReadOnlyList<Heading> Headings => headings.Value;

    public IEnumerable<int> Columns => Enumerable.Range(0, Names.Count);

    /// <summary>The user's choices that name a column of this table.</summary>
    public IReadOnlyList<(ColumnChoice Choice, int Column)> Chosen => chosen.Value;

    /// <summary>A column whose heading does not name its role, but whose cells show it.</summary>
    public (int Column, Role Role)? Implied { get; set; }

    public Heading this[int column] => Headings[column];

    public bool Has(Role role) => Candidates(role).Length > 0;

    public bool IsChosen(Role role) => Chosen.Any(named => named.Choice.Role == role);

    /// <summary>The columns that the user named for a role or, failing that, the eligible ones that fit it best.</summary>
    public int[] Candidates(Role role, Func<int, bool>? eligible = null)
    {
        if (IsChosen(role))
        {
            return [.. Chosen.Where(named => named.Choice.Role == role).Select(named => named.Column).Distinct()];
        }

        var fitting = Naming(role).Where(column => column != Implied?.Column);
        if (Implied is { } implied && implied.Role == role)
        {
            fitting = fitting.Append(implied.Column).Order();
        }

        var ranks = fitting.Except(Chosen.Select(named => named.Column))
            .Where(column => eligible is null || eligible(column))
            .GroupBy(column => this[column].Rank(role));
        return [.. ranks.MinBy(rank => rank.Key) ?? Enumerable.Empty<int>()];
    }

    /// <summary>
    /// The columns with this heading: as it is written, or else without its punctuation, its upper rows or its unit.
    /// </summary>
    public int[] Named(string heading)
    {
        string key = Words.Key(heading);
        Func<Heading, bool>[] tests =
        [
            candidate => Text.Names.Match(candidate.Text, heading),
            candidate => key.Length > 0 && Words.Key(candidate.Text) == key,
            candidate => key.Length > 0 && (Words.Key(candidate.Label) == key || Words.Key(candidate.Name) == key),
        ];
        return tests.Select(test => Columns.Where(column => test(this[column])).ToArray())
            .FirstOrDefault(found => found.Length > 0, []);
    }

    /// <summary>
    /// The columns of levels, by rising period. Bare numbers count only when all are usual periods, not years or minutes.
    /// </summary>
    public List<(int Column, ReturnPeriod Period)> Levels()
    {
        var levels = Columns.Where(column => this[column].Period is not null).ToList();
        var bare =
            Columns.Where(column => this[column].Name is [>= '0' and <= '9', ..] name && !name.Any(char.IsLetter)).ToList();
        if (levels.Count == 0 && bare.Count > 1
            && bare.TrueForAll(column => this[column].AsPeriod is { } period && PeriodNames.IsUsual(period)))
        {
            levels = bare;
        }

        return [.. levels.Select(
            column => (Column: column, Period: this[column].AsPeriod!.Value)).OrderBy(level => level.Period.Years)];
    }

    private int[] Naming(Role role)
    {
        if (!naming.TryGetValue(role, out int[]? columns))
        {
            naming[role] = columns = [.. Columns.Where(column => this[column].Is(role))];
        }

        return columns;
    }

    private int[] ColumnsOf(ColumnChoice choice)
    {
        if (Named(choice.Column) is { Length: > 0 } named)
        {
            return named;
        }

        if (!int.TryParse(choice.Column, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            || number < 1 || number > Names.Count)
        {
            return [];
        }

        // A number fits any row, and must not make headings of the first row of data.
        bool isData = choice.Role != Role.Rain && choice.Role != Role.Unused && HeadingRows.IsValue(Names[number - 1]);
        return isData ? [] : [number - 1];
    }
}
