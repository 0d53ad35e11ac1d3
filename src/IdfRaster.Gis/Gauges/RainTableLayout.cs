using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>Gives each column of a table of rain its role.</summary>
internal sealed class RainTableLayout
{
    private readonly Table table;

    /// <param name="table">The table.</param>
    /// <param name="options">What the job says of it.</param>
    /// <param name="findRain">A format's own way to find the rain, given whether the rows name the gauges.</param>
    public RainTableLayout(Table table, ReadingOptions options, Func<bool, List<RainColumn>>? findRain = null)
    {
        this.table = table;
        Variables.KeepRain(table);
        Keys = ClaimKeys();
        SetAsideMeans();
        OtherKeys = Keys.ClaimOthers(table);
        States = new StateColumns(table, Keys.Key);
        Keys.RefuseNamesakes(table);
        Variables.RequireOneSeries(table, Keys.Key);
        Titles = new RainTitles(table);
        try
        {
            Positions = AreCompassPoints() ? null : PositionColumns.Claim(table);
        }
        catch (InputException error)
        {
            PositionProblem = error.Text;
        }

        Elevation = table.Claim(Role.Elevation);
        DurationColumn = table.Claim(Role.Duration, TellsDurations);
        DaysObserved = table.Claim(Role.DaysObserved);
        DailyFactor = table.Claim(Role.DailyFactor);
        FactorToApply = table.Claim(Role.FactorToApply);
        table.Claim(Role.Unit);

        bool rowsNameGauges = Keys.Key is not null;
        bool isRainNamed = options.Column is not null || table.Header.IsChosen(Role.Rain);
        var means = rowsNameGauges || isRainNamed ? null : new MeanColumns(table);
        var columns = findRain?.Invoke(rowsNameGauges) ?? new RainColumnSearch(table, rowsNameGauges).Find(options.Column);
        means?.RequireNone(columns);
        if (options.Column is null)
        {
            Titles.RequireRain(columns.Select(column => table.Header[column.Index]));
            if (DurationColumn is null && columns.TrueForAll(column => column.Duration is null) && Titles.Duration is { } one)
            {
                columns = columns.ConvertAll(column => column with { Duration = one });
            }
        }

        Traits = columns[0].Gauge is null ? null : new GaugeTraits(table);
        Flags = columns.Count == 1 ? QualityFlags.Claim(table) : null;
        Rain = [.. columns.Select(column => (column, Cells(column, columns)))];
        SetAsideEmptyRows();
        Dates = new RowDates(table, [.. new[] { Keys.Key, DurationColumn }.OfType<int>()], columns);
        CheckAlignment();
        WarnOfUnknownKey();
    }

    public KeyColumns Keys { get; }

    public IReadOnlyList<int> OtherKeys { get; }

    public StateColumns States { get; }

    public RainTitles Titles { get; }

    public PositionColumns? Positions { get; }

    /// <summary>Why the columns of positions could not be told. It does not stop a fit.</summary>
    public Message? PositionProblem { get; }

    public int? Elevation { get; }

    public int? DurationColumn { get; }

    public int? DaysObserved { get; }

    public int? DailyFactor { get; }

    public int? FactorToApply { get; }

    /// <summary>Whether its headings say that the days are any 24 hours.</summary>
    public bool SaysTrueDay => Rain.Any(rain => rain.Column.Gauge is null && rain.Cells.Heading.SaysTrueDay);

    public GaugeTraits? Traits { get; }

    public QualityFlags? Flags { get; }

    /// <summary>At least one.</summary>
    public IReadOnlyList<(RainColumn Column, RainCells Cells)> Rain { get; }

    public RowDates Dates { get; }

    private int[] GaugeAndTime() => [.. RowDates.Candidates(table.Header).Concat(new[] { Keys.Key }.OfType<int>())];

    private bool Varies(int column) =>
        table.Rows.Where(row => !row.IsMissing(column)).DistinctBy(row => row.Text(column)).Skip(1).Any();

    /// <summary>Failing a key or a name, a column of towns or places tells gauges apart.</summary>
    private KeyColumns ClaimKeys()
    {
        var keys = KeyColumns.ClaimUnchecked(table);
        return keys.Key is null
            ? new KeyColumns(table.Claim(Role.Site, column => !table.HoldsNumbers(column) && Varies(column)), null)
            : keys;
    }

