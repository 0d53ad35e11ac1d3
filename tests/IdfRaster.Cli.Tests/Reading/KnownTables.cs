namespace IdfRaster.Cli.Tests.Reading;

/// <summary>Draws each kind of table, with random numbers and in one of its usual arrangements.</summary>
internal sealed class KnownTables(Habits habits)
{
    private static readonly int[] Keys = [1001, 1005, 14030];
    private static readonly int[] Years = [1990, 1991, 1992, 1993];
    private static readonly int[] Periods = [2, 10, 100];
    private static readonly int[] Minutes = [30, 60, 360, 1440];

    private readonly Dictionary<string, double> facts = [];

    public Draft Maxima()
    {
        string rain = habits.Word("Lluvia máxima|Pmax", "Maximum rainfall", "Precipitação máxima em 24 h");
        var cells = Keys.ToDictionary(key => key, key => Years.ToDictionary(year => year, year => Draw($"{key} {year}")));
        return habits.Random.Next(3) switch
        {
            0 => Of(
                [habits.KeyColumn, habits.YearColumn, habits.Values(rain)],
                Keys.SelectMany(key => Years.Select(year => Row(habits.Key(key), year, cells[key][year])))),
            1 => Of(
                [habits.OrUnnamed(habits.YearColumn), .. Keys.Select(key => habits.Values($"{habits.Key(key)}", rain))],
                Years.Select(year => Row([year, .. Keys.Select(key => cells[key][year])]))),
            _ => Of(
                [habits.OrUnnamed(habits.KeyColumn), .. Years.Select(year => habits.Values($"{year}", rain))],
                Keys.Select(key => Row([habits.Key(key), .. cells[key].Values]))),
        };
    }

    /// <summary>A record keeps each month's count of days, greatest day and total, so those are the facts.</summary>
    public Draft Days()
    {
        var days = habits.Flip() ? Daily(habits.Rain) : DaysUnderTitles();
        var months = days.Facts.GroupBy(day => day.Key[..^3], day => day.Value);
        return days with
        {
            Facts = months.SelectMany(month => new[]
            {
                ($"{month.Key} days", month.Count()), ($"{month.Key} greatest", month.Max()), ($"{month.Key} total", month.Sum()),
            }).ToDictionary(),
        };
    }

    public Draft Flows() => Daily(habits.Word("Gasto|Caudal medio diario", "Flow|Discharge", "Vazão"));

    public Draft Sites() => Of(
        [habits.KeyColumn, .. habits.PositionColumns()], Keys.Select(key => Row([habits.Key(key), .. Place(key)])));

    public Draft Stations()
    {
        object[] Gauge(int key) => [habits.Key(key), .. Place(key)];
        DraftColumn[] columns = [habits.KeyColumn, .. habits.PositionColumns()];
        if (habits.Flip())
        {
            return Of(
                [.. columns, .. habits.PeriodColumns(Periods)],
                Keys.Select(key => Row([.. Gauge(key), .. Periods.Select(years => Design($"{key} T{years}", 1440, years))])));
        }

        var rows =
            from key in Keys
            let gauge = Gauge(key)
            from years in Periods
            select Row([.. gauge, years, Design($"{key} T{years}", 1440, years)]);
        return Of([.. columns, new(habits.Periods), habits.Values(habits.Rain)], rows);
    }

    public Draft Depths()
    {
        var (unit, perUnit) = habits.Any(("min", 1.0), ("h", 60.0));
        string duration = habits.Word("Duración", "Duration", "Duração");
        object Depth(int minutes, int years) => Design($"{minutes} min T{years}", minutes, years);
        DraftColumn Across(int minutes) =>
            habits.Values($"{minutes}", $"{duration} (min)") with { Alone = $"{minutes} min" };

        object Rate(int minutes, int years)
        {
            Depth(minutes, years);
            return Math.Round(facts[$"{minutes} min T{years}"] * 60 / minutes / 25.4, 8);
        }

        string perHour = habits.Any("in/h", "in./hr.", "iph", habits.Word("pulg/hora", "inches per hour", "pol/h"));
        string Label(int minutes) => minutes > 60 ? $"{minutes / 60}-hr:" : $"{minutes}-min:";

        return habits.Random.Next(5) switch
        {
            3 => Of(
                [new(duration, unit), .. habits.PeriodColumns(Periods).Select(column => column with { Unit = perHour })],
                Minutes.Select(minutes => Row([minutes / perUnit, .. Periods.Select(years => Rate(minutes, years))]))),
            4 => Of(
                [habits.OrUnnamed(new("by duration for ARI (years):")), .. Periods.Select(years => habits.Values($"{years}"))],
                Minutes.Select(minutes => Row([Label(minutes), .. Periods.Select(years => Depth(minutes, years))]))),
            0 => Of(
                [new(duration, unit), new(habits.Periods), habits.Values(habits.Rain)],
                Minutes.SelectMany(minutes => Periods.Select(years => Row(minutes / perUnit, years, Depth(minutes, years))))),
            1 => Of(
                [new(duration, unit), .. habits.PeriodColumns(Periods)],
                Minutes.Select(minutes => Row([minutes / perUnit, .. Periods.Select(years => Depth(minutes, years))]))),
            _ => Of(
                [new(habits.Periods), .. Minutes.Select(Across)],
                Periods.Select(years => Row([years, .. Minutes.Select(minutes => Depth(minutes, years))]))),
        };
    }

