using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Places;

namespace IdfRaster.Gis.Areas;

/// <summary>The area of a study, and its towns.</summary>
internal sealed class StudyArea
{
    public StudyArea(Mask mask)
    {
        Mask = mask;
        Degrees = mask.ExtentIn(Crs.Wgs84);
        Ground = Ground.Of(mask);
        Holds = Ground.Holding(mask.Features, mask.Layer.Crs);
        Towns = [.. Gazetteer.Within(Degrees).Where(town => Holds(town.Position)).OrderByDescending(town => town.Population)];
        Centre = Ground.Inside(mask.Features[0], mask.Layer.Crs);
    }

    public Mask Mask { get; }

    public Extent Degrees { get; }

    public Ground Ground { get; }

    /// <summary>Tells which gauges bear on it.</summary>
    public Vicinity Vicinity => field ??= Vicinity.Of(Mask);

    public Func<Position, bool> Holds { get; }

    /// <summary>The gazetteer's, largest first.</summary>
    public IReadOnlyList<Locality> Towns { get; }

    /// <summary>A place well inside its first polygon.</summary>
    public Position Centre { get; }
}
