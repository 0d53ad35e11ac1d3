using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Places;
using IdfRaster.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;

namespace IdfRaster.Gis.Areas;

/// <summary>What a reader knows a polygon by.</summary>
/// <param name="Name">From its file's field of names, if there is one.</param>
/// <param name="State">Where a field gives it, as a name, a number or the start of INEGI's key.</param>
/// <param name="LargestLocality">From the gazetteer, where the file has keys but no names.</param>
internal sealed record AreaLabel(string? Name, State? State, Locality? LargestLocality)
{
    /// <summary>The field with a usual heading for names, or else the first that holds words. Null if all are keys.</summary>
    public static string? NameField(FeatureLayer layer) =>
        layer.FindFields(FeatureRoles.Name).Concat(layer.Fields).FirstOrDefault(field =>
            layer.Features.Any(feature => feature[field] is { Length: <= 60 } text && Keys.KindOf(text) == KeyKind.Name));

    /// <summary>One for each polygon, in their order.</summary>
    public static List<AreaLabel> Of(Polygons polygons)
    {
        string? nameField = NameField(polygons.Layer);
        var states = new AreaStates(polygons.Layer);
        var labels = new List<AreaLabel>();
        foreach (var feature in polygons.Features)
        {
            var state = states.Stated(feature);
            var largest = nameField is null ? LargestIn(polygons.InDegrees(feature), state) : null;
            labels.Add(new AreaLabel(feature[nameField], state, largest));
        }

        return labels;
    }

    private static Locality? LargestIn(Geometry degrees, State? state)
    {
        var shape = PreparedGeometryFactory.Prepare(degrees);
        return Gazetteer.Within(Shapes.ExtentOf(degrees))
            .Where(locality => state is null || locality.State == state)
            .Where(locality => shape.Contains(new Point(locality.Position.Longitude, locality.Position.Latitude)))
            .MaxBy(locality => locality.Population);
    }
}
