using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>Finds which of a table's free columns hold rain, and what tells them apart.</summary>
internal sealed class RainColumnSearch
{
    private readonly Table table;
    private readonly Header header;
    private readonly bool rowsNameGauges;

    /// <summary>The columns that the user named as rain.</summary>
    private readonly List<int> chosen;

    private readonly List<int> free;

    public RainColumnSearch(Table table, bool rowsNameGauges)
    {
        this.table = table;
        this.rowsNameGauges = rowsNameGauges;
        header = table.Header;
        chosen = [.. new[] { Role.Rain, Role.Intensity }.Where(header.IsChosen).SelectMany(role => header.Candidates(role))];
        free = chosen.Count > 1 ? chosen : [.. table.Free.Except(RowDates.Candidates(header)).Union(chosen).Order()];
    }

    /// <summary>At least one column.</summary>
    /// <param name="named">The heading of the column to take as the day's rain.</param>
    public List<RainColumn> Find(string? named)
    {
        if (named is not null)
        {
            var headings = free.ConvertAll(column => (header.Names[column], column));
            int column = Names.Choose(named, RainTableMessages.ColumnFor(table.Source), headings);
            return header[column].Duration is null || header[column].Duration == Duration.Day
                ? Beside(column)
                : [new RainColumn(column)];
        }

        return chosen is [int only] ? Beside(only) : ByDatePart() ?? ByDuration() ?? ByName() ?? ByGauge();
    }

    private bool IsOther(int column) => !chosen.Contains(column)
        && header[column] is { IsOther: true } or { Period: not null } or { Unit.Kind: UnitKind.Other or UnitKind.Flow };

    private bool MayBeGauge(int column) => !IsOther(column) && (!header[column].IsSummary || chosen.Contains(column))
        && !Words.Key(header[column].Name).StartsWith("latitud", StringComparison.Ordinal)
        && !Words.Key(header[column].Name).StartsWith("longitud", StringComparison.Ordinal)
        && table.HoldsNumbers(column);

    /// <summary>The user's column, and the other durations of the same gauge.</summary>
    private List<RainColumn> Beside(int column)
    {
        var timed = Timed();
        var own = timed.Find(other => other.Index == column) ?? new RainColumn(column);
        var others = timed.Where(other => other.Duration != (own.Duration ?? Duration.Day))
            .GroupBy(other => other.Duration).Where(same => same.Count() == 1).SelectMany(same => same);
        return [own, .. others.Where(other => header[other.Index].SaysIntensity == header[column].SaysIntensity)];
    }

    /// <summary>A column for each year, each month, or each day of the month.</summary>
    private List<RainColumn>? ByDatePart()
    {
        List<RainColumn> With(Func<Heading, RainColumn, RainColumn?> part) =>
        [
            .. free.Where(column => !header[column].IsOtherVariable)
                .Select(column => part(header[column], new RainColumn(column) { Duration = header[column].Duration }))
                .OfType<RainColumn>(),
        ];

        var years = With((heading, column) => heading.Year is { } year ? column with { Year = year } : null);
        var months = With((heading, column) => heading.Month is { } month ? column with { Month = month } : null);
        var days = With((heading, column) => heading.Day is { } day ? column with { Day = day } : null);
        var found = (header.Has(Role.Year), header.Has(Role.Month), header.Has(Role.Day)) switch
        {
            (false, true, true) when years.Count >= 3 => years,
            (false, _, false) when years.Count >= 3 && !header.Has(Role.Date) => years,
            (true, false, _) when months.Count >= 4 => months,
            (false, false, true) when months.Count >= 4 => months,
            (true, false, _) when TwelveMonths() is { } twelve => twelve,
            (_, true, false) when days.Count >= RainHeaders.FewestDays => days,
            _ => null,
        };
        var repeated = found?.GroupBy(column => column with { Index = 0 }).FirstOrDefault(same => same.Count() > 1);
        return repeated is null ? found : throw Unclear(repeated.Select(column => column.Index));
    }

    /// <summary>Months by their initials, or by number where the numbers cannot be those of gauges.</summary>
    private List<RainColumn>? TwelveMonths()
    {
        List<RainColumn> From(int start) =>
            [.. free.Skip(start).Take(12).Select((column, month) => new RainColumn(column) { Month = month + 1 })];

        int first = free.FindIndex(column => Words.Key(header[column].Name) is "e" or "j");
        if (first >= 0 && Months.AreInitials(From(first).Select(month => header[month.Index].Name)))
        {
            return From(first);
        }

        var numbered = free.FindAll(column => header[column] is { Number: not null, Duration: null });
        if (numbered.Count != 12 || numbered.Where((column, month) => header[column].Number != month + 1).Any())
        {
            return null;
        }

        string[] above = Words.Of(header[numbered[0]].Text);
        if (rowsNameGauges || above.Any(word => word is "mes" or "meses" or "month" or "months"))
        {
            return numbered.ConvertAll(column => new RainColumn(column) { Month = (int)header[column].Number!.Value });
        }

        bool areGauges = above.Any(word => word is "estaciones" or "stations" or "gauges" || Role.Key.Rank([word]) is not null);
        return areGauges ? null : throw new InputException(RainTableMessages.MonthsOrGauges(table.Source));
    }

    private List<RainColumn> Timed()
    {
        var columns = free.FindAll(column => !IsOther(column));
        var bare = BareDurations.Of(table, columns, mayBeGauges: !rowsNameGauges);
        return
        [
            .. from column in columns
               let duration = bare.TryGetValue(column, out var known) ? known : header[column].Duration
               where duration is not null
               select new RainColumn(column) { Duration = duration },
        ];
    }

