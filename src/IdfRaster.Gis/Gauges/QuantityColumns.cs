using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// Finds a station table's 24-hour depths and its ratios, and leaves out other durations, intensities and flows.
/// </summary>
/// <param name="table">Its keys and positions are already claimed.</param>
/// <param name="field">The one column that the user wants, if any.</param>
/// <param name="wanted">The one return period that the user wants, if any.</param>
internal sealed class QuantityColumns(Table table, string? field, ReturnPeriod? wanted)
{
    private Header Header => table.Header;

    private Message ColumnList => StationTableMessages.Columns(Header.Names);

    /// <summary>Return periods, rising, and then any ratios. Rows of other durations are set aside.</summary>
    public List<QuantityColumn> Claim()
    {
        int? named = field is null ? null : Find(field);
        if (named is { } ratios && wanted is null && Header[ratios].Is(Role.R))
        {
            return [new QuantityColumn(table.Assign(ratios, Role.R), GaugeQuantity.R)];
        }

        int? r = named is null ? table.Claim(Role.R) : null;
        int? tenDays = named is null ? table.Claim(Role.TenDayRatio) : null;
        int[] chosen = Header.IsChosen(Role.Rain) ? Header.Candidates(Role.Rain) : [];
        var depths = ClaimDepths(named is { } only ? [only] : chosen);
        if (depths.Count == 0 && (r is null || wanted is not null))
        {
            throw new InputException(wanted is { } period
                ? StationTableMessages.NoColumnForPeriod(table.Source, period.Label, ColumnList)
                : StationTableMessages.NoDepthColumn(table.Source, ColumnList));
        }

        QuantityColumn[] Ratio(int? column, GaugeQuantity quantity) => column is { } at ? [new(at, quantity)] : [];
        return [.. depths, .. Ratio(r, GaugeQuantity.R), .. Ratio(tenDays, GaugeQuantity.TenDayRatio)];
    }

    private int Find(string heading) => Header.Named(heading) switch
    {
        [] => throw new InputException(
            StationTableMessages.NoSuchColumn(table.Source, heading, Names.Suggest(heading, Header.Names), ColumnList)),
        [int only] => only,
        var several => throw new InputException(
            StationTableMessages.SeveralColumnsNamed(table.Source, heading, several.Select(column => Header.Names[column]))),
    };

    private List<QuantityColumn> ClaimDepths(int[] named)
    {
        var levels = Header.Levels().FindAll(level => (named.Length > 0 ? named : table.Free).Contains(level.Column));
        if (levels.Count == 0 && table.Claim(Role.ReturnPeriod, HoldsPeriods) is { } periods)
        {
            return ClaimRows(periods, named);
        }

        if (named is [int only])
        {
            levels = [(only, PeriodOf(only))];
        }
        else if (named.Length > 0)
        {
            levels = [.. named.Select(column => (column, Header[column].AsPeriod ?? throw PeriodUnknown(column)))];
        }

        levels.RemoveAll(level => (wanted ?? level.Period) != level.Period);
        if (levels.Count == 0)
        {
            return [];
        }

        int[] daily = KeepDailyDepths([.. levels.Select(level => level.Column)]);
        levels.RemoveAll(level => !daily.Contains(level.Column));
        if (levels.GroupBy(level => level.Period).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InputException(StationTableMessages.SeveralColumnsForPeriod(
                table.Source, twice.Key, twice.Select(level => Header.Names[level.Column])));
        }

        return
        [
            .. levels.OrderBy(level => level.Period.Years)
                .Select(level => new QuantityColumn(level.Column, GaugeQuantity.DepthAt(level.Period), Depths(level.Column))),
        ];
    }

    /// <summary>A table with a row for each gauge and return period.</summary>
    private List<QuantityColumn> ClaimRows(int periods, int[] named)
    {
        bool IsRain(int column) =>
            Header[column] is { IsRain: true } or { SaysIntensity: true } or { Duration: not null } && table.HoldsNumbers(column);
        int[] candidates = named.Length > 0 ? named : [.. table.Free.Where(IsRain)];
        if (candidates.Length == 0)
        {
            return [];
        }

        int[] daily = KeepDailyDepths(candidates);
        if (daily is not [int values])
        {
            throw new InputException(
                StationTableMessages.SeveralDepthColumns(table.Source, daily.Select(column => Header.Names[column])));
        }

        var held =
            table.Rows.Select(row => row.Period(periods)).Distinct().Where(period => (wanted ?? period) == period).ToList();
        if (held.Count == 0)
        {
            throw new InputException(StationTableMessages.NoRowsForPeriod(table.PlaceOfColumn(periods), wanted!.Value));
        }

        table.SetAside(row => !held.Contains(row.Period(periods)), StationTableMessages.OtherPeriods);
        var depths = Depths(values);
        return
        [
            .. held.OrderBy(period => period.Years)
                .Select(period => new QuantityColumn(values, GaugeQuantity.DepthAt(period), depths) { PeriodColumn = periods }),
        ];
    }

