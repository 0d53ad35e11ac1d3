using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Rain;
using IdfRaster.Text;

namespace IdfRaster.Gis.Inputs;

/// <summary>Finds the R of each polygon in its fields.</summary>
internal static class ConvectivityZones
{
    /// <summary>The fields that R and the ends of its range are read from.</summary>
    public static (string? Value, string? Lower, string? Upper) FieldsOf(FeatureLayer layer, string? chosenField)
    {
        string? lower = layer.FindFields(FeatureRoles.RLower).FirstOrDefault();
        string? upper = layer.FindFields(FeatureRoles.RUpper).FirstOrDefault();
        string? field = chosenField is not null
            ? layer.RequireField(chosenField, Setting.RField)
            : FindField(layer, lower is not null && upper is not null);
        return (field, lower, upper);
    }

    /// <summary>The R of each feature that has a usable one, by its number. The rest are named in a warning.</summary>
    public static Dictionary<int, ConvectivityRange> Read(FeatureLayer layer, string? chosenField, WarningLog warnings)
    {
        var (field, lower, upper) = FieldsOf(layer, chosenField);
        var ranges = new Dictionary<int, ConvectivityRange>();
        var unusable = new List<Message>();
        foreach (var feature in layer.Features)
        {
            if (RangeOf(feature[field], feature[lower], feature[upper]) is { } range)
            {
                ranges[feature.Number] = range;
            }
            else
            {
                unusable.Add(ZoneMessages.FeatureHolds(feature.Label, feature[field] ?? feature[lower] ?? ""));
            }
        }

        // Among zones numbered 1, 2 and 3, the first only looks like an R.
        if (unusable.Count > 0 && ranges.Values.All(range => range.Mid == 1))
        {
            throw new InputException(ZoneMessages.NoUsableR(field ?? lower!, layer.Name, unusable, layer.FieldList));
        }

        var leftOut = ZoneMessages.PolygonsWithoutR(Path.GetFileName(layer.Name), unusable.Count, unusable);
        warnings.Add("zones-without-r", leftOut, unusable.Count);
        return ranges;
    }

    /// <summary>Whether a field gives each zone one R, and no range.</summary>
    public static bool HoldsValues(FeatureLayer layer, string name)
    {
        string field = layer.RequireField(name, Setting.RField);
        return !layer.Features.Any(feature => ConvectivityRange.Parse(feature[field] ?? "") is { IsRange: true });
    }

    private static ConvectivityRange? RangeOf(string? text, string? lowerText, string? upperText)
    {
        var value = ConvectivityRange.Parse(text ?? "");
        if (ConvectivityRange.Parse(lowerText ?? "") is not { IsRange: false, Mid: var lower }
            || ConvectivityRange.Parse(upperText ?? "") is not { IsRange: false, Mid: var upper }
            || lower > upper)
        {
            return value;
        }

        if (text is null)
        {
            return ConvectivityRange.Between(lower, upper);
        }

        if (value is { Mid: var mid } && new Arithmetic.Interval(lower, upper).Contains(mid))
        {
            return new ConvectivityRange(lower, mid, upper);
        }

        // Bounds that do not hold the value belong to some other field.
        return value;
    }

    private static string? FindField(FeatureLayer layer, bool hasBounds)
    {
        var named = layer.FindFields(FeatureRoles.R);
        if (named.Count > 1 && (Words.Key(named[0]) != "r" || Words.Key(named[1]) == "r"))
        {
            throw new InputException(ZoneMessages.SeveralFields(layer.Name, named));
        }

        if (named.Count > 0 || hasBounds)
        {
            return named.FirstOrDefault();
        }

        // A zone numbered 1 must not become R = 1, so these fields count only when they hold classes, ranges or fractions.
        bool HoldsClasses(string field) =>
            layer.Features.Any(feature => ConvectivityRange.Parse(feature[field] ?? "") is { Mid: < 1 });
        return layer.FindFields(FeatureRoles.RClass).FirstOrDefault(HoldsClasses)
            ?? throw new InputException(ZoneMessages.NoField(layer.Name, layer.FieldList));
    }
}
