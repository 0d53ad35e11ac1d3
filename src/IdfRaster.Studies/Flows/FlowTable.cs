using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Flows;

/// <summary>Rows that programs and people read alike, under different headings.</summary>
internal sealed class FlowTable(params IReadOnlyList<(string Name, Message Heading)> columns)
{
    public ResultTable ForPrograms { get; } = new(columns.Select(column => column.Name));

    public PrintedTable ForPeople { get; } = new([.. columns.Select(column => column.Heading)]);

    public void Add(params object?[] cells)
    {
        ForPrograms.Add(cells);
        ForPeople.Add(cells);
    }
}
