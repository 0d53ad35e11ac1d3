namespace IdfRaster.Cli.Tests.Reading;

/// <summary>Lays a draft out as its author might: titles, rows of headings, other columns, summaries and a note.</summary>
internal sealed class RandomLayout(Draft draft, Habits habits)
{
    private readonly List<DraftColumn> columns = [.. draft.Columns];
    private readonly UnitPlace unitPlace = habits.Any(Enum.GetValues<UnitPlace>());
    private readonly bool hasGroupRow = habits.Flip() && draft.Columns.Exists(column => column.Group.Length > 0);
    private List<object[]> rows = [.. draft.Rows];

    private enum UnitPlace
    {
        Heading,
        Row,
        Title,
        Foot,
    }

    public TypedSheet Lay()
    {
        AddSummaryColumn();
        AddSummaryRow();
        AddOtherColumn();

        var sheet = new TypedSheet();
        string unit = columns.Find(column => column.HoldsValues)?.Unit ?? "";
        if (habits.Flip())
        {
            sheet.Rows.AddRange([[habits.Word("Comisión Estatal del Agua", "Water Survey", "Agência de Águas")], []]);
        }

        sheet.Rows.AddRange(draft.Titles.Select(title => new object[] { title }));
        if (!hasGroupRow && columns.Find(column => column is { Group.Length: > 0, Alone: null }) is { } titled)
        {
            sheet.Rows.Add([titled.Group]);
        }

        if (unit.Length > 0 && unitPlace == UnitPlace.Title)
        {
            sheet.Rows.Add([habits.Word($"Unidades: {unit}|Valores en {unit}", $"Units: {unit}", $"Valores em {unit}")]);
        }

        AddHeadings(sheet);
        sheet.Rows.AddRange(rows);
        if (unit.Length > 0 && unitPlace == UnitPlace.Foot)
        {
            sheet.Rows.Add([habits.Word($"Nota: valores en {unit}", $"Note: values in {unit}", $"Unidade: {unit}")]);
        }

        return sheet;
    }

    private static double Mean(IEnumerable<object> cells) => Math.Round(cells.OfType<double>().DefaultIfEmpty().Average(), 2);

    private void AddSummaryColumn()
    {
        int count = columns.Count(column => column.HoldsValues);
        if (count > 1 && habits.Flip())
        {
            string name = habits.Word("Promedio|Máximo|Total|Lluvia media", "Mean|Max|Mean rain", "Média|Total");
            columns.Add(new DraftColumn(name));
            rows = rows.ConvertAll(row => (object[])[.. row, Mean(row[^count..])]);
        }
    }

    /// <summary>The formula is dragged under the values, or under every column.</summary>
    private void AddSummaryRow()
    {
        if (habits.Flip())
        {
            bool isDragged = habits.Flip();
            object Under(DraftColumn column, int index) =>
                column.HoldsValues || isDragged ? Mean(rows.Select(row => row[index])) : "";
            string label = habits.Word("Promedio|Media|Máximo|Desv. Est.", "Mean|Maximum", "Média|Desvio padrão");
            rows.Add([label, .. columns.Select(Under).Skip(1)]);
        }
    }

    private void AddOtherColumn()
    {
        (DraftColumn Column, object Cell)[] others =
        [
            (new(habits.Word("Observaciones", "Notes", "Status")), "ok"),
            (new(habits.Word("Temperatura máxima", "Tmax", "Temperatura"), "°C"), 31.5),
            (new(habits.Word("Altitud", "Elevation", "Altitude"), "m"), 1540.0),
            (new(habits.Word("Racha máx.", "Max gust", "Rajada máxima")), 44.0),
        ];
        if (habits.Flip())
        {
            var (column, cell) = habits.Any(others);
            int at = habits.Any(1, columns.Count);
            columns.Insert(at, column);
            rows = rows.ConvertAll(row => (object[])[.. row[..at], cell, .. row[at..]]);
        }
    }

    private void AddHeadings(TypedSheet sheet)
    {
        string InHeading(DraftColumn column) =>
            column.Unit.Length > 0 && unitPlace != UnitPlace.Row && (unitPlace == UnitPlace.Heading || !column.HoldsValues)
                ? $" ({column.Unit})"
                : "";

        string[] names = [.. columns.Select(column => column.Name + InHeading(column))];
        bool hasOneAxisAcross = columns.Skip(1).All(column => column is { Alone: not null, HoldsValues: true });
        if (hasGroupRow && hasOneAxisAcross && unitPlace != UnitPlace.Row)
        {
            // As in a pivot table, the corner labels the top row, and the first column's heading has a row to itself.
            sheet.Rows.AddRange([[columns[1].Group, .. names[1..]], [names[0]]]);
        }
        else if (hasGroupRow)
        {
            AddGroups(sheet, names);
        }
        else
        {
            sheet.Rows.Add([.. columns.Select(column => (column.Alone ?? column.Name) + InHeading(column))]);
        }

        if (unitPlace == UnitPlace.Row && columns.Exists(column => column.Unit.Length > 0))
        {
            bool inBrackets = habits.Flip();
            sheet.Rows.Add([.. columns.Select(column => inBrackets && column.Unit != "" ? $"({column.Unit})" : column.Unit)]);
        }
    }

    /// <summary>A heading that is in no group stands in the upper row, merged down, or in the lower.</summary>
    private void AddGroups(TypedSheet sheet, string[] names)
    {
        bool standsHigh = habits.Flip();
        int line = sheet.Rows.Count + 1;
        object[] upper = [.. names.Select(_ => "")];
        object[] lower = [.. names];
        foreach (var (index, column) in columns.Index())
        {
            if (column.Group.Length == 0 && standsHigh)
            {
                upper[index] = names[index];
                lower[index] = "";
                sheet.Merged.Add(new(line, index, line + 1, index));
            }
            else if (column.Group.Length > 0 && columns.FindIndex(other => other.Group == column.Group) == index)
            {
                upper[index] = column.Group;
                sheet.Merged.Add(new(line, index, line, columns.FindLastIndex(other => other.Group == column.Group)));
            }
        }

        sheet.Rows.AddRange([upper, lower]);
    }
}
