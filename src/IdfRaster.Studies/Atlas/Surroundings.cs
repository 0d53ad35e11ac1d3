using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Atlas;

/// <summary>The polygons that show where some maps lie.</summary>
/// <param name="Layer">Their file, whole.</param>
/// <param name="NameField">The field that names them, if any.</param>
/// <param name="AreStates">Whether they are Mexico's bundled states.</param>
internal sealed record Surroundings(FeatureLayer Layer, string? NameField, bool AreStates)
{
    /// <summary>It takes few places to tell whether most of an area is in Mexico.</summary>
    private const int PlacesAcross = 20;

    public List<Area> Areas => Area.Of(Layer.Features, NameField);

    /// <summary>Null in an installation without the bundled region.</summary>
    public static FeatureLayer? BundledStates() => BundledRegions.FileOf(Mexico.Name) is null
        ? null
        : new LayerOpener(null, new WarningLog()).OpenFeatures(Mexico.Region.Map.Mask!, Setting.Mask);

    /// <summary>In Mexico, its states. Elsewhere, all the polygons of the user's file of areas, if there is one.</summary>
    public static Surroundings? Of(MapFolder maps, FeatureLayer? mask, FeatureLayer? areas, string? nameField)
    {
        var ground = mask is null
            ? Ground.At(Ground.Lattice(Longitudes.Footprint(maps.Grid.Extent, maps.Crs), PlacesAcross))!
            : Ground.Of(mask.Features, mask.Crs, PlacesAcross);
        if (BundledStates() is { } states && Mexico.HoldsMostOf(ground))
        {
            return new Surroundings(states, Area.NameField(states), AreStates: true);
        }

        return areas is null ? null : new Surroundings(areas, nameField, AreStates: false);
    }
}
