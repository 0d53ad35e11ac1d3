using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Points;

/// <summary>A step of a <see cref="Working"/>. Whoever sets it out gives it its number.</summary>
internal sealed record WorkingStep(Message Title, IReadOnlyList<WorkingPart> Parts);

/// <summary>A line of a step, or else a table.</summary>
internal sealed record WorkingPart(Message? Line, PrintedTable? Table)
{
    public static implicit operator WorkingPart(Message line) => new(line, null);

    public static implicit operator WorkingPart(PrintedTable table) => new(null, table);
}
