using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Places;
using IdfRaster.Text;
using NetTopologySuite.Algorithm.Construct;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Simplify;

namespace IdfRaster.Studies.Styles;

/// <summary>A polygon that is outlined on the maps, such as a state. Its name may be empty.</summary>
internal sealed record Area(string Name, Feature Feature)
{
    /// <summary>The field with a usual heading for names, or else the first that holds words, or else one of codes.</summary>
    public static string? NameField(FeatureLayer layer) => layer.FindFields(FeatureRoles.Name).FirstOrDefault()
        ?? layer.Fields.FirstOrDefault(field =>
            layer.Features.Any(feature => feature[field] is { Length: <= 60 } text && !NumberText.TryParse(text, out _)))
        ?? layer.FindFields(FeatureRoles.Code).FirstOrDefault();

    /// <summary>What else a search finds it by.</summary>
    public IReadOnlyList<string> OtherNames => Name == State.MexicoCity.Name ? State.MexicoCity.OtherNames : [];

    /// <summary>Mexico's Distrito Federal gets its present name, and Brazil's keeps its own.</summary>
    public static List<Area> Of(IEnumerable<Feature> features, string? nameField)
    {
        List<Area> areas = [.. features.Select(feature => new Area(feature[nameField] ?? "", feature))];
        bool IsMexicoCity(Area area) => Names.Match(area.Name, "Distrito Federal")
            && (area.Feature.Shape.EnvelopeInternal.Contains(-99.13, 19.43)
                || (areas.Count > 1 && areas.TrueForAll(other => State.Named(other.Name) is not null)));

        return areas.ConvertAll(area => IsMexicoCity(area) ? area with { Name = State.MexicoCity.Name } : area);
    }

    /// <summary>A shape without detail finer than a distance. It is for drawing only, since its rings may cross.</summary>
    public static Geometry Simplified(Geometry shape, double tolerance) =>
        new DouglasPeuckerSimplifier(shape) { DistanceTolerance = tolerance, EnsureValidTopology = false }.GetResultGeometry();

    /// <summary>
    /// The place for a name: the point of the largest part that is farthest from its edges, and how far that is.
    /// </summary>
    public static (double X, double Y, double Room) Heart(Geometry shape)
    {
        if (PolygonExtracter.GetPolygons(shape).MaxBy(part => part.Area) is not { Area: > 0 } largest)
        {
            return default;
        }

        var circle = new MaximumInscribedCircle(largest, largest.EnvelopeInternal.MaxExtent / 100);
        return (circle.GetCenter().X, circle.GetCenter().Y, circle.GetRadiusLine().Length);
    }
}
