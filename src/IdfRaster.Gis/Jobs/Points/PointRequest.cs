namespace IdfRaster.Gis.Jobs.Points;

/// <summary>Asks for depths and intensities at one position, at the sites of a table, or over a basin.</summary>
internal sealed record PointRequest(Choices Choices) : RainRequest(Choices)
{
    public string? SitesFile => Get(Setting.Sites);

    /// <summary>Whether the result is for a workbook, so that more sites than it holds are refused before the work.</summary>
    public bool ForWorkbook => Writes(".xlsx");

    /// <summary>Those that the table must have besides the ones that were chosen, such as a design storm's.</summary>
    public IReadOnlyList<Duration> MoreDurations { get; init; } = [];

    /// <inheritdoc cref="MoreDurations"/>
    public IReadOnlyList<ReturnPeriod> MorePeriods { get; init; } = [];
}
