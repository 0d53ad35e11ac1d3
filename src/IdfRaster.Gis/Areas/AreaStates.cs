using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;
using IdfRaster.Places;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;

namespace IdfRaster.Gis.Areas;

/// <summary>
/// The state of Mexico that each polygon of a layer belongs to. A field says so if it holds states or INEGI's keys, whatever
/// it is called, and the polygons lie where it says. Otherwise their position does.
/// </summary>
internal sealed class AreaStates
{
    /// <summary>In degrees: how far the bundled outlines may be from a true border or coast.</summary>
    private const double Slack = 0.15;

    /// <summary>A field may lack the state of a few polygons, such as islands.</summary>
    private const double LeastShareStated = 0.9;

    private const int MostCheckedInAState = 20;

    private static readonly Lazy<Dictionary<State, Geometry>> Outlines = new(ReadOutlines);

    private readonly FeatureLayer layer;
    private readonly string? field;

    public AreaStates(FeatureLayer layer)
    {
        this.layer = layer;
        field = layer.Fields.FirstOrDefault(TellsStates);
    }

    /// <summary>Null unless a field gives it.</summary>
    public State? Stated(Feature feature) => Read(feature[field]);

    public bool LiesIn(Feature feature, IReadOnlyList<State> states)
    {
        if (Stated(feature) is { } stated)
        {
            return states.Contains(stated);
        }

        var shape = InDegrees(feature);
        return states.Any(state => IsNear(shape, state)) && HoldingMostOf(shape) is { } holder && states.Contains(holder);
    }

    private static State? Read(string? value) => value is null ? null : State.Find(value) ?? State.OfKey(value);

    private static bool IsNear(Geometry shape, State state) =>
        Outlines.Value.TryGetValue(state, out var outline)
        && outline.EnvelopeInternal.Distance(shape.EnvelopeInternal) <= Slack;

    /// <summary>An island that the outlines lack goes to the nearest state.</summary>
    private static State? HoldingMostOf(Geometry shape)
    {
        var near = Outlines.Value.Where(outline => IsNear(shape, outline.Key)).Select(outline => (
            State: outline.Key,
            Overlap: OverlayNGRobust.Overlay(shape, outline.Value, OverlayNG.INTERSECTION).Area,
            Distance: outline.Value.Distance(shape)));
        return near.Where(state => state.Distance <= Slack)
            .OrderByDescending(state => state.Overlap)
            .ThenBy(state => state.Distance)
            .Select(state => state.State)
            .FirstOrDefault();
    }

    private static Dictionary<State, Geometry> ReadOutlines()
    {
        var states = new LayerOpener(null, new WarningLog()).OpenFeatures(Mexico.Region.Map.Mask!, Setting.Mask);
        return states.Features.ToDictionary(feature => State.Named(feature.Name!)!, feature => feature.Shape);
    }

    /// <summary>Row numbers and other agencies' keys would pass for INEGI's, if position were not checked.</summary>
    private bool TellsStates(string candidate)
    {
        var byState = layer.Features.ToLookup(feature => Read(feature[candidate]));
        return byState[null].Count() <= (1 - LeastShareStated) * layer.Features.Count
            && byState.All(group => group.Key is null || MostLieIn(group.Key, [.. group.Take(MostCheckedInAState)]));
    }

    private bool MostLieIn(State state, Feature[] features) =>
        Outlines.Value.TryGetValue(state, out var outline)
        && 2 * features.Count(feature => outline.IsWithinDistance(InDegrees(feature).InteriorPoint, Slack)) > features.Length;

    private Geometry InDegrees(Feature feature) => Shapes.Transform(feature.Shape, layer.Crs, Crs.Wgs84);
}
