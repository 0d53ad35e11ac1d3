using IdfRaster.Arithmetic;
using IdfRaster.Gis.MapSets;
using IdfRaster.Text;

namespace IdfRaster.Studies.Styles;

/// <summary>A class holds the values above the limit of the class before it, up to and with its own.</summary>
internal sealed record LegendClass(double Limit, Colour Colour, string Range)
{
    /// <summary>What its author calls it, such as a degree of hazard. Most classes have none.</summary>
    public string Name { get; init; } = "";

    public string Label => LabelWith("");

    public string LabelWith(string unit)
    {
        string range = $"{Range} {unit}".TrimEnd();
        return Name.Length == 0 ? range : $"{Name} ({range})";
    }
}

/// <summary>The classes in which a layer is drawn, rising. The last has no limit. The unit may be empty.</summary>
internal sealed record Legend(string Title, string Unit, IReadOnlyList<LegendClass> Classes)
{
    private readonly double[] limits = [.. Classes.Select(entry => entry.Limit)];

    /// <summary>The round numbers between the classes.</summary>
    public IReadOnlyList<double> Breaks { get; private init; } = [];

    /// <summary>Whether the user gave the classes.</summary>
    public bool IsGiven { get; private init; }

    public string Heading => Unit.Length == 0 ? Title : $"{Title} ({Unit})";

    /// <summary>Classes between breaks, open at both ends. Without breaks, the one class is named for the range.</summary>
    public static Legend Of(string title, string unit, IReadOnlyList<double> breaks, Interval range, Ramp ramp, double slack = 0)
    {
        string[] labels = breaks.Count == 0 ? [Figures.Text(range.Most)] : Labels(breaks);
        var classes = labels.Select((label, index) => new LegendClass(
            index < breaks.Count ? breaks[index] + slack : double.PositiveInfinity, ramp.At(index, labels.Length), label));
        return new Legend(title, unit, [.. classes]) { Breaks = breaks };
    }

    /// <summary>A legend with this one's heading and the user's classes.</summary>
    public Legend With(GivenClasses given, Ramp ramp)
    {
        var plain = Of(Title, Unit, given.Breaks, default, ramp);
        var named = plain.Classes.Select((entry, index) => entry with { Name = given.Names.ElementAtOrDefault(index) ?? "" });
        return plain with { Classes = [.. named], IsGiven = true };
    }

    /// <summary>The index of a value's class.</summary>
    public int ClassOf(double value)
    {
        int index = 0;
        while (value > limits[index])
        {
            index++;
        }

        return index;
    }

    /// <summary>A class's label with the unit, for legends that have no heading.</summary>
    public string FullLabel(LegendClass entry) => entry.LabelWith(Unit);

    private static string[] Labels(IReadOnlyList<double> breaks)
    {
        int decimals = Enumerable.Range(0, 15)
            .FirstOrDefault(count => breaks.All(value => Math.Round(value, count) == value), 15);
        bool signed = breaks[0] < 0;
        string Text(double value)
        {
            string sign = value switch
            {
                < 0 => "−",
                > 0 when signed => "+",
                _ => "",
            };
            return sign + (breaks[^1] < 10 ? NumberText.Fixed(Math.Abs(value), decimals) : NumberText.Format(Math.Abs(value)));
        }

        string[] texts = [.. breaks.Select(Text)];
        string dash = signed ? "…" : "–";
        var between = texts.Zip(texts.Skip(1), (low, high) => $"{low} {dash} {high}");
        return [$"≤ {texts[0]}", .. between, $"> {texts[^1]}"];
    }
}
