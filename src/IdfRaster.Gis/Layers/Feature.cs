using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;
using NetTopologySuite.Geometries;

namespace IdfRaster.Gis.Layers;

/// <summary>A feature with a valid, flat shape.</summary>
/// <param name="Number">Its place in the file, from 1.</param>
/// <param name="Values">Its values as text, by field name. Empty ones are left out.</param>
/// <param name="Shape">Polygons, lines or points, never a mix. Empty only in <see cref="FeatureLayer.Shapeless"/>.</param>
internal sealed record Feature(int Number, IReadOnlyDictionary<string, string> Values, Geometry Shape)
{
    /// <summary>Its field of names or, failing that, the first that holds a short text that is no number.</summary>
    public string? NameField => FeatureRoles.Name.Among(Values.Keys).FirstOrDefault()
        ?? Values.FirstOrDefault(value => value.Value.Length <= 60 && !NumberText.TryParse(value.Value, out _)).Key;

    public string? Name => this[NameField];

    /// <summary>What messages call it: <c>feature 3 (Jalisco)</c>. The Spanish has no article.</summary>
    public Message Label => Name is { } name ? FeatureMessages.Named(Number, name) : FeatureMessages.Numbered(Number);

    public string? this[string? field] => field is null ? null : Values.GetValueOrDefault(field);
}
