using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Studies.Styles;

/// <summary>
/// Reads an office's table of classes. Each row has a duration and may have a return period. Then either the classes are the
/// other columns, headed by their names, or each row is one class, with its name and its limits.
/// </summary>
internal sealed class ClassTable
{
    private static readonly Role Name = new(
        "class", ClassMessages.ClassRole, "clase, class, grado, degree, nivel, level, categoria, category | peligro, hazard, "
        + "riesgo | nombre, name", "de del of peligro hazard riesgo nombre name clase class");

    private static readonly Role From = new(
        "from", ClassMessages.FromRole, "desde, from, de, limite inferior, lower limit, lower, inferior, minimo, minimum, min",
        "lamina depth lluvia rain intensidad intensity valor");

    private static readonly Role To = new(
        "to", ClassMessages.ToRole, "hasta, to, up to, a, limite superior, upper limit, upper, superior, maximo, maximum, max",
        "lamina depth lluvia rain intensidad intensity valor");

    private static readonly Role Span = new(
        "range", ClassMessages.RangeRole, "rango, range, intervalo, interval | lamina, depth, lluvia, intensidad, intensity",
        "de of lamina depth lluvia rain intensidad intensity");

    private readonly Table table;
    private readonly int duration;
    private readonly int? period;
    private readonly int? unit;

    private ClassTable(Table table)
    {
        this.table = table;
        duration = table.Require(Role.Duration);
        period = table.Claim(Role.ReturnPeriod);
        unit = table.Claim(Role.Unit) ?? table.Claim(Role.Variable);
    }

    public static List<ClassRule> Read(string path, JobContext context) => new TableOpener(new TableSettings(), context)
        .Read(path, TableShape.With(Role.Duration) with { HasSummaries = false }, table => new ClassTable(table).Rules());

    private static Unit? UnitOf(Heading heading) => heading.Unit ?? (heading.SaysIntensity ? Unit.Known("mm/h") : null);

    private List<ClassRule> Rules() => table.Claim(Name) is { } name ? ByRow(name) : ByColumn();

    private List<ClassRule> ByColumn()
    {
        int[] columns = [.. table.Free.Where(IsClass)];
        foreach (int column in columns)
        {
            table.Use(column, Span);
        }

        string[] names = [.. columns.Select(column => table.Header[column].Name)];
        return [.. Maps().SelectMany(map => map.Select(row =>
            RuleOf(map.Key, row, columns, names, ClassLimits.OfCells([.. columns.Select(column => (row, column))]))))];
    }

    /// <summary>The column of the lowest or the highest class may be blank, but so may one for remarks.</summary>
    private bool IsClass(int column) => !table.Header[column].IsOther
        && (table.Rows.Any(row => row.Text(column).Any(char.IsAsciiDigit)) || table.Rows.All(row => row.IsMissing(column)));

    private List<ClassRule> ByRow(int name)
    {
        int? from = table.Claim(From);
        int? to = table.Claim(To);
        int[] columns = (from ?? to) is null ? [table.Require(Span)] : [.. new[] { from, to }.OfType<int>()];
        List<ClassLimits> LimitsOf(IEnumerable<Row> rows) => (from ?? to) is null
            ? ClassLimits.OfCells([.. rows.Select(row => (row, columns[0]))])
            : [.. rows.Select(row => ClassLimits.OfColumns(row, from, to))];
        string[] NamesOf(IEnumerable<Row> rows) => [.. rows.Select(row => row.Text(name))];
        return [.. Maps().Select(map => RuleOf(map.Key, map.First(), columns, NamesOf(map), LimitsOf(map)))];
    }

    /// <summary>The rows for each map. A blank duration, as under a merged cell, is that of the row above.</summary>
    private IEnumerable<IGrouping<Target, Row>> Maps()
    {
        var targets = new List<(Target Target, Row Row)>();
        foreach (var row in table.Rows)
        {
            var above = row.IsMissing(duration) && targets.Count > 0 ? targets[^1].Target : null;
            var years = period is { } column && !row.IsMissing(column) ? row.Period(column) : above?.Period;
            var stated = unit is { } units ? UnitIn(row, units) ?? above?.Unit : null;
            targets.Add((new Target(above?.Duration ?? row.Duration(duration), years, stated), row));
        }

        return targets.GroupBy(one => one.Target, one => one.Row);
    }

    private ClassRule RuleOf(Target target, Row first, int[] columns, string[] names, List<ClassLimits> limits)
    {
        // Legends are often listed from the highest class down.
        if (ClassLimits.AreFalling(limits))
        {
            limits.Reverse();
            names = [.. names.Reverse()];
        }

        var stated = DepthUnits.Settle(target.Unit ?? UnitOf(columns), null, first.Place, table.Warnings);
        double[] breaks = ClassLimits.BreaksBetween(limits, first.Place);
        return new ClassRule(target.Duration, target.Period, stated, breaks, names).Checked(first.Place);
    }

    /// <summary>From a cell such as <c>mm/h</c> or <c>Intensidad</c>.</summary>
    private Unit? UnitIn(Row row, int column) =>
        table.Header[column].Is(Role.Unit) ? Unit.Parse(row.Text(column)) : UnitOf(new Heading(row.Text(column)));

    /// <summary>From the headings of the limits, or else from the table's title.</summary>
    private Unit? UnitOf(int[] columns)
    {
        var inTitle = table.Preamble.Select(line => UnitOf(new Heading(line)))
            .Where(stated => stated is { Kind: UnitKind.Length or UnitKind.Intensity });
        return columns.Select(column => UnitOf(table.Header[column])).Concat(inTitle).OfType<Unit>().FirstOrDefault();
    }

    private sealed record Target(Duration Duration, ReturnPeriod? Period, Unit? Unit);
}
