namespace IdfRaster.Gis.MapSets;

/// <summary>The classes that the user gave for a layer, as a manifest holds them.</summary>
/// <param name="Layer">Its file.</param>
/// <param name="Breaks">Rising, in the layer's unit.</param>
/// <param name="Names">One more than the breaks, from the lowest class, or none.</param>
internal sealed record GivenClasses(string Layer, IReadOnlyList<double> Breaks, IReadOnlyList<string> Names);
