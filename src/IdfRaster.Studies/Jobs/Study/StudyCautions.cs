using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Gridding;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>
/// Which of a study's warnings a person reads as sentences, and with what advice. Those of gauges are read as findings, and no
/// caution is said twice, or where it does not apply. The study's record keeps them all.
/// </summary>
/// <param name="warnings">All of the study's.</param>
/// <param name="doubtsR">Whether the caution about an R from the rain applies.</param>
/// <param name="mapsLongRain">Whether any map is of over 24 hours.</param>
internal sealed class StudyCautions(IReadOnlyList<Warning> warnings, bool doubtsR, bool mapsLongRain)
{
    /// <summary>That of the study's own warning, which names the share of the area and its towns.</summary>
    public const string GaugesLackingCode = "gauges-lacking";

    /// <summary>
    /// North and west of here, Mexico's heaviest rain comes in winter: Baja California, and the desert beside it.
    /// </summary>
    private static readonly Position CornerOfWinterRain = new(28, -112.7);

    /// <summary>For the warnings whose own words do not say what to do.</summary>
    private static readonly Dictionary<string, Message> AdviceByCode = new()
    {
        [QualityTally.FarCode] = StudyFindingMessages.UseUpperBound,
        [SupportWarnings.BeyondCode] = StudyFindingMessages.UseUpperBound,
        [QualityTally.RHeldCode] = StudyFindingMessages.CheckR,
        ["r-estimated"] = StudyFindingMessages.GiveMeasuredR,
        ["gauges-few"] = StudyFindingMessages.MoreGauges,
        [GaugeWarnings.FewForLongRainCode] = StudyFindingMessages.MoreGauges,
        ["depths-raised"] = AdviceMessages.Nothing,
        ["interval-factor"] = AdviceMessages.Nothing,
        ["polygons-repaired"] = AdviceMessages.Nothing,
    };

    public IEnumerable<Message> Sentences =>
        warnings.Where(IsSaid).Select(warning => Message.Join(warning.Text, AdviceByCode.GetValueOrDefault(warning.Code)));

    /// <summary>The rain's law is trusted only within zones' ranges, in the part of Mexico whose storms come in summer.</summary>
    public static bool DoubtsR(MethodChoice method, Ground area) =>
        method.RSource != ConvectivitySource.RainInRange || !Mexico.Covers(area) || area.Places.Any(HasWinterRain);

    private static bool HasWinterRain(Position place) =>
        place.Latitude > CornerOfWinterRain.Latitude && place.Longitude < CornerOfWinterRain.Longitude;

    private bool IsSaid(Warning warning) => !warning.IsOfGauges && warning.Code switch
    {
        "r-estimated" => doubtsR,
        GaugeWarnings.FewForLongRainCode => mapsLongRain,
        QualityTally.FarCode => warnings.All(other => other.Code != GaugesLackingCode),

        // The grids' own warning gives the cause, unless the maps lack still more.
        "input-gap" => !warnings.Any(other => other.Code == "area-without-data" && other.Count >= warning.Count),
        _ => true,
    };
}