    /// <summary>"Periodo" may also head the span of a record, such as 1961-1990.</summary>
    private bool HoldsPeriods(int column) => table.Rows.Any(row => PeriodNames.Parse(row.Text(column)) is not null);

    private ReturnPeriod PeriodOf(int column)
    {
        var stated = Header[column].Period;
        if (wanted is { } given && stated is { } other && given != other)
        {
            throw new InputException(StationTableMessages.ColumnForOtherPeriod(Header.Names[column], other, given));
        }

        return wanted ?? stated ?? throw PeriodUnknown(column);
    }

    private InputException PeriodUnknown(int column) => new(StationTableMessages.ColumnPeriodUnknown(Header.Names[column]));

    /// <summary>Those of the columns that can hold 24-hour depths. There is at least one, or the table is refused.</summary>
    private int[] KeepDailyDepths(int[] columns)
    {
        int[] rain = Array.FindAll(columns, column => !Header[column].IsOtherVariable || Header.IsChosen(Role.Rain));
        if (rain.Length == 0)
        {
            throw new InputException(StationTableMessages.NotRain(table.PlaceOfColumn(columns[0])));
        }

        if (field is null)
        {
            new RainTitles(table).RequireRain(rain.Select(column => Header[column]));
        }

        int[] depths = Array.FindAll(rain, column => !Header[column].SaysIntensity);
        if (depths.Length == 0)
        {
            RefuseIntensity(rain[0]);
            depths = rain;
        }

        var unstated = KeepDailyRows() ? Duration.Day : DurationInTitle() ?? Duration.Day;
        int[] daily = Array.FindAll(depths, column => (Header[column].Duration ?? unstated) == Duration.Day);
        return daily.Length > 0 ? daily : throw new InputException(
            StationTableMessages.OtherDuration(table.PlaceOfColumn(depths[0]), Header[depths[0]].Duration ?? unstated));
    }

    /// <summary>Sets aside the rows of other durations. False when the table has no column of durations.</summary>
    private bool KeepDailyRows()
    {
        // "Min" is more likely the least of a record here, and "Duración (años)" its length.
        bool IsOfRain(int column) => !Header[column].IsSummary && !(Header[column].MinutesPerUnit > Duration.Day.Minutes);
        if (table.Claim(Role.Duration, IsOfRain) is not { } durations)
        {
            return false;
        }

        if (table.Rows.All(row => row.Duration(durations) != Duration.Day))
        {
            throw new InputException(StationTableMessages.NoDailyRows(
                table.PlaceOfColumn(durations), table.Rows.Select(row => row.Duration(durations)).Distinct()));
        }

        table.SetAside(row => row.Duration(durations) != Duration.Day, StationTableMessages.OtherDurations);
        return true;
    }

    private Duration? DurationInTitle()
    {
        var stated = table.Titles.Lines
            .Where(title => title.MentionsRain || title.MentionsDuration || TableTitles.IsDuration(title))
            .Select(title => title.Duration)
            .ToList();
        return stated.Contains(Duration.Day) ? Duration.Day : stated.Find(duration => duration is not null);
    }

    private RainCells Depths(int column)
    {
        var cells = new RainCells(table, column, StationTableMessages.DailyDepths);
        if (cells.IsIntensity)
        {
            RefuseIntensity(column);
        }

        return cells;
    }

    /// <summary>The user's unit overrides a heading's mm/h, with a warning. It does not override a word.</summary>
    private void RefuseIntensity(int column)
    {
        bool isByUnit = Header[column].Unit?.Kind == UnitKind.Intensity;
        if (!isByUnit || table.Settings.Units is null)
        {
            throw new InputException(StationTableMessages.IsIntensity(
                table.PlaceOfColumn(column), isByUnit ? StationTableMessages.IfDepthsAfterAll : null));
        }
    }
}
