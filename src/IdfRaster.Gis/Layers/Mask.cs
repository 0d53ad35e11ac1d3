using IdfRaster.Gis.Gdal;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Layers;

/// <summary>The polygons to which results are limited.</summary>
internal sealed class Mask
{
    private Mask(FeatureLayer layer, IReadOnlyList<Feature> features)
    {
        Layer = layer;
        Features = features;
    }

    public FeatureLayer Layer { get; }

    /// <summary>Those that the conditions chose, or all.</summary>
    public IReadOnlyList<Feature> Features { get; }

    public static Mask? Open(string? path, IReadOnlyList<string> conditions, LayerOpener opener)
    {
        if (path is null && conditions.Count > 0)
        {
            throw new InputException(FeatureMessages.ConditionsWithoutMask);
        }

        if (path is null)
        {
            return null;
        }

        var layer = opener.OpenFeatures(path, Setting.Mask);
        return new Mask(layer, FeatureChoice.Of(layer, conditions));
    }

    /// <summary>The same mask with other polygons, in its own CRS.</summary>
    public Mask With(IReadOnlyList<Feature> features) => new(Layer, features);

    public Extent ExtentIn(Crs crs) => Shapes.ExtentIn(Features, Layer.Crs, crs);

    /// <summary>Gives a way to mark, in a tile's buffer, the cells of a grid whose centres are inside.</summary>
    public Action<Window, bool[]> On(Grid grid, Crs crs)
    {
        var outlines = Shapes.OnGrid(Features, Layer.Crs, grid, crs);
        return (tile, inside) =>
        {
            Array.Clear(inside);
            foreach (var run in outlines.SelectMany(placed => placed.Outline.RunsIn(tile)))
            {
                inside.AsSpan(run.Offset, run.Length).Fill(true);
            }
        };
    }
}
