using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Flows;

/// <summary>
/// A column of flows or areas, with its unit settled: the one in the row's column of units or of variables, or else in the
/// heading, or else in the title.
/// </summary>
internal sealed class MeasuredCells
{
    private readonly Table table;
    private readonly UnitKind kind;
    private readonly int? unitColumn;
    private readonly Dictionary<string, Unit?> units;

    /// <exception cref="InputException">A stated unit is unknown, or is of another kind.</exception>
    public MeasuredCells(Table table, int column, Role role)
    {
        this.table = table;
        Column = column;
        kind = role == Role.Area ? UnitKind.Area : UnitKind.Flow;
        unitColumn = table.Claim(Role.Unit);
        var stated = UnitOfVariable() ?? table.Header[column].Unit ?? UnitOfTitle();
        units = table.Rows.Where(row => !row.IsMissing(column)).Select(UnitIn).Distinct()
            .ToDictionary(text => text, text => Checked(Unit.Parse(text) ?? stated));
        table.Use(column, role, unit: Units.Any() ? string.Join(", ", Units.Select(unit => unit.Text).Distinct()) : null);
    }

    public int Column { get; }

    /// <summary>Those that are stated for its values.</summary>
    public IEnumerable<Unit> Units => units.Values.OfType<Unit>();

    /// <summary>The unit of a row that has a value. Where it states none and the others agree, it is theirs.</summary>
    public Unit? UnitOf(Row row) => units[UnitIn(row)] ?? OnlyUnit(row);

    /// <summary>A value in m³/s or km². It is rounded so that 5100 l/s equal 5.1 m³/s.</summary>
    public static double Convert(double value, Unit? unit) =>
        unit is null or { Factor: 1 } ? value : Math.Round(value * unit.Factor, 10);

    private Unit? OnlyUnit(Row row) => units.Count > 2 && Units.DistinctBy(unit => unit.Factor).Count() > 1
        ? throw row.Error(Column, FlowTableMessages.NoUnitInRow)
        : Units.FirstOrDefault();

    private string UnitIn(Row row) => unitColumn is { } column ? row.Text(column) : "";

    private Unit? UnitOfVariable() => kind == UnitKind.Flow && table.Claim(Role.Variable) is { } column
        ? Unit.Split(table.Rows.First().Text(column)).Unit
        : null;

    private Unit? UnitOfTitle() =>
        table.Titles.UnitOf(title => title.Unit?.Kind == kind || (kind == UnitKind.Flow && title.IsOtherVariable), kind);

    private Unit? Checked(Unit? unit)
    {
        if (unit is null || unit.Kind == kind)
        {
            return unit;
        }

        // Of a river, "cms" are cubic metres per second.
        if (kind == UnitKind.Flow && Words.Key(unit.Text) == "cms")
        {
            return unit with { Kind = kind, Factor = 1 };
        }

        var place = table.PlaceOfColumn(Column);
        throw new InputException(kind == UnitKind.Flow
            ? FlowTableMessages.NotAFlowUnit(place, unit.Text)
            : FlowTableMessages.NotAnAreaUnit(place, unit.Text));
    }
}
