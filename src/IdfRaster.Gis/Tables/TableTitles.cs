using System.Text.RegularExpressions;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>What the lines above a table, and the notes under it, say of all its values.</summary>
internal sealed partial class TableTitles(string source, IReadOnlyList<string> above, IReadOnlyList<string> below)
{
    /// <summary>All that a line may say beside its unit, if it is to be about the table's values whatever they are.</summary>
    private static readonly HashSet<string> AboutValues =
    [
        "nota", "note", "obs", "unidad", "unidades", "unidade", "unit", "units", "medida", "valor", "valores", "value", "values",
        "datos", "dados", "data", "cifras", "todos", "todas", "los", "las", "os", "all", "estan", "son", "are", "in", "dadas",
        "expresados", "expresadas", "expressos", "expressed", "given", "periodo", "periodos", "retorno", "lluvia", "lluvias",
        "lamina", "laminas", "precipitacion", "precipitation", "chuva", "rainfall", "gastos", "caudales", "flows",
    ];

    /// <summary>The lines above the headings, and any note that gives the duration.</summary>
    public IReadOnlyList<Heading> Lines { get; } =
        [.. above.Select(line => new Heading(line)), .. below.Select(line => new Heading(line)).Where(IsDuration)];

    /// <summary>A row of titles as lines. Facts that stand side by side, each after its label, get a line each.</summary>
    public static IEnumerable<string> LinesOf(object[] cells, char? separator)
    {
        int[] starts = [.. Enumerable.Range(0, cells.Length)
            .Where(column => column == 0 || (separator != ' ' && Label().IsMatch($"{cells[column]}")))];
        int[] ends = [.. starts.Skip(1), cells.Length];
        return starts.Zip(ends, (start, end) => string.Join(separator ?? ' ', cells[start..end]));
    }

    /// <summary>Whether a line gives a duration and nothing else: "Duración: 1 h", or "d = 60 min".</summary>
    public static bool IsDuration(Heading line) =>
        line.Duration is not null && DurationLabel().IsMatch(Names.Fold(line.Text));

    /// <summary>The one unit that is stated for the values, which may be unknown or of another kind; or null.</summary>
    /// <param name="isAboutValues">Whether a title names them. Other lines count only if they give a unit and no more.</param>
    /// <param name="kinds">Those that the values can have. A title may also give the basin's area or the gauge's height.</param>
    /// <exception cref="InputException">Two units of one kind are stated.</exception>
    public Unit? UnitOf(Func<Heading, bool> isAboutValues, params UnitKind[] kinds)
    {
        // Metres in a title are more likely the gauge's height, and a trace is "less than 0.1 mm".
        var titled = Lines.Where(line => isAboutValues(line) && !Threshold().IsMatch(Names.Fold(line.Text)))
            .Select(line => line.Unit).OfType<Unit>().Where(unit => !unit.IsMetres);
        var alone = above.Concat(below).SelectMany(UnitsAlone).ToList();
        var stated = alone.Concat(titled).Where(IsMeant).ToList();
        var known = stated.Where(unit => kinds.Contains(unit.Kind)).DistinctBy(unit => (unit.Kind, unit.Factor)).ToList();
        if (known.GroupBy(unit => unit.Kind).FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            throw new InputException(ReadingMessages.UnitsDisagree(source, clash.Select(unit => unit.Text)));
        }

        return known switch
        {
            [] when kinds is [UnitKind.Area] => null,
            [] => stated.Find(unit => unit.Kind == UnitKind.Unknown) ?? alone.Find(IsOfOtherVariable),
            [var only] => only,
            _ => null,
        };
    }

    /// <summary>"(a 20 km de Tala)" is no unit at all.</summary>
    private static bool IsMeant(Unit unit) => unit.Kind != UnitKind.Unknown || !Quantity().IsMatch(unit.Text);

    private static bool IsOfOtherVariable(Unit unit) =>
        unit.Kind is UnitKind.Length or UnitKind.Flow || (unit.Kind == UnitKind.Other && Words.Key(unit.Text) is "c" or "f");

    /// <summary>Those of "Unidades: cm", "(pulgadas)" or "Nota: valores en l/s".</summary>
    private static IEnumerable<Unit> UnitsAlone(string line)
    {
        string text = line.Replace('\t', ' ').Trim(' ', ',', ';', '.', '#', '*');
        if (UnitLabel().Match(text) is { Success: true } label && Unit.Listed(text[label.Length..]).ToList() is [_, ..] listed)
        {
            return listed;
        }

        var (unit, rest) = Unit.Split("valores " + text);
        bool isAlone = Words.Of(rest).All(AboutValues.Contains) && !Threshold().IsMatch(Names.Fold(text));
        return unit is { IsMetres: false } && isAlone ? [unit] : [];
    }

    [GeneratedRegex(
        @"^(unidade?s?|units?)( de medida)? ?[:=,;|][ ,;|]*", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UnitLabel();

    [GeneratedRegex(@"^\p{L}[^:0-9]*:( |$)")]
    private static partial Regex Label();

    [GeneratedRegex(@"^\W*(d|dura(cion|tion|cao)( [a-z ]+)?) ?([:=]|[,; ]+[0-9])")]
    private static partial Regex DurationLabel();

    [GeneratedRegex(@"[<>≤≥]|\b(menor|menos|mayor|inferior|superior|less|under|below|over|above) (a |de |que |than )?[0-9]"
        + @"|\b(resolucion|resolution|precision)\W+(de |of )?[0-9]|\b(trazas?|traces?|inap)")]
    private static partial Regex Threshold();

    [GeneratedRegex(@"(^|\s)[-0-9]|°")]
    private static partial Regex Quantity();
}
