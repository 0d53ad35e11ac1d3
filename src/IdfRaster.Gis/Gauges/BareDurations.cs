using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Gauges;

/// <summary>Decides whether headings such as 5, 60 and P1440 are minutes, hours, or the keys of gauges.</summary>
internal static class BareDurations
{
    private const double MostMinutes = 14_400;
    private const double MostHours = 240;

    /// <summary>Durations span at least this factor, while the keys of neighbouring gauges lie close together.</summary>
    private const double LeastSpan = 2;

    private const double ShareInOrder = 0.8;

    private static readonly double[] UsualMinutes =
        [5, 10, 15, 20, 30, 40, 45, 50, 60, 80, 90, 100, 120, 150, 180, 240, 360, 480, 720, 1440];

    private static readonly double[] UsualHours = [1, 2, 3, 4, 6, 8, 12, 18, 24, 48, 72];

    /// <summary>The duration of each column that has no unit of time and is one all the same.</summary>
    /// <param name="table">The table.</param>
    /// <param name="columns">Those that may hold rain.</param>
    /// <param name="mayBeGauges">False where the rows name the gauges.</param>
    public static Dictionary<int, Duration> Of(Table table, List<int> columns, bool mayBeGauges)
    {
        var header = table.Header;
        double NumberOf(int column) => header[column].AsDuration!.Value.Minutes;

        List<int> bare =
            [.. columns.Where(column => header[column] is { Duration: null, AsDuration: not null }).OrderBy(NumberOf)];
        double? unit;
        if (columns.Exists(column => header[column].Duration is not null))
        {
            bare.RemoveAll(column => !IsRoundMinutes(NumberOf(column)));
            unit = 1;
        }
        else
        {
            double[] numbers = [.. bare.Select(NumberOf)];
            unit = UnitByHeadings(numbers);
            if (unit is null && LikelyUnit(numbers) is { } likely && (!mayBeGauges || AreInOrder(table, bare)))
            {
                unit = likely;
            }
        }

        return unit is { } minutes
            ? bare.ToDictionary(column => column, column => Duration.FromMinutes(NumberOf(column) * minutes))
            : [];
    }

    private static bool IsRoundMinutes(double number) => number % 5 == 0 && number <= MostMinutes;

    /// <summary>Minutes per unit, where the numbers alone leave no doubt.</summary>
    private static double? UnitByHeadings(double[] numbers)
    {
        if (numbers.Length < 2)
        {
            return null;
        }

        if (numbers.Contains(60) && (numbers.Contains(1440) || numbers.All(UsualMinutes.Contains)))
        {
            return 1;
        }

        return numbers.Contains(24) && numbers.All(UsualHours.Contains) ? 60 : null;
    }

    /// <summary>Minutes per unit, where rising numbers could be durations.</summary>
    private static double? LikelyUnit(double[] numbers)
    {
        if (numbers.Length < 2 || numbers[^1] < LeastSpan * numbers[0])
        {
            return null;
        }

        if (numbers.Contains(24) && numbers[^1] <= MostHours)
        {
            return 60;
        }

        bool countFromOne = numbers[^1] == numbers.Length;
        if (numbers.All(UsualHours.Contains) && !countFromOne)
        {
            return 60;
        }

        return numbers.All(number => number < 5 || IsRoundMinutes(number)) && !countFromOne ? 1 : null;
    }

    /// <summary>Rain rises with the duration in every row, or its intensity falls. Gauges keep no such order.</summary>
    private static bool AreInOrder(Table table, List<int> columns)
    {
        double[] ValuesIn(Row row) =>
            [.. columns.Where(row.HasNumber).Select(row.Number).Where(value => value > 0 && !MissingValues.IsCode(value))];

        var rows = table.Rows.Select(ValuesIn).Where(values => values.Length > 1).ToList();
        int rising = rows.Count(values => values.SequenceEqual(values.Order()));
        int falling = rows.Count(values => values.SequenceEqual(values.OrderDescending()));
        return rows.Count > 0 && Math.Max(rising, falling) >= ShareInOrder * rows.Count;
    }
}
