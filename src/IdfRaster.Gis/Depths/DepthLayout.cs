using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Depths;

/// <summary>Where a table of design rains has its durations, its return periods and its values.</summary>
internal sealed class DepthLayout
{
    private readonly Table table;

    public DepthLayout(Table table, string? chosenColumn, Message? remedy)
    {
        this.table = table;
        var header = table.Header;
        DurationColumn = table.Claim(Role.Duration);
        PeriodColumn = table.Claim(Role.ReturnPeriod);
        if (PeriodColumn is null && LoneT(header) is { } lone)
        {
            PeriodColumn = table.Assign(lone, Role.ReturnPeriod);
        }

        if (DurationColumn is not null && PeriodColumn is not null)
        {
            Values = [new RainCells(table, chosenColumn is null ? FindValues(remedy) : Named(chosenColumn))];
            return;
        }

        if (chosenColumn is not null)
        {
            throw new InputException(DepthTableMessages.NoColumnToChoose(table.Source, chosenColumn));
        }

        var across = DurationColumn is null ? DurationsAcross(header) : PeriodsAcross(header);
        Values = [.. across.Intersect(table.Free).ToList().Select(column => new RainCells(table, column, MeaningOf(column)))];
        WarnOfUnread(table);
    }

    /// <summary>Null when the durations are across the top.</summary>
    public int? DurationColumn { get; }

    /// <summary>Null when the return periods are across the top.</summary>
    public int? PeriodColumn { get; }

    public IReadOnlyList<RainCells> Values { get; }

    public static bool Fits(Header header) => (header.Has(Role.Duration), HasPeriodColumn(header)) switch
    {
        (true, true) => true,
        (true, false) => PeriodsAcross(header).Count > 0,
        (false, true) => DurationsAcross(header).Count > 0,
        _ => false,
    };

    public static bool HasPeriodColumn(Header header) => header.Has(Role.ReturnPeriod) || LoneT(header) is not null;

    /// <summary>The columns whose headings can be return periods.</summary>
    public static List<int> PeriodsAcross(Header header) => Across(header, heading => heading.AsPeriod is not null);

    /// <summary>A heading with a figure that was not understood must not lose its column without a word.</summary>
    public static void WarnOfUnread(Table table)
    {
        int[] oneYear = [.. table.Free.Where(column => PeriodNames.IsOneYear(table.Header[column].Name))];
        table.Warnings.Add("columns-unread", DepthTableMessages.OneYearLeftOut(table.Source), oneYear.Length);
        string[] unread =
            [.. table.Free.Except(oneYear).Select(column => table.Header.Names[column]).Where(name => name.Any(char.IsDigit))];
        table.Warnings.Add(
            "columns-unread", DepthTableMessages.HeadingsUnread(table.Source, unread.Length, unread), unread.Length);
    }

    /// <summary>The values that are not missing.</summary>
    public List<DepthCell> Cells()
    {
        var cells = new List<DepthCell>();
        foreach (var row in table.Rows)
        {
            foreach (var values in Values)
            {
                double? value = values.Read(row, out double? code);
                if (code is not null || value <= 0)
                {
                    throw row.Error(values.Column, DepthTableMessages.NotADesignRain);
                }

                if (value is not null)
                {
                    var duration = DurationColumn is { } minutes ? row.Duration(minutes) : values.Heading.AsDuration!.Value;
                    var period = PeriodColumn is { } years ? row.Period(years) : values.Heading.AsPeriod!.Value;
                    cells.Add(new DepthCell(row, values.Column, duration, period, value.Value));
                }
            }
        }

        return cells;
    }

    private static List<int> DurationsAcross(Header header) => Across(header, heading => heading.AsDuration is not null);

    /// <summary>Calendar years head annual maxima, and 2000 among them is neither a period nor a duration.</summary>
    private static List<int> Across(Header header, Func<Heading, bool> isOfAxis)
    {
        bool hasYears = header.Headings.Count(heading => heading.Year is not null) > 1;
        bool IsYear(Heading heading) => hasYears && heading.Year is not null;
        return [.. header.Columns.Where(
            column => isOfAxis(header[column]) && !IsYear(header[column]) && !header[column].IsOtherVariable)];
    }

    /// <summary>A lone T is the return period only beside a column of durations, since elsewhere it may be the time.</summary>
    private static int? LoneT(Header header) =>
        header.Has(Role.Duration) && header.Named("t").Except(header.Candidates(Role.Duration))
            .Except(header.Chosen.Select(named => named.Column)).ToArray() is [int only] ? only : null;

    private Message MeaningOf(int column) => DurationColumn is null
        ? Message.Verbatim(table.Header[column].AsDuration!.Value.ToString())
        : CommonMessages.Years(table.Header[column].AsPeriod!.Value.Years);

    private int Named(string heading) => table.Header.Named(heading) switch
    {
        [] => throw new InputException(TableMessages.NoColumn(table.Source, heading, table.Header.Names)),
        [int only] => only,
        var several => throw new InputException(TableMessages.TwoColumns(
            table.Source, heading, table.Header.Names[several[0]], several[0] + 1, table.Header.Names[several[1]],
            several[1] + 1)),
    };

    /// <summary>Depths come before intensities, and a plain "depth" before a "depth by Chen".</summary>
    private int FindValues(Message? remedy)
    {
        var header = table.Header;
        if (new[] { Role.Rain, Role.Intensity }.FirstOrDefault(header.IsChosen) is { } chosen)
        {
            return table.Require(chosen);
        }

        bool IsValue(int column) => header[column] is { Duration: null, Period: null, IsOtherVariable: false }
            && !PeriodNames.IsBound(header.Names[column]);
        bool IsPlain(int column) => IsValue(column) && Words.Of(header[column].Name).Length == 1
            && (header[column].MentionsRain || header[column].SaysDepth);
        int? found = table.Claim(Role.Rain, IsPlain) ?? table.Claim(Role.Intensity, IsValue) ?? table.Claim(Role.Rain, IsValue);
        if (found is not null)
        {
            return found.Value;
        }

        int[] likely = [.. table.Free.Where(column => IsValue(column) && !header[column].Is(Role.Elevation)
            && header[column] is { SaysIntensity: true } or { SaysDepth: true, Unit: null or { Factor: < 1000 } })];
        return likely is [int only]
            ? only
            : throw new InputException(DepthTableMessages.NoValueColumn(
                table.Source, remedy ?? ReadingMessages.NameIt(Role.Rain.Option), header.Names));
    }
}
