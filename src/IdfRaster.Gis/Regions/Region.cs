namespace IdfRaster.Gis.Regions;

/// <summary>A stored set of inputs and map settings, with its paths made absolute.</summary>
/// <param name="File">Its region.toml.</param>
/// <param name="About">What every result made from it says.</param>
/// <param name="Inputs">Its rainfall settings.</param>
/// <param name="Map">Its map settings.</param>
internal sealed record Region(string? File, RegionText About, RainfallInputs Inputs, MapOptions Map)
{
    public static Region None { get; } = new(null, new RegionText(), new RainfallInputs(), new MapOptions());
}
