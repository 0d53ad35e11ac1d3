using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Gis.Jobs.Changes;

/// <summary>Two map sets to compare. This is a step of a larger job, which has read the inputs and owns the folder.</summary>
/// <param name="Maps">The newer set, on whose grid the changes are.</param>
/// <param name="Earlier">The set that they are measured from.</param>
/// <param name="Folder">Where the layers are staged, to arrive with the caller's other results or not at all.</param>
internal sealed record ChangeRequest(MapFolder Maps, MapFolder Earlier, OutputFolder Folder)
{
    /// <summary>The polygons to sum over. Without any, the whole map is one area.</summary>
    public FeatureLayer? Areas { get; init; }

    /// <summary>The field with the areas' names. An area without a name goes by its number.</summary>
    public string? NameField { get; init; }

    public int? Threads { get; init; }
}
