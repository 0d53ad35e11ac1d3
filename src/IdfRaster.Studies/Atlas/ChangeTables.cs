using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;

namespace IdfRaster.Studies.Atlas;

/// <summary>The changes by area: as CSV, as a printed table, and as the rows of a sheet or the web page.</summary>
internal static class ChangeTables
{
    /// <summary>How many rows a sheet and the web page show. The CSV has them all.</summary>
    public const int MostShown = 20;

    /// <summary>The language is the atlas's. It shows only where an area has no name of its own.</summary>
    public static ResultTable Csv(IEnumerable<AreaChange> changes, Language language)
    {
        var table = new ResultTable(
            "area", "duration_min", "return_period_yr", "unit", "old_mean", "new_mean", "change_pct",
            "peak_change_pct", "peak_lat", "peak_lon", "compared_pct");
        foreach (var change in changes)
        {
            table.Add([change.Area.In(language), .. Values(change)]);
        }

        return table;
    }

    /// <summary>The columns of the CSV, under headings for people.</summary>
    public static PrintedTable Printed(IEnumerable<AreaChange> changes)
    {
        var table = new PrintedTable(
            ChangeMessages.AreaHeading, ChangeMessages.MinutesHeading, ChangeMessages.YearsHeading, ChangeMessages.UnitHeading,
            ChangeMessages.BeforeHeading, ChangeMessages.NowHeading, ChangeMessages.PercentHeading,
            ChangeMessages.PeakPercentHeading, ChangeMessages.LatitudeHeading, ChangeMessages.LongitudeHeading,
            ChangeMessages.ComparedHeading);
        foreach (var change in changes)
        {
            var minutes = Message.Verbatim(NumberText.Format(change.Layer.DurationMin!.Value));
            var years = Message.Verbatim(NumberText.Format(change.Layer.ReturnPeriodYr!.Value));
            table.Add(
            [
                change.Area,
                Among(change.Durations, ChangeMessages.AllDurations, minutes),
                Among(change.Periods, ChangeMessages.AllPeriods, years),
                .. Values(change).Skip(2),
            ]);
        }

        return table;
    }

    public static string[] Headings(Language language) =>
    [
        ChangeMessages.AreaHeading.In(language),
        ChangeMessages.DurationHeading.In(language),
        ChangeMessages.PeriodHeading.In(language),
        ChangeMessages.BeforeHeading.In(language),
        ChangeMessages.NowHeading.In(language),
        ChangeMessages.ChangeHeading.In(language),
        ChangeMessages.PeakHeading.In(language),
    ];

    /// <summary>The row that stands under <see cref="Headings"/>.</summary>
    public static string[] Cells(AreaChange change, Language language)
    {
        var area = change.IsPartial ? ChangeMessages.PartOfArea(change.Area, 100 * change.Compared) : change.Area;
        var duration = Message.Verbatim(Figures.ShortDuration(change.Layer.DurationMin!.Value));
        var period = CommonMessages.Years(change.Layer.ReturnPeriodYr!.Value);
        return
        [
            area.In(language),
            Among(change.Durations, ChangeMessages.AllDurations, duration).In(language),
            Among(change.Periods, ChangeMessages.AllPeriods, period).In(language),
            $"{Figures.Text(change.OldMean)} {change.Layer.Unit}",
            $"{Figures.Text(change.NewMean)} {change.Layer.Unit}",
            Signed(change.Percent),
            Signed(change.Peak),
        ];
    }

    /// <summary>Names the duration or return period whose figures a row has, and says if others changed alike.</summary>
    private static Message Among(Likeness likeness, Message all, Message shown)
    {
        if (!likeness.IsSeveral)
        {
            return shown;
        }

        var howMany = likeness.Alike == likeness.Compared ? all : ChangeMessages.SomeOf(likeness.Alike, likeness.Compared);
        return ChangeMessages.ForExample(howMany, shown);
    }

    private static object?[] Values(AreaChange change) =>
    [
        change.Layer.DurationMin,
        change.Layer.ReturnPeriodYr,
        change.Layer.Unit,
        Rounded(change.OldMean, 2),
        Rounded(change.NewMean, 2),
        Rounded(change.Percent, 2),
        Rounded(change.Peak, 2),
        Rounded(change.Latitude, 5),
        Rounded(change.Longitude, 5),
        Rounded(100 * change.Compared, 1),
    ];

    /// <summary>Adding zero takes the sign off a negative zero.</summary>
    private static double Rounded(double value, int decimals) => Math.Round(value, decimals) + 0.0;

    private static string Signed(double percent)
    {
        string sign = percent switch
        {
            >= 0.05 => "+",
            <= -0.05 => "−",
            _ => "",
        };
        return $"{sign}{NumberText.Fixed(Math.Abs(percent), 1)} %";
    }
}
