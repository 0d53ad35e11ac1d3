using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;

namespace IdfRaster.Gis.Jobs.Maps;

/// <summary>A set of maps to make.</summary>
internal sealed record MapRequest(Choices Choices) : RainRequest(Choices)
{
    public MapOptions Options => MapOptions.Of(Choices);

    /// <summary>For styles and a project, which must get their names together with the layers or not at all.</summary>
    public FileAdder? AddFiles { get; init; }
}

/// <summary>Stages more files beside the layers, and returns the manifest with any amendments.</summary>
internal delegate Manifest FileAdder(StagedMaps maps, Mask? mask);