    private static object[] Row(params object[] cells) => [.. cells.Select(cell => cell is int whole ? (double)whole : cell)];

    private Draft Of(List<DraftColumn> columns, IEnumerable<object[]> rows) => new(columns, [.. rows], facts);

    private Draft Daily(string name)
    {
        DateOnly[] dates = [.. Enumerable.Range(0, 62).Select(new DateOnly(1990, 12, 1).AddDays)];
        var cells = dates.ToDictionary(date => date, date => Draw($"{Keys[0]} {date:O}"));
        object key = habits.Key(Keys[0]);
        return habits.Random.Next(3) switch
        {
            0 => Of(
                [habits.KeyColumn, habits.DateColumn, habits.Values(name)],
                dates.Select(date => Row(key, habits.Date(date), cells[date]))),
            1 => Of(
                [habits.KeyColumn, habits.YearColumn, habits.MonthColumn, habits.DayColumn, habits.Values(name)],
                dates.Select(date => Row(key, date.Year, date.Month, date.Day, cells[date]))),
            _ => Of(
                [
                    habits.KeyColumn, habits.YearColumn, habits.MonthColumn,
                    .. Enumerable.Range(1, 31).Select(day => habits.Values($"{day}", name)),
                ],
                dates.Chunk(31).Select(month => Row([key, month[0].Year, month[0].Month, .. month.Select(day => cells[day])]))),
        };
    }

    /// <summary>July and August, with marks for dry days, and with the gauge and the year in titles.</summary>
    private Draft DaysUnderTitles()
    {
        DateOnly[] dates = [.. Enumerable.Range(0, 62).Select(new DateOnly(1990, 7, 1).AddDays)];
        var cells = dates.ToDictionary(date => date, date => habits.Flip() ? Draw($"{Keys[0]} {date:O}") : Dry(date));
        string gauge = habits.Word("Estación: 1001|Lluvia en la estación 01001", "Station 1001", "Estação: 1001");
        string year = habits.Word("Año: 1990|Registro de 1990", "Year 1990", "Ano: 1990");
        var draft = habits.Random.Next(3) switch
        {
            0 => Of(
                [habits.OrUnnamed(habits.DateColumn), habits.Values(habits.Rain)],
                dates.Select(date => Row(habits.Date(date), cells[date]))),
            1 => Of(
                [habits.MonthColumn, habits.DayColumn, habits.Values(habits.Rain)],
                dates.Select(date => Row(habits.MonthName(date.Month), date.Day, cells[date]))),
            _ => Of(
                [habits.MonthColumn, .. Enumerable.Range(1, 31).Select(day => habits.Values($"{day}"))],
                dates.Chunk(31).Select(month => Row([habits.MonthName(month[0].Month), .. month.Select(day => cells[day])]))),
        };
        return draft with { Titles = [gauge, year] };
    }

    private object Dry(DateOnly date)
    {
        facts[$"{Keys[0]} {date:O}"] = 0;
        return habits.Dry;
    }

    /// <summary>One value in twelve is missing.</summary>
    private object Draw(string fact) =>
        habits.Value(habits.Random.Next(12) == 0 ? null : facts[fact] = habits.Random.Next(300, 990) / 10.0);

    /// <summary>A depth that rises with the duration and the return period.</summary>
    private object Design(string fact, int minutes, int years) => habits.Value(
        facts[fact] = Math.Round((10 * Math.Pow(minutes, 0.25) * Math.Pow(years, 0.2)) + habits.Random.NextDouble(), 1));

    private object[] Place(int key)
    {
        int north = habits.Random.Next(16 * 3600, 30 * 3600);
        int west = habits.Random.Next(92 * 3600, 112 * 3600);
        facts[$"{key} lat"] = north / 3600.0;
        facts[$"{key} lon"] = -west / 3600.0;
        return habits.Position(north, west);
    }
}
