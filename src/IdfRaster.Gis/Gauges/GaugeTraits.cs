using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>The rows that name and place the gauges, in a table with a column for each.</summary>
internal sealed class GaugeTraits
{
    private static readonly Role[] Roles = [Role.Latitude, Role.Longitude, Role.Elevation, Role.Name];

    private readonly Dictionary<Role, (string Label, Row Row)> rows = [];

    /// <summary>Takes those rows out of the table.</summary>
    public GaugeTraits(Table table)
    {
        int[] labels = [.. RowDates.Candidates(table.Header)];
        var taken = new List<Row>();
        foreach (var row in table.Rows)
        {
            foreach (string label in labels.Select(row.Text).Where(text => text.Length > 0 && !text.Any(char.IsAsciiDigit)))
            {
                if (Months.FromName(label) is null && Roles.FirstOrDefault(new Heading(label).Is) is { } role)
                {
                    rows.TryAdd(role, (label, row));
                    taken.Add(row);
                }
            }
        }

        table.SetAside(taken, RainTableMessages.AboutGauges);
    }

    public void Describe(GaugeRecord record, int column)
    {
        string? Cell(Role role) =>
            rows.TryGetValue(role, out var trait) && !trait.Row.IsMissing(column) ? trait.Row.Text(column) : null;

        record.Name ??= Cell(Role.Name);
        record.Elevation ??= GaugeHeading.Metres(Cell(Role.Elevation));
        if (Cell(Role.Latitude) is { } latitude && Cell(Role.Longitude) is { } longitude)
        {
            GaugeHeading.Place(record, (rows[Role.Latitude].Label, latitude), (rows[Role.Longitude].Label, longitude));
        }
    }
}
