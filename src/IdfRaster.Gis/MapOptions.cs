using IdfRaster.Grids;

namespace IdfRaster.Gis;

/// <summary>
/// Where maps lie and how they are stored. Each property is the command-line option of the same name, and takes the
/// same text. What is left unset comes from the region, or else from the finest 24-hour raster.
/// </summary>
public sealed record MapOptions
{
    /// <summary>Which kinds of layer to write. The default is both.</summary>
    public IReadOnlyList<Quantity>? Quantities
    {
        get => Choices.Get(Setting.Quantities);
        init => Choices = Choices.Set(Setting.Quantities, value);
    }

    /// <summary>The maps' CRS, such as <c>EPSG:6372</c>.</summary>
    public string? Crs { get => Choices.Get(Setting.Crs); init => Choices = Choices.Set(Setting.Crs, value); }

    /// <summary>A size with its unit: <c>30arcsec</c>, <c>0.01deg</c>, <c>500m</c> or <c>1km</c>.</summary>
    public string? CellSize { get => Choices.Get(Setting.CellSize); init => Choices = Choices.Set(Setting.CellSize, value); }

    /// <summary><c>W,S,E,N</c> in the maps' CRS.</summary>
    public string? Bbox { get => Choices.Get(Setting.Bbox); init => Choices = Choices.Set(Setting.Bbox, value); }

    /// <summary>The path of polygons outside which the maps have no data, or a bundled region's name for its own.</summary>
    public string? Mask { get => Choices.Get(Setting.Mask); init => Choices = Choices.Set(Setting.Mask, value); }

    /// <summary>Conditions such as <c>name=Jalisco</c>, which choose among the mask's polygons.</summary>
    public IReadOnlyList<string> Where { get => Choices.Get(Setting.Where); init => Choices = Choices.Set(Setting.Where, value); }

    /// <summary>Keeps every bit of each value, which doubles the files.</summary>
    public bool Exact { get => Choices.Get(Setting.Exact); init => Choices = Choices.Set(Setting.Exact, value); }

    /// <summary>The kind of GeoTIFF.</summary>
    public TiffProfile Profile
    {
        get => Choices.Get(Setting.Profile) ?? TiffProfile.Cog;
        init => Choices = Choices.Set(Setting.Profile, value);
    }

    /// <summary>How many threads to use. The default is one for each core. It never changes the result.</summary>
    public int? Threads { get => Choices.Get(Setting.Threads); init => Choices = Choices.Set(Setting.Threads, value); }

    /// <summary>Replaces an earlier map set in the folder.</summary>
    public bool Overwrite { get => Choices.Get(Setting.Overwrite); init => Choices = Choices.Set(Setting.Overwrite, value); }

    internal Choices Choices { get; init; } = Choices.None;

    internal static MapOptions Of(Choices choices) => new() { Choices = choices };
}
