using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Places;

namespace IdfRaster.Gis.Areas;

/// <summary>Which polygons of a file a job is asked about. They must meet the conditions and lie in one of the states.</summary>
/// <param name="Where">Conditions, each <c>FIELD=VALUE</c> or <c>FIELD=START*</c>.</param>
/// <param name="States">States of Mexico. None stands for anywhere.</param>
internal sealed record AreaChoice(IReadOnlyList<string> Where, IReadOnlyList<State> States)
{
    public static AreaChoice All { get; } = new([], []);

    public bool IsAll => Where.Count == 0 && States.Count == 0;

    public static AreaChoice Of(Choices choices) => new(choices.Get(Setting.Where), choices.Get(Setting.State));

    /// <summary>The states that a mask is made of; or none, if its polygons are not named as states.</summary>
    public static IReadOnlyList<State> StatesOf(IEnumerable<Feature> mask)
    {
        var states = mask.Select(feature => State.Named(feature.Name ?? "")).Distinct().ToList();
        return states.Contains(null) ? [] : [.. states.OfType<State>()];
    }

    /// <summary>The layer with the chosen polygons alone.</summary>
    /// <exception cref="InputException">None is chosen.</exception>
    public FeatureLayer From(FeatureLayer layer, WarningLog warnings)
    {
        if (IsAll)
        {
            return layer;
        }

        var chosen = FeatureChoice.Of(layer, Where);
        return layer.With(States.Count == 0 ? chosen : InStates(layer, chosen, warnings));
    }

    private List<Feature> InStates(FeatureLayer layer, List<Feature> features, WarningLog warnings)
    {
        var states = new AreaStates(layer);
        var chosen = features.FindAll(feature => states.LiesIn(feature, States));
        string file = Path.GetFileName(layer.Name);
        if (States.FirstOrDefault(state => !chosen.Exists(feature => states.LiesIn(feature, [state]))) is { } empty)
        {
            var among = Where.Count == 0 ? null : AreaChoiceMessages.AmongThoseChosen;
            throw new InputException(AreaChoiceMessages.NoneInState(file, among, empty.Name));
        }

        Message[] placed = [.. chosen.Where(feature => states.Stated(feature) is null).Select(feature => feature.Label)];
        warnings.Add("state-by-position", AreaChoiceMessages.ByPosition(file, placed.Length, placed), placed.Length);
        return chosen;
    }
}
