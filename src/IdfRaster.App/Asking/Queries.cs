using IdfRaster.Gis;
using IdfRaster.Gis.MapSets;
using IdfRaster.Methods;
using IdfRaster.Text;

namespace IdfRaster.App.Asking;

/// <summary>The rain data that the page asks about.</summary>
/// <param name="Source">An id of <see cref="OpenRegions"/>.</param>
/// <param name="Edition">The one that the page was shown. Null for whichever there is.</param>
/// <param name="Warming">In °C, in place of the source's own allowance for the climate.</param>
internal sealed record SourceChoice(string Source, string? Edition = null, double? Warming = null);

/// <summary>A quantity, a duration and a return period, as they were typed. Any may be left out.</summary>
internal sealed record LayerChoice(string? Quantity, string? Minutes, string? Years)
{
    private const double UsualYears = 100;

    /// <summary>What was left out is the source's nearest to an hour and to a century.</summary>
    public RainLayer Read(IdfAxes usual) => new(
        Names.Choose<Quantity>(Quantity ?? Names.Of(Gis.Quantity.Depth), Setting.Quantities),
        string.IsNullOrWhiteSpace(Minutes)
            ? usual.Durations.MinBy(duration => Math.Abs(duration.Minutes - Duration.Hour.Minutes))
            : Duration.Parse(Minutes),
        string.IsNullOrWhiteSpace(Years)
            ? usual.Periods.MinBy(period => Math.Abs(period.Years - UsualYears))
            : ReturnPeriod.Parse(Years),
        Pair: 0);
}

/// <summary>A design storm, as it was typed.</summary>
internal sealed record StormChoice(string Duration, string Step, string Period, string Peak);

/// <summary>What heads a report.</summary>
internal sealed record ReportTitles(string? Project, string? Author, string? Agency, string? Date);
