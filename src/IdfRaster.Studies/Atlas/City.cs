using IdfRaster.Grids;
using IdfRaster.Places;

namespace IdfRaster.Studies.Atlas;

/// <summary>A town that a map may name.</summary>
internal sealed record City(string Name, Position Position, bool IsCapital = false)
{
    /// <summary>Those of the gazetteer inside an extent in degrees, the most important first.</summary>
    public static List<City> Within(Extent degrees) =>
    [
        .. Gazetteer.Within(degrees)
            .Where(locality => locality.Kind != LocalityKind.District)
            .Select(locality => new City(locality.Name, locality.Position, locality.IsCapital)),
    ];
}
