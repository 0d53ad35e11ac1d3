using System.Text.RegularExpressions;
using IdfRaster.Gis.Tables;
using IdfRaster.Text;

namespace IdfRaster.Studies.Styles;

/// <summary>Where a table says that a class begins and ends. Null is a limit that it does not state.</summary>
internal sealed partial record ClassLimits(double? From, double? To)
{
    /// <summary>People write 0–50 and then 51–100, which leaves out no rain.</summary>
    private const double WidestGap = 1;

    private bool IsLone => From is not null && From == To;

    /// <summary>Orders classes, so that "over 50" comes after "up to 50".</summary>
    private double? Place => From is { } start ? Math.BitIncrement(start) : To;

    public static ClassLimits OfColumns(Row row, int? from, int? to)
    {
        double? Limit(int? column) => column is { } stated ? row.OptionalNumber(stated) : null;
        return new ClassLimits(Limit(from), Limit(to));
    }

    /// <summary>
    /// From a cell for each class: ranges, or lone numbers. These are where the classes begin if the lowest class has none or
    /// has 0, and where they end if the highest has none.
    /// </summary>
    public static List<ClassLimits> OfCells(IReadOnlyList<(Row Row, int Column)> cells)
    {
        var read = cells.Select(cell => OfCell(cell.Row, cell.Column)).ToList();
        if (!read.Exists(limits => limits.IsLone))
        {
            return read;
        }

        var rising = AreFalling(read) ? Enumerable.Reverse(read).ToList() : read;

        bool areStarts = rising[0] is { From: null or 0, To: null or 0 };
        bool areEnds = rising[^1].To is null;
        if (areStarts == areEnds)
        {
            throw new InputException(ClassMessages.StartsOrEnds(cells[0].Row.Place));
        }

        return read.ConvertAll(limits => limits switch
        {
            { IsLone: false } => limits,
            _ when areStarts => limits with { To = null },
            _ => limits with { From = null },
        });
    }

    /// <summary>Whether the classes run from the highest down.</summary>
    public static bool AreFalling(List<ClassLimits> classes)
    {
        double[] places = [.. classes.Select(limits => limits.Place).OfType<double>()];
        return places.Length > 1 && places[0] > places[^1];
    }

    /// <summary>The breaks between rising classes, each of which must begin where the one before it ends.</summary>
    public static double[] BreaksBetween(List<ClassLimits> classes, Message place) =>
    [
        .. classes.Zip(classes.Skip(1), (lower, upper) => (lower.To, upper.From) switch
        {
            (null, null) => throw new InputException(ClassMessages.LimitMissing(place)),
            ({ } end, { } start) when start < end || start > end + WidestGap =>
                throw new InputException(ClassMessages.ClassesDoNotMeet(place, end, start)),
            var (end, start) => end ?? start!.Value,
        }),
    ];

    private static ClassLimits OfCell(Row row, int column)
    {
        if (row.IsMissing(column) || row.HasNumber(column))
        {
            double? lone = row.OptionalNumber(column);
            return new ClassLimits(lone, lone);
        }

        var parts = Range().Match(Names.Fold(row.Text(column)));
        double? Limit(string name) =>
            parts.Groups[name].Success ? NumberText.Parse(parts.Groups[name].Value, row.Place) : null;
        return parts.Success ? new ClassLimits(Limit("from"), Limit("to")) : throw row.Error(column, ClassMessages.NotLimits);
    }

    [GeneratedRegex(@"^((<=?|≤|hasta|menos de|menor (a|de|que)|up to|under|below) ?(?<to>[\d.,]+)"
        + @"|(>=?|≥|mas de|mayor (a|de|que)|over|above) ?(?<from>[\d.,]+)"
        + @"|(de |from )?(?<from>[\d.,]+) ?([-–—]|a|to) ?(?<to>[\d.,]+)"
        + @"|(?<from>[\d.,]+) ?(\+|o mas|or more))( ?mm)?$")]
    private static partial Regex Range();
}
