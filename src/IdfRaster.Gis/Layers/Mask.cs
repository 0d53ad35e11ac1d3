using IdfRaster.Gis.Gdal;
using IdfRaster.Grids;
using IdfRaster.Text;

namespace IdfRaster.Gis.Layers;

/// <summary>The polygons to which results are limited.</summary>
internal sealed class Mask
{
    private Mask(FeatureLayer layer, IReadOnlyList<Feature> features) => (Layer, Features) = (layer, features);

    public FeatureLayer Layer { get; }

    /// <summary>Those that <c>--where</c> chose, or all.</summary>
    public IReadOnlyList<Feature> Features { get; }

    /// <summary>Conditions are FIELD=VALUE. A feature must meet one of the conditions on each field named.</summary>
    public static Mask? Open(string? path, IReadOnlyList<string> conditions, LayerOpener opener)
    {
        if (path is null)
        {
            return conditions.Count == 0
                ? null
                : throw new InputException("--where chooses among the polygons of a mask, but there is none. Add --mask FILE.");
        }

        var layer = opener.OpenFeatures(path, "--mask");
        var byField = conditions.Select(condition => Parse(condition, layer)).ToLookup(one => one.Field, one => one.Value);
        var chosen = layer.Features.Where(feature => byField.All(values => values.Any(value => Is(feature[values.Key], value)))).ToList();
        return chosen.Count > 0
            ? new Mask(layer, chosen)
            : throw new InputException($"No polygon of {path} meets all of: {string.Join(", ", conditions)}. Check --where.");
    }

    public Extent ExtentIn(Crs crs) => Features
        .Select(feature => Shapes.ExtentOf(Shapes.Transform(feature.Shape, Layer.Crs, crs)))
        .Aggregate((all, one) => all.Union(one));

    /// <summary>Gives a way to mark, in a tile's buffer, the cells of a grid whose centres are inside.</summary>
    public Action<Window, bool[]> On(Grid grid, Crs crs)
    {
        var outlines = Shapes.OnGrid(Features, Layer.Crs, grid, crs);
        return (tile, inside) =>
        {
            Array.Clear(inside);
            foreach (var run in outlines.SelectMany(one => one.Outline.RunsIn(tile)))
            {
                inside.AsSpan(run.Offset, run.Length).Fill(true);
            }
        };
    }

    private static bool Is(string? held, string wanted) => held is not null
        && (Names.Match(held, wanted) || (NumberText.TryParse(held, out double first) && NumberText.TryParse(wanted, out double second) && first == second));

    private static (string Field, string Value) Parse(string condition, FeatureLayer layer)
    {
        if (condition.Split('=', 2, StringSplitOptions.TrimEntries) is not [string name, string quoted])
        {
            throw new InputException($"--where '{condition}' must have the form FIELD=VALUE, such as name=Jalisco.");
        }

        var (field, value) = (layer.RequireField(name, "--where"), quoted.Trim('"', '\''));
        string[] known = [.. layer.Features.Select(feature => feature[field]).OfType<string>().Distinct().Order(StringComparer.Ordinal)];
        return known.Any(held => Is(held, value))
            ? (field, value)
            : throw new InputException(
                $"--where: no polygon of {Path.GetFileName(layer.Name)} has {field} '{value}'.{Names.Suggest(value, known)} "
                + $"Its values are: {Names.List(known, 40)}.");
    }
}
