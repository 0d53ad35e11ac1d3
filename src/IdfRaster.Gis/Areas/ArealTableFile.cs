using System.Text.RegularExpressions;
using IdfRaster.Gis.Depths;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Storms;
using IdfRaster.Text;

namespace IdfRaster.Gis.Areas;

/// <summary>
/// Reads a regional table of areal reduction. It has a column of factors beside the areas, the durations or both; or one of
/// those two down its side, and the other across its top. The factors may be percentages.
/// </summary>
internal sealed partial class ArealTableFile
{
    private static readonly Role Factor = new(
        "factor",
        BasinMessages.FactorRole,
        "factor, fra, arf | reduccion, reduction | coeficiente, coefficient | porcentaje, percent",
        "factor reduccion reduction area areal por fra arf");

    private readonly Table table;
    private readonly int? areaColumn;
    private readonly int? durationColumn;

    private ArealTableFile(Table table)
    {
        this.table = table;
        if (CornerRole(table.Header) is { } side)
        {
            table.Assign(0, side);
        }

        areaColumn = table.Claim(Role.Area);
        durationColumn = table.Claim(Role.Duration, column => table.Header[column].Duration is null);
    }

    private static TableShape Shape { get; } = new(IsHeader, BasinMessages.TableHeadings);

    public static ArealTable Read(string path, TableOpener opener) =>
        opener.Read(path, Shape, table => new ArealTableFile(table).Read());

    private static bool IsHeader(Header header)
    {
        var corner = CornerRole(header);
        bool hasAreas = header.Has(Role.Area) || corner == Role.Area;
        bool hasDurations = header.Has(Role.Duration) || corner == Role.Duration;
        return ((hasAreas || hasDurations) && header.Has(Factor))
            || (hasAreas && header.Headings.Any(heading => heading.AsDuration is not null))
            || (hasDurations && header.Headings.Any(heading => AreaOf(heading) is not null));
    }

    /// <summary>A corner such as "Área \ Duración" names the side first, and then the top.</summary>
    private static Role? CornerRole(Header header)
    {
        string corner = header.Names.Count > 1 ? Names.Fold(header.Names[0]) : "";
        int area = corner.IndexOf("area", StringComparison.Ordinal);
        int duration = corner.IndexOf("dura", StringComparison.Ordinal);
        bool namesBoth = area >= 0 && duration >= 0 && corner.AsSpan().ContainsAny('/', '\\');
        return !namesBoth ? null : area < duration ? Role.Area : Role.Duration;
    }

    /// <summary>The number in a heading such as <c>100</c>, <c>100 km2</c> or <c>A = 50 ha</c>.</summary>
    private static double? AreaOf(Heading heading)
    {
        string digits = AreaHeading().Match(Names.Fold(heading.Name)).Groups["number"].Value;

        // No table has an area to three decimals, so "1,000" is a thousand.
        string plain = DecimalMarks.IsAmbiguous(digits) ? digits.Remove(digits.Length - 4, 1) : digits;
        return heading.Period is null && NumberText.TryParse(plain, out double number) ? number : null;
    }

    [GeneratedRegex(@"^((a|area) ?=? ?)?(?<number>[0-9][0-9.,]*) ?(km2|km²)?$")]
    private static partial Regex AreaHeading();

    private ArealTable Read()
    {
        var columns = FactorColumns();
        DepthLayout.WarnOfUnread(table);
        var cells = table.Rows.SelectMany(row => columns.Select(column => (Row: row, Column: column)))
            .Where(cell => !cell.Row.IsMissing(cell.Column.Index))
            .ToList();
        if (cells.Count == 0)
        {
            throw new InputException(TableMessages.NoRows(table.Source));
        }

        bool arePercent = 2 * cells.Count(cell => NumberIn(cell.Row, cell.Column.Index) > 1) > cells.Count;
        var factors = new Dictionary<(double?, double?), ArealFactor>();
        foreach (var (row, column) in cells)
        {
            double factor = NumberIn(row, column.Index) / (arePercent ? 100 : 1);
            if (!ArealReduction.Factors.Contains(factor))
            {
                throw row.Error(column.Index, BasinMessages.NotAFactor);
            }

            var read = new ArealFactor(column.Area ?? AreaIn(row), column.Minutes ?? MinutesIn(row), factor);
            if (!factors.TryAdd((read.Area, read.Minutes), read))
            {
                throw row.Error(column.Index, BasinMessages.SecondFactor);
            }
        }

        RequireUnit([.. factors.Values.Select(one => one.Minutes).OfType<double>().Distinct()]);
        return new ArealTable(Path.GetFileName(table.Source), factors.Values);
    }

    private List<FactorColumn> FactorColumns()
    {
        List<FactorColumn> across = (areaColumn, durationColumn) switch
        {
            (not null, null) => [.. table.Free.Select(column => new FactorColumn(column, null, MinutesAcross(column)))],
            (null, not null) => [.. table.Free.Select(column => new FactorColumn(column, AreaAcross(column), null))],
            _ => [],
        };
        across.RemoveAll(column => column is { Area: null, Minutes: null });
        across.ForEach(column => table.Use(column.Index, Factor));
        return across.Count > 0 ? across : [new(table.Require(Factor), null, null)];
    }

    /// <summary>A bare number is in the unit of time that the corner states, if any.</summary>
    private double? MinutesAcross(int column) =>
        table.Header[column].Duration?.Minutes
        ?? (table.Header[column].AsDuration?.Minutes * (table.Header[0].MinutesPerUnit ?? 1));

    private double? AreaAcross(int column) =>
        AreaOf(table.Header[column]) * (KilometresPerUnit(column) ?? KilometresPerUnit(0) ?? 1);

    /// <summary>Null where a column's heading states no unit of area.</summary>
    private double? KilometresPerUnit(int column) => table.Header[column].Unit switch
    {
        { Kind: UnitKind.Area } unit => unit.Factor,
        { Kind: UnitKind.Unknown } unit =>
            throw new InputException(BasinMessages.NoAreaUnit(table.PlaceOfColumn(column), unit.Text)),
        _ => null,
    };

    private double? AreaIn(Row row)
    {
        if (areaColumn is not { } column)
        {
            return null;
        }

        double area = row.Number(column) * (KilometresPerUnit(column) ?? 1);
        return area >= 0 ? area : throw row.Error(column, BasinMessages.NotAnArea);
    }

    private double? MinutesIn(Row row) => durationColumn is { } column ? row.Duration(column).Minutes : null;

    private double NumberIn(Row row, int column) =>
        row.Text(column) is [.. string number, '%'] && table.Decimals.Parse(number.Trim(), column) is { } percent
            ? percent
            : row.Number(column);

    /// <summary>Bare numbers are minutes, so those that look like hours would silently give the wrong factors.</summary>
    private void RequireUnit(double[] minutes)
    {
        if (DurationNames.LookLikeHours(minutes))
        {
            throw new InputException(BasinMessages.DurationsLookLikeHours(table.Source, minutes));
        }
    }

    /// <summary>A column of factors, with the area or the duration that its heading gives them.</summary>
    private sealed record FactorColumn(int Index, double? Area, double? Minutes);
}
