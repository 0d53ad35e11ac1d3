using IdfRaster.Text;

namespace IdfRaster.Gis.Layers;

/// <summary>Applies <c>--where</c>.</summary>
internal static class FeatureChoice
{
    /// <summary>Conditions are FIELD=VALUE. A feature must meet one of the conditions on each field named.</summary>
    public static List<Feature> Of(FeatureLayer layer, IReadOnlyList<string> conditions)
    {
        var byField = conditions.Select(condition => Parse(condition, layer)).ToLookup(one => one.Field, one => one.Value);
        bool IsChosen(Feature feature) => byField.All(values => values.Any(value => Is(feature[values.Key], value)));

        return layer.Features.Where(IsChosen).ToList() is { Count: > 0 } chosen
            ? chosen
            : throw new InputException($"No polygon of {layer.Name} meets all of: {Names.List(conditions)}. Check --where.");
    }

    private static bool Is(string? held, string wanted) =>
        held is not null && (Names.Match(held, wanted) || IsSameNumber(held, wanted));

    private static bool IsSameNumber(string held, string wanted) =>
        NumberText.TryParse(held, out double first) && NumberText.TryParse(wanted, out double second) && first == second;

    private static (string Field, string Value) Parse(string condition, FeatureLayer layer)
    {
        if (condition.Split('=', 2, StringSplitOptions.TrimEntries) is not [string name, string quoted])
        {
            throw new InputException($"--where '{condition}' must have the form FIELD=VALUE, such as name=Jalisco.");
        }

        var (field, value) = (layer.RequireField(name, "--where"), quoted.Trim('"', '\''));
        string[] known =
            [.. layer.Features.Select(feature => feature[field]).OfType<string>().Distinct().Order(StringComparer.Ordinal)];
        return known.Any(held => Is(held, value))
            ? (field, value)
            : throw new InputException(
                $"--where: no polygon of {Path.GetFileName(layer.Name)} has {field} '{value}'.{Names.Suggest(value, known)} "
                + $"Its values are: {Names.List(known, 40)}.");
    }
}
