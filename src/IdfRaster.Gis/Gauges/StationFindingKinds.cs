using IdfRaster.Frequency.Screening;

namespace IdfRaster.Gis.Gauges;

/// <summary>What can be found among the gauges of a station table. What is found in their records is a <c>Reason</c>.</summary>
internal static class StationFindingKinds
{
    public static FindingKind WithoutPlace =>
        new("gauges-without-place", ScreeningSummaries.NoPosition, Advice.Place(AdviceMessages.GivePosition));

    public static FindingKind WithoutValue =>
        new("gauges-without-value", StationFindingMessages.WithoutValue, Advice.None(AdviceMessages.UnlessMissingData));

    public static FindingKind Fall =>
        new("gauges-fall", StationFindingMessages.Fall, Advice.Check(StationFindingMessages.CorrectTable));

    public static FindingKind WithoutTerrain =>
        new("gauges-without-covariate", StationFindingMessages.WithoutTerrain, Advice.Check(StationFindingMessages.WidenTerrain));

    public static FindingKind Coincide =>
        new("gauges-coincide", StationFindingMessages.Coincide, Advice.Check(StationFindingMessages.CheckShared));

    public static FindingKind Stranded =>
        new("gauges-stranded", StationFindingMessages.Stranded, Advice.Place(AdviceMessages.CheckPosition));

    public static FindingKind Apart =>
        new("gauges-apart", StationFindingMessages.Apart, Advice.Check(AdviceMessages.CheckPosition));

    public static FindingKind Disagree =>
        new("gauges-disagree", StationFindingMessages.Disagree, Advice.Check(StationFindingMessages.CheckDisagreement));

    public static GaugeFinding At(this FindingKind kind, Gauge gauge, Message? detail = null) =>
        new(kind, gauge.Key, gauge.Name, gauge.Position) { Detail = detail };

    public static GaugeFinding[] At(this FindingKind kind, IEnumerable<Gauge> gauges) =>
        [.. gauges.Select(gauge => kind.At(gauge))];
}
