using System.Xml.Linq;
using IdfRaster.Gis.Layers;
using NetTopologySuite.Geometries;

namespace IdfRaster.Studies.Packages;

/// <summary>
/// A layer of features that is ready to be stored: in the maps' CRS, with a value for each field that is described.
/// </summary>
internal sealed class FeatureTable(LayerDescription description, XElement[] style)
{
    private readonly List<(Geometry Shape, object?[] Values)> rows = [];

    public XElement[] Style => style;

    public bool IsEmpty => rows.Count == 0;

    /// <summary>With the extent of its features, of which there must be one.</summary>
    public LayerDescription Description => description with
    {
        Extent = rows.Select(row => Shapes.ExtentOf(row.Shape)).Aggregate((all, next) => all.Union(next)),
    };

    public void Add(Geometry shape, params object?[] values) => rows.Add((shape, values));

    /// <summary>A writer of its features, whose fields have these names.</summary>
    public VectorWriter WriterWith(Func<LayerField, string> nameOf)
    {
        var writer = new VectorWriter(description.Id, description.Publication.Crs, description.Fields.Select(nameOf))
        {
            Description = $"{description.Title}. {description.Caution}".TrimEnd(),
        };
        rows.ForEach(row => writer.Add(row.Shape, row.Values));
        return writer;
    }
}
