using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>Reads a table's positions: degrees in any form, packed as DDMMSS, or projected.</summary>
internal sealed class PositionColumns
{
    private const double MostDegrees = 360;

    /// <summary>More than a daily table has gauges. A table of sites may have millions of positions, and repeat none.</summary>
    private const int MostRemembered = 20_000;

    private readonly Table table;
    private readonly AngleColumns latitude;
    private readonly AngleColumns longitude;
    private readonly bool mayLackMinutes;
    private readonly Lazy<bool> arePacked;
    private readonly Dictionary<(string, string), Position> known = [];

    /// <exception cref="InputException">The table lacks a latitude or a longitude.</exception>
    public PositionColumns(Table table)
    {
        this.table = table;
        latitude = new AngleColumns(table, Role.Latitude);
        longitude = new AngleColumns(table, Role.Longitude, table.Header[latitude.Column]);
        mayLackMinutes = latitude.MayLackMinutes && longitude.MayLackMinutes;
        arePacked = new(() => latitude.SaysAngle && longitude.SaysAngle && table.Rows.All(row =>
            latitude.Read(row) is not { } north || longitude.Read(row) is not { } east || AreDegrees(north, east)
            || (Degrees.Unpack(north) is >= -90 and <= 90 && Degrees.Unpack(east) is >= -180 and <= 180)));
    }

    /// <summary>Null when the table does not have both a latitude and a longitude.</summary>
    public static PositionColumns? Claim(Table table) =>
        table.Header.Has(Role.Latitude) && table.Header.Has(Role.Longitude) ? new PositionColumns(table) : null;

    /// <exception cref="InputException">The row has no position that can be read.</exception>
    public Position Require(Row row) => Locate(row, out var problem) ?? throw new InputException(problem!);

    /// <summary>
    /// The position, or null and the reason why not. There is no reason where the row gives none: its cells are empty, or hold
    /// the 0, 0 of catalogues.
    /// </summary>
    public Position? Read(Row row, out Message? problem)
    {
        problem = null;
        if (row.IsMissing(latitude.Column) || row.IsMissing(longitude.Column)
            || (IsZero(row, latitude) && IsZero(row, longitude)))
        {
            return null;
        }

        return Locate(row, out problem);
    }

    private static bool IsZero(Row row, AngleColumns angle) => row.Text(angle.Column) is ['0', ..] && angle.Read(row) == 0;

    private static bool AreDegrees(double north, double east) => Math.Abs(north) <= MostDegrees && Math.Abs(east) <= MostDegrees;

    private Position? Locate(Row row, out Message? problem)
    {
        problem = null;

        // A daily table repeats its gauge's position in every row.
        var written = (latitude.Text(row), longitude.Text(row));
        if (known.TryGetValue(written, out var position))
        {
            return position;
        }

        double? north = latitude.Read(row) ?? Metres(row, latitude);
        double? east = longitude.Read(row) ?? Metres(row, longitude);
        if (north is null || east is null)
        {
            var angle = north is null ? latitude : longitude;
            problem = TableCellMessages.InCell(row.Place, table.Header.Names[angle.Column], angle.Text(row), angle.Problem);
            return null;
        }

        try
        {
            if (known.Count == MostRemembered)
            {
                known.Clear();
            }

            return known[written] = Convert(row, north.Value, east.Value);
        }
        catch (InputException error)
        {
            problem = TableMessages.At(row.Place, error.Text);
            return null;
        }
    }

    private double? Metres(Row row, AngleColumns angle) =>
        table.Decimals.Parse(row.Text(angle.Column), angle.Column) is { } number
            && Math.Abs(number) > MostDegrees ? number : null;

    private Position Convert(Row row, double north, double east)
    {
        if (mayLackMinutes)
        {
            throw new InputException(ReadingMessages.MayBeMinutes(latitude.Column + 2, longitude.Column + 2));
        }

        if (Degrees.LookLikeRadians(north, east))
        {
            throw new InputException(ReadingMessages.LooksLikeRadians(north, east));
        }

        // One large number beside an angle is a slip, such as a lost decimal point.
        if (Math.Abs(north) <= MostDegrees || Math.Abs(east) <= MostDegrees)
        {
            return new Position(north, east);
        }

        if (arePacked.Value)
        {
            return east < 0 || longitude.Text(row).Any(char.IsLetter)
                ? new Position(Degrees.Unpack(north)!.Value, Degrees.Unpack(east)!.Value)
                : throw new InputException(ReadingMessages.PackedWithoutSide(latitude.Text(row), longitude.Text(row)));
        }

        var projection = table.Settings.Projection ?? throw new InputException(ReadingMessages.LooksProjected(east, north));
        var position =
            Metres(row, longitude) is { } x && Metres(row, latitude) is { } y ? projection.FromEastAndNorth(x, y) : null;
        table.Warnings.Add("crs-assumed", TableMessages.Assumed(Path.GetFileName(table.Source), projection.Crs));
        return position ?? throw new InputException(ReadingMessages.NotInCrs(east, north, projection.Crs));
    }
}