    /// <summary>A column for each duration. One that is named as rain and states none is the day's.</summary>
    private List<RainColumn>? ByDuration()
    {
        var timed = Timed();
        if (timed.Count == 0)
        {
            return null;
        }

        if (!rowsNameGauges && StackedGauges.In(header, timed) is { } gauges)
        {
            return gauges;
        }

        List<int> daily = timed.Exists(column => column.Duration == Duration.Day) ? [] : free.FindAll(column =>
            header[column] is { IsRain: true, Duration: null } && !timed.Exists(other => other.Index == column)
            && !(timed.Count > 1 && header[column].IsSummary));

        // Where a table gives both, the intensities were worked out from the depths.
        bool IsDepth(int column) => !header[column].SaysIntensity && (header[column].SaysDepth || header[column].MentionsRain);
        if (daily.Exists(column => !header[column].SaysIntensity) || timed.Exists(column => IsDepth(column.Index)))
        {
            timed.RemoveAll(column => header[column.Index].SaysIntensity);
        }

        List<RainColumn> found = [.. timed.GroupBy(column => column.Duration, column => column.Index)
            .Select(same => new RainColumn(Single([.. same])) { Duration = same.Key })];
        return daily.Count > 0 ? [new RainColumn(Single(daily)), .. found] : found;
    }

    /// <summary>One column that is named as rain.</summary>
    private List<RainColumn>? ByName()
    {
        var unknown = free.FindAll(column => header[column] is { IsRain: false, SaysTotal: false } && MayBeGauge(column));
        bool severalGauges = !rowsNameGauges && (unknown.Count > 1 || chosen.Count > 1);
        var named = free.FindAll(column => header[column].IsRain && !(severalGauges && header[column].IsSummary));
        if (named.Count == 0)
        {
            named = free.FindAll(column => (header[column].Is(Role.Rain) && !(severalGauges && SumsUp(column, unknown)))
                || (header[column].Is(Role.Intensity) && header.Has(Role.Duration)));
        }

        // A lone "Total" under "Precipitación", or a lone "Suma diaria".
        if (named.Count == 0 && !free.Exists(MayBeGauge))
        {
            named = free.FindAll(column => header[column] is { MentionsRain: true } or { SaysDailySum: true }
                && !IsOther(column));
        }

        if (named.Count == 0 || (severalGauges && chosen.Count > 1))
        {
            return null;
        }

        int rain = Single(named);
        if (!rowsNameGauges)
        {
            string[] others = Quoted(unknown.Except([rain]));
            var message = RainTableMessages.ReadOneColumn(table.Source, header.Names[rain], others);
            table.Warnings.Add("columns-passed-over", message, others.Length);
        }

        return [new RainColumn(rain)];
    }

    /// <summary>A "Máxima" sums up gauges' keys, or columns whose greatest it is. Beside other sums, it is the rain.</summary>
    private bool SumsUp(int column, List<int> others)
    {
        bool IsGreatest(Row row) => row.HasNumber(column)
            && others.Where(row.HasNumber).Select(row.Number).DefaultIfEmpty().Max() == row.Number(column);
        return header[column].IsSummary && (others.TrueForAll(other => header[other].Number is not null)
            || 2 * table.Rows.Count(IsGreatest) > table.Rows.Count);
    }

    /// <summary>A column for each gauge; or, where the rows name the gauges, the only column of numbers.</summary>
    private List<RainColumn> ByGauge()
    {
        var columns = free.FindAll(MayBeGauge);
        if (columns.Count == 0 || (rowsNameGauges && columns.Count > 1))
        {
            throw Unclear(free.Count > 0 ? free : header.Columns);
        }

        string[] others = Quoted(free.Except(columns).Where(table.HoldsNumbers));
        table.Warnings.Add("columns-passed-over", RainTableMessages.NotReadAsRain(table.Source, others), others.Length);
        return columns.ConvertAll(
            column => rowsNameGauges ? new RainColumn(column) : StackedGauges.Named(header, new RainColumn(column)));
    }

    /// <summary>Of several candidates, the only one with numbers, or the only maximum.</summary>
    private int Single(List<int> candidates)
    {
        var filled = candidates.FindAll(table.HoldsNumbers);
        if (filled.Count <= 1)
        {
            return filled.FirstOrDefault(candidates[0]);
        }

        return filled.FindAll(column => header[column].SaysMaximum) is [int maximum]
            && filled.TrueForAll(other => other == maximum || CanBeMaximumOf(maximum, other))
            ? maximum
            : throw Unclear(filled);
    }

    /// <summary>Beside the rain, a "Máx" that does not name it may be a temperature, a gust or the same depths sorted.</summary>
    private bool CanBeMaximumOf(int maximum, int other)
    {
        if (header[maximum].MentionsRain || header[maximum].Duration is not null || !header[other].MentionsRain)
        {
            return true;
        }

        bool hasMinimum = header.Headings.Any(heading => Words.Key(heading.Name) is "min" or "minima" or "minimo" or "minimum");
        bool IsDepth(Row row, int column) => row.HasNumber(column) && !MissingValues.IsCode(row.Number(column));
        var both = table.Rows.Where(row => IsDepth(row, maximum) && IsDepth(row, other)).ToList();

        // A year's greatest day is never more than its total, but for a slip or two.
        return 10 * both.Count(row => row.Number(maximum) > row.Number(other)) <= both.Count
            && (header[other].SaysTotal || !hasMinimum);
    }

    private string[] Quoted(IEnumerable<int> columns) => [.. columns.Select(column => $"'{header.Names[column]}'")];

    private InputException Unclear(IEnumerable<int> columns) =>
        new(RainTableMessages.UnclearColumn(table.Source, columns.Select(column => header.Names[column])));
}
