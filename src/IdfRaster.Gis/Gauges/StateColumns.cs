using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Places;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>The columns of states and municipalities, which tell namesakes apart in a table with no codes or positions.</summary>
internal sealed class StateColumns
{
    private readonly List<(int Column, bool IsWrittenOnce)> columns = [];
    private readonly string[] written;

    public StateColumns(Table table, int? key)
    {
        var header = table.Header;
        if (key is { } names && !header.Has(Role.Latitude) && KeyColumns.HoldsNames(table, names))
        {
            int[] found = header.IsChosen(Role.State)
                ? header.Candidates(Role.State)
                : [.. table.Free.Where(column => header[column].Is(Role.State) && IsPlace(table, column))];
            foreach (int column in found)
            {
                table.Use(column, Role.State);
                bool repeats = table.Rows.Zip(table.Rows.Skip(1))
                    .Any(rows => rows.First.Text(column) is { Length: > 0 } text && text == rows.Second.Text(column));
                columns.Add((column, !repeats));
            }
        }

        written = [.. columns.Select(_ => "")];
    }

    /// <summary>Those of the row that was entered last.</summary>
    public IReadOnlyList<string> Current { get; private set; } = [];

    /// <summary>Moves on to a row, and says whether its states are other than the last one's.</summary>
    public bool Enter(Row row)
    {
        bool changed = false;
        foreach (var (index, (column, isWrittenOnce)) in columns.Index())
        {
            string text = row.IsMissing(column) ? "" : row.Text(column);
            if (text != written[index] && !(isWrittenOnce && text.Length == 0))
            {
                written[index] = text;
                changed = true;
            }
        }

        if (changed)
        {
            Current = [.. written.Where(text => text.Length > 0).Select(text => State.Named(text)?.Name ?? text)];
        }

        return changed;
    }

    /// <summary>"Estado" also heads the status of a reading.</summary>
    private static bool IsPlace(Table table, int column) => Words.Key(table.Header.Names[column]) != "estado"
        || table.Rows.Where(row => !row.IsMissing(column)).Select(row => row.Text(column)).Distinct()
            .All(text => State.Named(text) is not null);
}
