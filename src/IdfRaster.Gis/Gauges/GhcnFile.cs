using System.Globalization;
using System.Text.RegularExpressions;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// NOAA's GHCN-Daily <c>.dly</c> format. A line has the station, year, month and element, and then for each of 31 days a
/// value of five characters and three flags: measurement, quality and source. Rain is in tenths of a millimetre.
/// </summary>
internal static partial class GhcnFile
{
    private const int FirstValue = 21;
    private const int DayWidth = 8;
    private const int Missing = -9999;

    public static GaugeFormat Format { get; } = new()
    {
        Name = Message.Verbatim("NOAA GHCN-Daily"),
        Extensions = [".dly"],
        KnowsHead = file => LineStart().IsMatch(file.Head),
        Read = Read,
    };

    private static List<GaugeRecord> Read(GaugeFile file)
    {
        var gauges = new OrderedDictionary<string, DailyReadings>();
        int number = 0;
        foreach (var line in file.ReadText().AsSpan().EnumerateLines())
        {
            number++;
            if (line.Length < FirstValue || line[17..FirstValue] is not "PRCP")
            {
                continue;
            }

            string key = line[..11].ToString();
            var readings = gauges.GetValueOrDefault(key)
                ?? (gauges[key] = new DailyReadings(new GaugeRecord(key, file.Path) { Agency = "NOAA GHCN-Daily" }));
            if (!AddMonth(line, readings))
            {
                throw new InputException(GaugeFileMessages.GhcnDamaged(file.Path, number));
            }
        }

        if (gauges.Count == 0)
        {
            throw new InputException(GaugeFileMessages.GhcnWithoutRain(file.Path));
        }

        return [.. gauges.Values.Select(readings => readings.Finish())];
    }

    private static bool AddMonth(ReadOnlySpan<char> line, DailyReadings readings)
    {
        if (!LineStart().IsMatch(line) || WrittenDate.Parse($"{line[11..15]}-{line[15..17]}-01")?.Date is not { } first)
        {
            return false;
        }

        // Editors trim the blank flags from the end of a line.
        string days = line[FirstValue..].ToString().PadRight(31 * DayWidth);
        for (var date = first; date.Month == first.Month; date = date.AddDays(1))
        {
            var day = days.AsSpan((date.Day - 1) * DayWidth, DayWidth);
            if (!int.TryParse(day[..5], CultureInfo.InvariantCulture, out int tenths))
            {
                return false;
            }

            // The measurement flag P means "missing, presumed zero".
            if (tenths == Missing || day[5] == 'P')
            {
                continue;
            }

            if (day[6] == ' ')
            {
                readings.Add(date, tenths / 10.0);
            }
            else
            {
                readings.Reject(date, tenths / 10.0);
            }
        }

        return true;
    }

    [GeneratedRegex(@"^\s*[A-Za-z]{2}[A-Za-z0-9_-]{9}[12]\d{3}[01]\d[A-Z][A-Z0-9*]{3}[ \d-]{4}\d")]
    private static partial Regex LineStart();
}
