using IdfRaster.Grids;
using IdfRaster.Text;

namespace IdfRaster.Frequency.Screening;

/// <summary>What files say of a gauge, before screening. Depths are in mm, as they were read.</summary>
internal sealed class GaugeRecord(string key, string source, KeyKind keyKind = KeyKind.Code)
{
    /// <summary>The most rain ever measured in 24 hours, in mm: Foc-Foc, La Réunion, January 1966.</summary>
    public const double WorldRecord = 1825;

    private readonly Dictionary<Duration, List<YearOfRain>> maxima = new() { [Duration.Day] = [], [Duration.Hour] = [] };

    public string Key { get; set; } = key;

    public KeyKind KeyKind { get; set; } = keyKind;

    /// <summary>The file that it was first read from.</summary>
    public string Source => source;

    /// <summary>The folders that hold that file, from the outermost in.</summary>
    public IReadOnlyList<string> Folders { get; set; } = [];

    public string? Name { get; set; }

    /// <summary>What its table's other columns of keys call it, in case a catalogue goes by those.</summary>
    public IReadOnlyList<string> OtherKeys { get; set; } = [];

    /// <summary>The state, municipality and the like that its file puts it in.</summary>
    public IReadOnlyList<string> States { get; set; } = [];

    /// <summary>Whose gauge it is, where the file's format tells.</summary>
    public string? Agency { get; set; }

    public Position? Position { get; set; }

    /// <summary>In metres.</summary>
    public double? Elevation { get; set; }

    /// <summary>Whether its years are only the numbers of rows, in a list of maxima that names no years.</summary>
    public bool IsUndated { get; set; }

    /// <summary>
    /// Daily readings, month by month. Thousands of gauges are held at once, so of the days only the wet ones are.
    /// </summary>
    public List<MonthOfRain> Months { get; } = [];

    /// <summary>The days of those months that had rain, in order.</summary>
    public WetDay[] WetDays { get; set; } = [];

    /// <summary>Annual maxima of daily or 24-hour rain. A year may come twice.</summary>
    public List<YearOfRain> Maxima => maxima[Duration.Day];

    /// <summary>Annual maxima of 1-hour rain.</summary>
    public List<YearOfRain> HourlyMaxima => maxima[Duration.Hour];

    /// <summary>1 and 24 hours, and any others that it has annual maxima of.</summary>
    public IEnumerable<Duration> Durations => maxima.Keys;

    /// <summary>Whether it is one of a run of files, as a logger's are, or those named for their month or year.</summary>
    public bool IsPart { get; set; }

    /// <summary>Whether a table shows that its annual maxima are a recording gauge's, as those of shorter durations do.</summary>
    public bool IsRecorder { get; set; }

    /// <summary>The daily factor that a table says its maxima are to take.</summary>
    public double? StatedFactor { get; set; }

    /// <summary>An automatic gauge's steps, until screening turns them into <see cref="Sliding"/>.</summary>
    public LoggedRain Logged { get; set; } = new();

    /// <summary>An automatic gauge's annual maxima, with those that are left out.</summary>
    public List<SlidingMaximum> Sliding { get; } = [];

    /// <summary>Its maxima of several days, unscreened. They count in the years whose 24-hour maximum does.</summary>
    public List<SlidingMaximum> LongSliding { get; } = [];

    public List<Finding> Findings { get; } = [];

    /// <summary>False for what can only be a code for "missing", such as -99, 999.9, 9999.99 and 1e20.</summary>
    public static bool IsPossible(double depth)
    {
        if (depth < 999)
        {
            return depth >= 0;
        }

        // A code that was kept in single precision comes back as 9999.990234.
        bool isCode = Math.Round(depth, 3)
            is 999 or 999.9 or 999.99 or 999.999 or 9999 or 9999.9 or 9999.99 or 9999.999 or short.MaxValue or ushort.MaxValue;
        return !isCode && depth < 99999;
    }

    /// <summary>The annual maxima of any duration, to read or to add to.</summary>
    public List<YearOfRain> MaximaOf(Duration duration)
    {
        maxima.TryAdd(duration, []);
        return maxima[duration];
    }

    /// <summary>Adds a month from its greatest day, which stands for the whole month, and also for how wet it is.</summary>
    /// <param name="year">The calendar year.</param>
    /// <param name="month">From 1 to 12.</param>
    /// <param name="given">Every depth that the file gives for that month: one, unless it repeats itself.</param>
    public void AddMonthlyMaximum(int year, int month, IReadOnlyList<double> given)
    {
        if (!given.Any(IsPossible))
        {
            Note(Reason.ImpossibleValue, FindingMessages.DepthInMonth(given[0], month), year);
            return;
        }

        double greatest = given.Where(IsPossible).Max();
        Months.Add(new MonthOfRain(year, month, DateTime.DaysInMonth(year, month), greatest, greatest));
        if (given.Count > 1)
        {
            Note(Reason.Repeated, FindingMessages.MonthRepeated(month, given.Count, greatest), year);
        }
    }

    /// <summary>Whether it goes by a name, and lies in another state or municipality than these.</summary>
    public bool IsNamesakeOf(IReadOnlyList<string> states) => Keys.KindOf(Key) == KeyKind.Name
        && States.Except(states, Keys.Comparer).Any() && states.Except(States, Keys.Comparer).Any();

    public void Note(Reason reason, Message detail, int? year = null) => Findings.Add(new Finding(reason, detail, year));

    /// <summary>Kilometres to a place, or null when either is unknown.</summary>
    public double? DistanceTo(Position? place) =>
        (Position, place) is ({ } here, { } there) ? EarthPoint.Of(here).DistanceTo(EarthPoint.Of(there)) : null;
}

/// <summary>A month's readings: how many days have one, the greatest, and their total.</summary>
internal readonly record struct MonthOfRain(int Year, int Month, int Days, double Greatest, double Total);

/// <summary>A year's maximum, and the share of the year that was observed.</summary>
internal readonly record struct YearOfRain(int Year, double Depth, double Coverage = 1);

/// <summary>A day's reading above zero.</summary>
internal readonly record struct WetDay(DateOnly Date, float Depth);
