using IdfRaster.Arithmetic;
using IdfRaster.Calibration;
using IdfRaster.Gis.Gauges;
using IdfRaster.Text;

namespace IdfRaster.Gis.Jobs.Calibrating;

/// <summary>What to fit Chen's coefficients to. A setting that is null takes its default.</summary>
/// <param name="Tables">Recording gauges' annual maxima or IDF tables, or one table of ratios.</param>
internal sealed record CalibrateRequest(IReadOnlyList<string> Tables)
{
    public const int HighestMinGauges = 100_000;

    /// <summary>The roles of columns, where their headings do not tell.</summary>
    public string? Columns { get; init; }

    /// <summary>The name of the unit of the tables' depths, over any that they state.</summary>
    public string? Units { get; init; }

    public double? MinR { get; init; }

    public double? MaxR { get; init; }

    /// <summary>The fewest annual maxima that a duration needs.</summary>
    public int? MinYears { get; init; }

    /// <summary>The step of R by which gauges are grouped.</summary>
    public double? GroupWidth { get; init; }

    /// <summary>Smaller groups join their neighbours.</summary>
    public int? MinGauges { get; init; }

    public Interval RRange => new(MinR ?? 0, MaxR ?? 1);

    public GaugeGroups Groups => new(GroupWidth ?? GaugeGroups.DefaultWidth, MinGauges ?? GaugeGroups.DefaultLeastGauges);

    /// <exception cref="InputException">A setting is out of its bounds.</exception>
    public void Check()
    {
        if (Tables.Count == 0)
        {
            throw new InputException(CalibrationMessages.NoTables);
        }

        RequireFraction(Setting.GroupWidth, GroupWidth);
        RequireFraction(Setting.MinR, MinR);
        RequireFraction(Setting.MaxR, MaxR);
        RequireCount(Setting.MinGauges, MinGauges, 1, HighestMinGauges);
        RequireCount(Setting.MinYears, MinYears, GaugeMaxima.LowestMinYears, GaugeMaxima.HighestMinYears);
    }

    private static void RequireFraction(Setting setting, double? given)
    {
        if (given is double value and not (>= 0.001 and <= 1))
        {
            throw new InputException(CalibrationMessages.NotAFraction(setting, value));
        }
    }

    private static void RequireCount(Setting setting, int? given, int least, int most)
    {
        if (given is int count && (count < least || count > most))
        {
            throw new InputException(ValueMessages.NotAWholeNumber(setting, least, most, NumberText.Format(count)));
        }
    }
}
