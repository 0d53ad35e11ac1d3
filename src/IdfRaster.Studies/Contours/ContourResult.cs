using IdfRaster.Arithmetic;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;

namespace IdfRaster.Studies.Contours;

/// <summary>A raster's isohyets, or the bands between them, with what the raster says of itself.</summary>
internal sealed record ContourResult
{
    /// <summary>The raster's file name.</summary>
    public required string Name { get; init; }

    public required Crs Crs { get; init; }

    /// <summary>Empty for values that have none.</summary>
    public required string Unit { get; init; }

    public required Attribution Attribution { get; init; }

    /// <summary>Null unless the raster lies in a map set that lists it.</summary>
    public required ListedLayer? Listed { get; init; }

    /// <summary>The raster's least and greatest value.</summary>
    public required Interval Range { get; init; }

    /// <summary>Rising, and all inside the range.</summary>
    public required IReadOnlyList<double> Levels { get; init; }

    /// <summary>Whether the request left the levels to the layer's legend.</summary>
    public required bool FollowsLegend { get; init; }

    /// <summary>Which of <see cref="Bands"/> and <see cref="Lines"/> was traced. The other is empty.</summary>
    public required bool IsBands { get; init; }

    public required IReadOnlyList<ContourLine> Lines { get; init; }

    public required IReadOnlyList<ContourBand> Bands { get; init; }
}
