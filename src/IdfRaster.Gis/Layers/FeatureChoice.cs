using IdfRaster.Grids;
using IdfRaster.Places;
using IdfRaster.Text;

namespace IdfRaster.Gis.Layers;

/// <summary>Chooses polygons by their values.</summary>
internal static class FeatureChoice
{
    /// <summary>Conditions are FIELD=VALUE or FIELD=START*. A feature must meet one of those on each field named.</summary>
    public static List<Feature> Of(FeatureLayer layer, IReadOnlyList<string> conditions)
    {
        var byField = conditions.Select(condition => Parse(condition, layer))
            .GroupBy(condition => condition.Field, condition => condition.Values)
            .ToDictionary(field => field.Key, field => field.SelectMany(values => values).ToHashSet());
        bool IsChosen(Feature feature) => byField.All(field => feature[field.Key] is { } held && field.Value.Contains(held));

        var chosen = layer.Features.Where(IsChosen).ToList();
        if (chosen.Count == 0)
        {
            throw new InputException(FeatureMessages.NoneMeetsAll(layer.Name, conditions));
        }

        return chosen;
    }

    private static bool IsSameNumber(string held, string wanted) =>
        NumberText.TryParse(held, out double first) && NumberText.TryParse(wanted, out double second) && first == second;

    /// <summary>The field, and those of its values that the condition asks for.</summary>
    private static (string Field, string[] Values) Parse(string condition, FeatureLayer layer)
    {
        if (condition.Split('=', 2, StringSplitOptions.TrimEntries) is not [string name, string quoted])
        {
            throw new InputException(FeatureMessages.MalformedCondition(condition));
        }

        string field = layer.RequireField(name, Setting.Where);
        string value = quoted.Trim('"', '\'');
        string[] known =
            [.. layer.Features.Select(feature => feature[field]).OfType<string>().Distinct().Order(StringComparer.Ordinal)];
        string[] meant = Meant(value, known);
        if (meant.Length == 0)
        {
            throw new InputException(
                FeatureMessages.NoSuchValue(Path.GetFileName(layer.Name), field, value, Names.Suggest(value, known), known));
        }

        return (field, meant);
    }

    private static string[] Meant(string wanted, string[] known)
    {
        string[] same = Array.FindAll(known, held => Names.Match(held, wanted) || IsSameNumber(held, wanted));
        if (same.Length > 0)
        {
            return same;
        }

        if (wanted.EndsWith('*'))
        {
            return StartingWith(Names.Fold(wanted[..^1]), known);
        }

        // Only in a field of Mexico's states: Brazil has a Distrito Federal too.
        bool holdsStates = 2 * known.Count(held => State.Named(held) is not null) > known.Length;
        return holdsStates && State.Named(wanted) is { } state ? Array.FindAll(known, held => State.Named(held) == state) : [];
    }

    /// <summary>INEGI's keys lose their zero when they are stored as numbers, and then 10* must not choose 1001.</summary>
    private static string[] StartingWith(string start, string[] known)
    {
        const int KeyLength = 5;
        bool lostZeros = known.All(held => held.Length <= KeyLength && State.OfKey(held) is not null)
            && (start.StartsWith('0') || known.Any(held => held.Length == KeyLength));
        string Whole(string held) => lostZeros ? held.PadLeft(KeyLength, '0') : Names.Fold(held);
        return Array.FindAll(known, held => Whole(held).StartsWith(start, StringComparison.Ordinal));
    }
}
