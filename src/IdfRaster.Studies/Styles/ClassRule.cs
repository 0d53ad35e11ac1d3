using System.Text.RegularExpressions;
using IdfRaster.Gis;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Studies.Styles;

/// <summary>An office's classes for the maps of one duration: for one return period, or for all that have no rule.</summary>
/// <param name="Duration">Null where none was stated, which serves only maps of a single duration.</param>
/// <param name="Period">Null for every return period.</param>
/// <param name="Unit">That of the breaks. It tells whether they are for depths or for intensities.</param>
/// <param name="Breaks">As they were given.</param>
/// <param name="Names">From the lowest class. There may be none.</param>
internal sealed partial record ClassRule(
    Duration? Duration, ReturnPeriod? Period, Unit Unit, IReadOnlyList<double> Breaks, IReadOnlyList<string> Names)
{
    public string Quantity => Unit.Kind == UnitKind.Intensity ? Theme.Intensity : Theme.Depth;

    /// <summary>What it is for, such as <c>24 h T100 (mm)</c>.</summary>
    public string Scope
    {
        get
        {
            string? duration = Duration is { } stated ? Figures.ShortDuration(stated.Minutes) : null;
            return string.Join(' ', new[] { duration, Period?.Label, $"({Unit.Text})" }.OfType<string>());
        }
    }

    /// <summary>Reads <c>24h=50,100</c>, <c>24h T100=150,200</c>, <c>1h=20,40 mm/h</c> or <c>50,100</c>.</summary>
    public static ClassRule Parse(string text, IReadOnlyList<string> names)
    {
        var parts = Typed().Match(text.Trim()).Groups;
        if (!parts["breaks"].Success)
        {
            throw new InputException(ClassMessages.NotBreaks(text));
        }

        Duration? duration = parts["duration"].Success ? IdfRaster.Duration.Parse(parts["duration"].Value) : null;
        ReturnPeriod? period = parts["period"].Success ? ReturnPeriod.Parse(parts["period"].Value) : null;
        var unit = DepthUnits.Settle(Unit.Parse(parts["unit"].Value), null, Setting.ClassBreaks, new WarningLog());
        double[] breaks =
            ListText.Parse(parts["breaks"].Value, Setting.ClassBreaks, item => NumberText.Parse(item, Setting.ClassBreaks));
        return new ClassRule(duration, period, unit, breaks, names).Checked(Setting.ClassBreaks);
    }

    /// <summary>This rule, if it makes classes. An error begins with the source.</summary>
    public ClassRule Checked(Message source)
    {
        if (Breaks.Count is 0 or >= ClassBreaks.MostClasses)
        {
            throw new InputException(ClassMessages.CountOfClasses(source, Scope, Breaks.Count + 1, ClassBreaks.MostClasses));
        }

        if (Breaks.Prepend(0).Zip(Breaks).Any(pair => pair.Second <= pair.First))
        {
            throw new InputException(ClassMessages.BreaksMustRise(source, Scope, Breaks));
        }

        if (Names.Count > 0 && Names.Count != Breaks.Count + 1)
        {
            throw new InputException(ClassMessages.CountOfNames(source, Scope, Breaks.Count + 1, Names.Count));
        }

        return this;
    }

    public bool Covers(ManifestLayer layer) => layer.Quantity == Quantity
        && (Duration is null || Duration.Value.Minutes == layer.DurationMin)
        && (Period is null || Period.Value.Years == layer.ReturnPeriodYr);

    public GivenClasses For(ManifestLayer layer) =>
        new(layer.File, [.. Breaks.Select(value => Math.Round(value * Unit.Factor, 6))], Names);

    [GeneratedRegex(
        @"^((?<duration>[^=]+?)([\s,;_/]*(?<period>tr?\s*\d[^=]*?))?\s*=)?(?<breaks>[-\d\s.,;]+)(?<unit>[a-z/]*)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Typed();
}
