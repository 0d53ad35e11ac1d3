using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// The layout of RClimDex and Climpact, which has no headings: year, month, day, rain in mm, and the day's highest and lowest
/// temperature. -99.9 is missing.
/// </summary>
internal static class RClimDex
{
    private const double Missing = -99;

    /// <summary>The headings that the layout stands for, or null if these rows are not in it.</summary>
    public static string[]? Headings(IReadOnlyList<string[]> rows)
    {
        if (!rows.All(IsDay) || rows.DistinctBy(cells => (cells[0], cells[1], cells[2])).Count() < rows.Count)
        {
            return null;
        }

        // Other tables have six columns too, but the last two are not a maximum and a minimum.
        var ranges = rows.Select(cells => (High: Number(cells[4]), Low: Number(cells[5])))
            .Where(day => day.High > Missing && day.Low > Missing).ToList();
        return ranges.Count(day => day.High < day.Low || day.High > 60) <= ranges.Count / 10
            ? ["year", "month", "day", "rain (mm)", "tmax", "tmin"]
            : null;
    }

    private static double Number(string cell) => NumberText.TryParse(cell, out double number) ? number : double.NaN;

    private static bool IsDay(string[] cells) => cells.Length == 6 && Years.Parse(cells[0]) is not null
        && Number(cells[1]) is >= 1 and <= 12 && Number(cells[2]) is >= 1 and <= 31
        && cells[3..].All(cell => MissingValues.IsMark(cell) || !double.IsNaN(Number(cell)));
}