    /// <summary>Gauges may be called Norte and Este.</summary>
    private bool AreCompassPoints() => Keys.Key is null && !table.Header.IsChosen(Role.Latitude)
        && table.Header.Candidates(Role.Latitude) is [int north] && Words.Key(table.Header[north].Name) == "norte"
        && Varies(north);

    /// <summary>"Min" and "Horas" head other things too. They are durations only where a date has a row for each.</summary>
    private bool TellsDurations(int column)
    {
        bool isOneDuration = Words.Key(table.Header.Names[column]) == "dur" && !Varies(column);
        if (isOneDuration || RainHeaders.NamesDurations(table.Header, column))
        {
            return true;
        }

        int[] others = GaugeAndTime();
        bool IsDuration(Row row) =>
            row.HasNumber(column) ? row.Number(column) > 0 : DurationNames.Parse(row.Text(column)) is not null;
        return table.Rows.All(IsDuration) && Varies(column)
            && table.Rows.Count >= 1.5 * table.Rows.DistinctBy(row => string.Join('\n', others.Select(row.Text))).Count();
    }

    private RainCells Cells(RainColumn column, List<RainColumn> columns)
    {
        bool isTimed = columns.Exists(other => other.Duration is not null);
        var meaning = isTimed ? RainTableMessages.RainOf(column.Duration ?? Duration.Day) : RoleNames.Rain;
        if (column.Gauge is { } gauge)
        {
            meaning = RainTableMessages.AtGauge(meaning, gauge);
        }

        var cells = new RainCells(table, column.Index, meaning, column.UnitBelow);
        if (!cells.StatesUnit && (cells.Heading.Label == "PRCP" || Titles.SayPrcp))
        {
            throw new InputException(RainTableMessages.PrcpWithoutUnit(table.Source));
        }

        // In the heading of one gauge among several, metres are its height or a part of its name.
        if (column.Gauge is not null && columns.Count > 1 && table.Settings.Units is null
            && cells.Heading.Unit is { Kind: UnitKind.Length, Factor: >= 1000 } metres)
        {
            throw new InputException(VocabularyMessages.UnknownUnit(table.PlaceOfColumn(column.Index), metres.Text));
        }

        return cells;
    }

    /// <summary>The mean of the gauges may follow them as one more, with years of its own.</summary>
    private void SetAsideMeans()
    {
        if (Keys.Key is not { } column)
        {
            return;
        }

        string key = "";
        bool isMean = false;
        bool IsOfMean(Row row)
        {
            if (row.Text(column) is { Length: > 0 } written && written != key)
            {
                key = written;
                isMean = Words.Key(key) is "promedio" or "media" or "mean" or "average";
            }

            return isMean;
        }

        table.SetAside(IsOfMean, ReadingMessages.Summaries);
    }

    private void SetAsideEmptyRows()
    {
        int[] labels = GaugeAndTime();
        table.SetAside(
            row => labels.All(row.IsMissing) && Rain.All(rain => row.IsMissing(rain.Column.Index)), ReadingMessages.Notes);
    }

    /// <summary>Gauges whose records do not overlap would otherwise be joined without a word.</summary>
    private void WarnOfUnknownKey()
    {
        if (Keys.Key is not null || Rain[0].Column.Gauge is not null)
        {
            return;
        }

        var header = table.Header;
        bool MayBeNames(int column) => !header[column].IsOther && !table.HoldsNumbers(column) && Varies(column);
        if (table.Free.Except(RowDates.Candidates(header)).Where(MayBeNames).ToList() is [int names, ..])
        {
            table.Warnings.Add("one-gauge-assumed", RainTableMessages.OneGaugeAssumed(table.Source, header.Names[names]));
        }
    }

    /// <summary>
    /// In a sheet made from SMN's 2025 file, the rain stands one column before its heading, which is over evaporation.
    /// </summary>
    private void CheckAlignment()
    {
        int before = Rain[0].Column.Index - 1;
        if (before > 0 && table.Header[before].IsBlank && table.Free.Contains(before) && table.HoldsNumbers(before))
        {
            throw new InputException(RainTableMessages.OutOfLine(table.Source, before + 1));
        }
    }
}
