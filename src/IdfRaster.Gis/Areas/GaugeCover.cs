using IdfRaster.Places;
using IdfRaster.Rain;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Areas;

/// <summary>How well some gauges cover an area.</summary>
/// <param name="Gauges">How many are in it or near it.</param>
/// <param name="FarShare">The share of it, from 0 to 1, that is far from every gauge.</param>
/// <param name="Farthest">Its place that is farthest from one.</param>
/// <param name="FarthestKilometres">How far that is.</param>
/// <param name="FarTowns">Its towns that are far from every gauge, largest first.</param>
internal sealed record GaugeCover(
    int Gauges, double FarShare, Position Farthest, double FarthestKilometres, IReadOnlyList<Locality> FarTowns)
{
    public static GaugeCover Of(StudyArea area, GaugeSupport support)
    {
        double Distance(Position place) => support.Nearest(place, 1)[0].Kilometres;
        bool IsFar(Position place) => Distance(place) > SupportLimits.FarKilometres;
        var farthest = area.Ground.Places.MaxBy(Distance);
        return new GaugeCover(
            support.Gauges.Count(gauge => area.Vicinity.Contains(gauge.Position)),
            area.Ground.ShareWhere(IsFar),
            farthest,
            Distance(farthest),
            [.. area.Towns.Where(town => IsFar(town.Position))]);
    }
}
