using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>
/// A column of rain, with its unit settled. That is the user's; or else the one in the cell, in the row's column of units, in
/// the heading or in the title; or else mm.
/// </summary>
internal sealed class RainCells
{
    private static readonly Message NotRain = TableCellMessages.NotRain;

    private readonly Table table;
    private readonly int? unitColumn;
    private readonly Unit? stated;
    private readonly Dictionary<string, double> factors;

    /// <summary>Takes the column as rain. <paramref name="meaning"/> says more, such as its return period.</summary>
    /// <exception cref="InputException">Its unit is unknown, or is not one of rain.</exception>
    public RainCells(Table table, int column, Message? meaning = null, Unit? unitBelow = null)
    {
        this.table = table;
        Column = column;
        Meaning = meaning;
        unitColumn = table.Claim(Role.Unit);
        bool IsAboutRain(Heading title) =>
            title.SaysIntensity ? !Heading.IsRain && !Heading.SaysDepth : title.MentionsRain && !title.IsOther;
        var titles = table.Titles.Lines.Where(IsAboutRain).ToList();
        stated = unitBelow ?? Heading.Unit ?? table.Titles.UnitOf(IsAboutRain, UnitKind.Length, UnitKind.Intensity);
        string[] written = [.. table.Rows.Where(row => !row.IsMissing(column)).Select(UnitIn).Distinct().DefaultIfEmpty("")];
        Unit?[] units = [.. written.Select(text => Unit.Parse(text) ?? stated)];
        if (units.DistinctBy(unit => unit?.Kind == UnitKind.Intensity).Count() > 1)
        {
            throw new InputException(TableMessages.MixedQuantities(table.Source));
        }

        IsIntensity =
            Heading.SaysIntensity || units[0]?.Kind == UnitKind.Intensity || titles.Exists(title => title.SaysIntensity);
        StatesUnit = table.Settings.Units is not null || units.All(unit => unit is not null);
        Unit[] settled = [.. units.Select(Settle)];
        factors = written.Zip(settled).ToDictionary(pair => pair.First, pair => pair.Second.Factor);
        string shown = StatesUnit || !IsIntensity ? string.Join(", ", settled.Select(unit => unit.Text).Distinct()) : "mm/h";
        table.Use(column, IsIntensity ? Role.Intensity : Role.Rain, meaning, shown);
    }

    public int Column { get; }

    public Message? Meaning { get; }

    public Heading Heading => table.Header[Column];

    /// <summary>Whether the table says that these are intensities. A reader of depths must convert or refuse them.</summary>
    public bool IsIntensity { get; }

    /// <summary>False where mm was assumed.</summary>
    public bool StatesUnit { get; }

    /// <summary>The value in mm or mm/h. A dry day or a trace is 0, and a mark or a code for "missing" is null.</summary>
    public double? Read(Row row) => Read(row, out _);

    /// <summary>As <see cref="Read(Row)"/>, and gives a code such as -99 or 999.9 as it was written.</summary>
    public double? Read(Row row, out double? code)
    {
        code = null;
        string text = row.Text(Column);
        if (MissingValues.IsDry(text))
        {
            return 0;
        }

        double factor = 1;
        if (!text.EndsWith("mm", StringComparison.Ordinal) || !NumberText.TryParse(text[..^2], out double value))
        {
            if (row.OptionalNumber(Column, NotRain) is not { } number)
            {
                return null;
            }

            value = number;
            factor = factors[UnitIn(row)];
        }

        if (MissingValues.IsTraceCode(value * factor))
        {
            table.WarnOnce("trace-code", ReadingMessages.TraceCode(row.Place, text));
            return 0;
        }

        // 999 tenths of a millimetre are an ordinary depth.
        if (MissingValues.IsCode(value) && !(value == 999 && factor < 1))
        {
            code = value;
            return null;
        }

        return factor == 1 ? value : Math.Round(value * factor, 9);
    }

    private string UnitIn(Row row) => unitColumn is { } column ? row.Text(column) : "";

    private Unit Settle(Unit? unit) => unit is { Kind: UnitKind.Other or UnitKind.Flow or UnitKind.Area }
        ? throw new InputException(ReadingMessages.NotRainUnit(table.PlaceOfColumn(Column), unit.Text))
        : DepthUnits.Settle(unit, table.Settings.Units, table.PlaceOfColumn(Column), table.Warnings);
}
