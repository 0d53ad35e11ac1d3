using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Depths;

/// <summary>
/// Checks a table of design rains against the physics: rain rises with the duration and with the return period. Falling at
/// most steps means that the table was misread. Falling at a few is usual where each duration was fitted alone.
/// </summary>
internal sealed class DepthChecks(Table table, DepthLayout layout)
{
    /// <summary>Depths from rounded intensities can fall this much without being wrong.</summary>
    private const double Rounding = 0.05;

    /// <summary>Depths rise along both axes, so only the numbers on them can show that they are swapped, or in hours.</summary>
    public void CheckAxes(List<DepthCell> cells)
    {
        double[] minutes = [.. cells.Select(cell => cell.Duration.Minutes).Distinct()];
        double[] years = [.. cells.Select(cell => cell.Period.Years).Distinct()];
        bool likePeriods = minutes.Length > 1
            && minutes.All(number => PeriodNames.Of(number) is { } period && PeriodNames.IsUsual(period));
        bool likeMinutes = years.All(number => number % 5 == 0) && years.Any(number => number % 60 == 0);
        if (likePeriods && likeMinutes && SwappingCure() is { } cure
            && !table.Header.IsChosen(Role.Duration) && !table.Header.IsChosen(Role.ReturnPeriod))
        {
            throw new InputException(Message.Join(DepthTableMessages.AxesLookSwapped(table.Source, minutes, years), cure));
        }

        if (DurationNames.LookLikeHours(minutes) && cells.TrueForAll(HasBareDuration))
        {
            throw new InputException(StorageMessages.DurationsLookLikeHours(table.Source, minutes));
        }
    }

    public void CheckRiseWithPeriod(IEnumerable<List<DepthCell>> sites)
    {
        var series = sites.SelectMany(site => site.GroupBy(cell => cell.Duration));
        var (falls, steps) = Falls(series, cell => cell.Period.Years, cell => cell.Value, 0);
        if (AreMost(falls, steps))
        {
            throw new InputException(Message.Join(
                DepthTableMessages.FallsWithPeriod(table.Source), SwappingCure() ?? DepthTableMessages.CheckPeriods));
        }

        if (falls is [var first, ..])
        {
            var message = DepthTableMessages.SomeFallWithPeriod(first.Row.Place, first.Duration, first.Period, falls.Count);
            table.Warnings.Add("falls-with-return-period", message, falls.Count);
        }
    }

    public void CheckRiseWithDuration(IEnumerable<List<DepthCell>> sites, RainQuantity quantity)
    {
        var series = sites.SelectMany(site => site.GroupBy(cell => cell.Period));
        var (falls, steps) =
            Falls(series, cell => cell.Duration.Minutes, cell => quantity.ToDepth(cell.Value, cell.Duration), Rounding);
        if (AreMost(falls, steps))
        {
            throw new InputException(StorageMessages.FallsWithDuration(table.Source));
        }

        if (falls is [var first, ..])
        {
            var message = DepthTableMessages.SomeFallWithDuration(first.Row.Place, first.Duration, first.Period, falls.Count);
            table.Warnings.Add("falls-with-duration", message, falls.Count);
        }
    }

    /// <summary>Tables from the United States are in inches, and seldom keep the title that says so.</summary>
    public void CheckUnit(List<DepthCell> cells, RainQuantity quantity)
    {
        double DepthOf(DepthCell cell) => quantity.ToDepth(cell.Value, cell.Duration);
        var slight = cells.FindAll(cell => SuspectValues.IsSlight(DepthOf(cell), cell.Duration));
        if (2 * slight.Count > cells.Count && layout.Values.Any(values => !values.StatesUnit))
        {
            string inches = quantity == RainQuantity.Intensity ? "in/h" : "in";
            throw new InputException(
                DepthTableMessages.TooSmallForMillimetres(table.Source, DepthOf(slight[^1]), slight[^1].Duration, inches));
        }
    }

    private static bool AreMost(List<DepthCell> falls, int steps) => falls.Count > steps * 2 / 3.0;

    /// <summary>The cells that hold less than the one before them along an axis, and how many steps there are.</summary>
    private static (List<DepthCell> Falls, int Steps) Falls(
        IEnumerable<IEnumerable<DepthCell>> series, Func<DepthCell, double> axis, Func<DepthCell, double> value, double margin)
    {
        var steps = series.Select(cells => cells.DistinctBy(axis).OrderBy(axis).ToList())
            .SelectMany(cells => cells.Zip(cells.Skip(1)))
            .ToList();
        var falls = steps.Where(step => value(step.Second) < value(step.First) * (1 - margin)).Select(step => step.Second);
        return ([.. falls], steps.Count);
    }

    private bool HasBareDuration(DepthCell cell) => layout.DurationColumn is { } column
        ? table.Header[column].MinutesPerUnit is null && cell.Row.HasNumber(column)
        : table.Header[cell.Column] is { Duration: null, MinutesPerUnit: null };

    /// <summary>The corner cell may label the top row and not its column. Null where the headings rule that out.</summary>
    private Message? SwappingCure()
    {
        if (layout.Values.Any(values => values.Heading is not { Number: not null, Duration: null, Period: null }))
        {
            return null;
        }

        return (layout.DurationColumn, layout.PeriodColumn) switch
        {
            ({ } corner, null) => Cure(corner, Role.ReturnPeriod),
            (null, { } corner) => Cure(corner, Role.Duration),
            _ => null,
        };
    }

    private Message Cure(int corner, Role role) =>
        DepthTableMessages.CornerLabelsTopRow(table.Header.Names[corner], $"\"{role.Option}={table.Header.Names[corner]}\"");
}
