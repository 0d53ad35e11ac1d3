using IdfRaster.Gis;
using IdfRaster.Gis.MapSets;

namespace IdfRaster.Studies.Styles;

/// <summary>An office's own classes, typed or in a table. They reach only the layers that they name.</summary>
internal sealed class ClassRules
{
    private readonly List<ClassRule> rules;

    private ClassRules(List<ClassRule> rules) => this.rules = rules;

    /// <summary>Null where the user gave none.</summary>
    public static ClassRules? Read(Choices choices, JobContext context)
    {
        var names = choices.Get(Setting.ClassNames) ?? [];
        List<ClassRule> rules = [.. choices.Get(Setting.ClassBreaks).Select(text => ClassRule.Parse(text, names))];
        if (names.Count > 0 && rules.Count == 0)
        {
            throw new InputException(ClassMessages.NamesNeedBreaks);
        }

        if (choices.Get(Setting.ClassTable) is { } table)
        {
            rules.AddRange(ClassTable.Read(table, context));
        }

        var byScope = rules.GroupBy(rule => (rule.Quantity, rule.Duration, rule.Period));
        if (byScope.FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InputException(ClassMessages.GivenTwice(twice.First().Scope));
        }

        return rules.Count == 0 ? null : new ClassRules(rules);
    }

    /// <summary>The classes of those layers that a rule covers. One for a return period wins over one for them all.</summary>
    public List<GivenClasses> For(IReadOnlyList<ManifestLayer> layers, WarningLog warnings)
    {
        string[] durations =
            [.. layers.Select(layer => layer.DurationMin).OfType<double>().Distinct().Select(Figures.ShortDuration)];
        if (durations.Length > 1 && rules.Exists(rule => rule.Duration is null))
        {
            throw new InputException(ClassMessages.NeedsDuration(durations));
        }

        string[] idle = [.. rules.Where(rule => !layers.Any(rule.Covers)).Select(rule => rule.Scope)];
        var periods = layers.Select(layer => layer.ReturnPeriodYr).OfType<double>().Distinct();
        var unused = ClassMessages.FitNoMap(idle, durations, periods);
        if (idle.Length == rules.Count)
        {
            throw new InputException(unused);
        }

        warnings.Add("classes-unused", unused, idle.Length);
        var narrowestFirst = rules.OrderBy(rule => rule.Period is null).ToList();
        return [.. layers.Select(layer => narrowestFirst.Find(rule => rule.Covers(layer))?.For(layer)).OfType<GivenClasses>()];
    }
}
