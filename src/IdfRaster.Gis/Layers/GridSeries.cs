using System.Globalization;
using System.Text.RegularExpressions;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Layers;

/// <summary>Bands that follow one another in time. Each is the rain of one day or one year, and none is a design rain.</summary>
/// <param name="Count">How many times there are.</param>
/// <param name="StepDays">The shortest step between them. Null where the file only counts them.</param>
internal sealed partial record GridSeries(int Count, double? StepDays)
{
    /// <summary>Design rain may come for several epochs, which lie further apart than this.</summary>
    private const double LongestStepDays = 366;

    /// <summary>Null unless these bands of a dataset are such a series.</summary>
    public static GridSeries? Of(Dataset dataset, IReadOnlyList<Band> bands)
    {
        if (bands.Count < 2)
        {
            return null;
        }

        return BandAttributes.Dimensions(dataset, bands[0]).Select(dimension => Along(dimension, bands))
            .Append(OfTimes(bands.Select(band => DayIn(band.Description)), daysPerUnit: 1))
            .FirstOrDefault(series => series is { StepDays: null or <= LongestStepDays });
    }

    public Message Refusal(string file) => Message.Join(
        StepDays is > 0.9 and < 1.1 ? LayerFileMessages.DailySeries(file, Count) : LayerFileMessages.TimeSeries(file, Count),
        LayerFileMessages.InPlaceOfSeries);

    /// <summary>CF knows time by a unit such as "days since 2001-07-01". Other files only count it, under its name.</summary>
    private static GridSeries? Along(BandDimension dimension, IReadOnlyList<Band> bands)
    {
        var times = bands.Select(band => BandAttributes.CoordinateOf(band, dimension));
        if (dimension.Units.Split(" since ") is [string unit, _])
        {
            return OfTimes(times, Unit.Known(unit)?.Factor / Duration.Day.Minutes);
        }

        bool isTime = new[] { Role.Date, Role.Time, Role.Year, Role.Month, Role.Day }.Any(dimension.Is);
        return isTime && !dimension.Is(Role.Duration) && OfTimes(times, daysPerUnit: 1) is { StepDays: <= 1 } counted
            ? counted with { StepDays = null }
            : null;
    }

    private static GridSeries? OfTimes(IEnumerable<double> times, double? daysPerUnit)
    {
        double[] rising = [.. times.Distinct().Order()];
        return rising.Length < 2 || rising.Any(double.IsNaN)
            ? null
            : new GridSeries(rising.Length, rising.Zip(rising.Skip(1), (first, next) => next - first).Min() * daysPerUnit);
    }

    /// <summary>R and Earth Engine name a GeoTIFF's bands as in X2001.07.01 or 20010701_precipitation. NaN for no date.</summary>
    private static double DayIn(string description)
    {
        string digits = string.Concat(DateInName().Match(description).Value.Where(char.IsAsciiDigit));
        return DateOnly.TryParseExact(digits, "yyyyMMdd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date.DayNumber
            : double.NaN;
    }

    [GeneratedRegex("(?<![0-9])(19|20)[0-9]{2}[-_.]?[0-9]{2}[-_.]?[0-9]{2}(?![0-9])")]
    private static partial Regex DateInName();
}
