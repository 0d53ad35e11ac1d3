using System.Globalization;
using System.Text.RegularExpressions;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>A latitude or a longitude: one column, or degrees with minutes, seconds and a hemisphere beside them.</summary>
internal sealed partial class AngleColumns
{
    private readonly Table table;
    private readonly bool isLatitude;
    private readonly int? minutes;
    private readonly int? seconds;
    private readonly int? side;
    private readonly bool hasMinutesAsDecimals;

    /// <param name="table">The table.</param>
    /// <param name="role">Latitude or longitude.</param>
    /// <param name="partner">The other angle's heading. "Longitud" is also a length, so one that is worded alike wins.</param>
    public AngleColumns(Table table, Role role, Heading? partner = null)
    {
        this.table = table;
        isLatitude = role == Role.Latitude;
        bool IsWhole(int column) => !IsMinutes(column - 1, column) && !IsSeconds(column - 2, column);
        bool IsAlike(int column) => partner is not null && Wording(table.Header[column]) == Wording(partner);
        Column = table.Claim(role, column => IsAlike(column) && IsWhole(column))
            ?? table.Claim(role, IsWhole)
            ?? table.Require(role);
        hasMinutesAsDecimals = MinutesAsDecimals().IsMatch(Names.Fold(table.Header.Names[Column]));
        bool hasSeconds = IsSeconds(Column, Column + 2);
        minutes = Part(isLatitude ? Role.LatitudeMinutes : Role.LongitudeMinutes, Column + 1, IsMinutes(Column, Column + 1));
        seconds = Part(isLatitude ? Role.LatitudeSeconds : Role.LongitudeSeconds, Column + 2, hasSeconds);
        int next = (seconds ?? minutes ?? Column) + 1;
        next = table.Free.Where(column => Words.Key(table.Header.Names[column]).StartsWith("hemis", StringComparison.Ordinal))
            .Prepend(next).FirstOrDefault(HoldsSides, next);
        side = Part(isLatitude ? Role.LatitudeSide : Role.LongitudeSide, next, HoldsSides(next));
    }

    /// <summary>The column of degrees, or of the whole angle.</summary>
    public int Column { get; }

    public Message Problem => isLatitude ? TableCellMessages.NotALatitude : TableCellMessages.NotALongitude;

    /// <summary>Whether the heading says latitude or longitude, and not X or Y.</summary>
    public bool SaysAngle => AngleWord().IsMatch(Words.Spaced(table.Header.Names[Column]));

    /// <summary>
    /// Whether whole degrees stand before a column that could be their minutes, under a heading that does not say.
    /// </summary>
    public bool MayLackMinutes => minutes is null && table.Free.Contains(Column + 1) && table.HoldsNumbers(Column + 1)
        && table.Rows.All(row => row.IsMissing(Column) || row.IsMissing(Column + 1)
            || (int.TryParse(row.Text(Column), CultureInfo.InvariantCulture, out int degrees) && Math.Abs(degrees) <= 180
                && Degrees.Latitude(row.Text(Column + 1)) is >= 0 and < 60));

    /// <summary>The angle as one cell would hold it.</summary>
    public string Text(Row row)
    {
        if (minutes is null && seconds is null && side is null)
        {
            return row.Text(Column);
        }

        string Filled(int? column) => column is { } index && !row.IsMissing(index) ? row.Text(index) : "";
        string sixtieths = Filled(minutes);
        if (sixtieths.Length == 0 && Filled(seconds).Length > 0)
        {
            sixtieths = "0";
        }

        string[] parts = [row.Text(Column), sixtieths, Filled(seconds), Filled(side)];
        return string.Join(' ', parts.Where(part => part.Length > 0));
    }

    /// <summary>The signed number, which may be too large for degrees; or null.</summary>
    public double? Read(Row row)
    {
        double? angle = Parse(Text(row), table.Header.Names[Column]);
        return hasMinutesAsDecimals && angle is { } degrees && !double.IsInteger(degrees) && row.HasNumber(Column)
            ? Degrees.Unpack(Math.Round(degrees * 10_000, 6))
            : angle;
    }

    /// <summary>X and Y go together, as do Lat and Lon, or Latitud and Longitud; and so do their units.</summary>
    private static (bool IsAngle, bool IsWhole, bool IsLength) Wording(Heading heading)
    {
        string words = Words.Spaced(heading.Text);
        return (AngleWord().IsMatch(words), words.Contains("itud", StringComparison.Ordinal), heading.Unit?.IsMetres == true);
    }

    /// <summary>Under GG.MMSS, 20.3255 is 20° 32' 55".</summary>
    [GeneratedRegex("[gd][.,]mmss")]
    private static partial Regex MinutesAsDecimals();

    [GeneratedRegex(@"\b(lat|lon|lng)")]
    private static partial Regex AngleWord();

    [GeneratedRegex(@"(^|[ _(.])(m|mm|mins?|minut[eo]s?)\b|['′’]\)?$")]
    private static partial Regex MinutesName();

    [GeneratedRegex(@"(^|[ _(.])(s|ss|segs?|secs?|segundos?|seconds?)\b|(""|''|″|”)\)?$")]
    private static partial Regex SecondsName();

    private double? Parse(string text, string heading) =>
        isLatitude ? Degrees.Latitude(text, heading) : Degrees.Longitude(text, heading);

    private int? Part(Role role, int neighbour, bool isNeighbour) =>
        isNeighbour && !table.Header.IsChosen(role) ? table.Assign(neighbour, role) : table.Claim(role);

    private bool IsMinutes(int degrees, int column) => degrees >= 0 && IsPart(degrees, column, MinutesName())
        && IsDegrees(degrees)
        && table.Rows.All(
            row => row.IsMissing(column) || Parse(row.Text(degrees), "") is not { } angle || double.IsInteger(angle));

    private bool IsDegrees(int column)
    {
        var role = isLatitude ? Role.Latitude : Role.Longitude;
        return table.Header[column].Is(role) || table.Header.Candidates(role).Contains(column);
    }

    private bool IsSeconds(int degrees, int column) => IsMinutes(degrees, column - 1) && IsPart(degrees, column, SecondsName());

    private bool IsPart(int degrees, int column, Regex name)
    {
        if (!table.Free.Contains(column))
        {
            return false;
        }

        var heading = table.Header[column];
        bool fits = heading.IsBlank || heading.Text == table.Header.Names[degrees]
            || name.IsMatch(Names.Fold(heading.Parts[^1])) || name.IsMatch(Words.Spaced(heading.Parts[^1]));
        bool IsSixtieths(Row row) => Degrees.Latitude(row.Text(column)) is >= 0 and <= 60;
        string[] words = Words.Of(heading.Text);
        bool ofAngle = words.Length <= 1 || words.Any(word => AngleWord().IsMatch(word) || word is "x" or "y");
        return fits && ofAngle && table.Rows.Any(IsSixtieths);
    }

    private bool HoldsSides(int column) => table.Free.Contains(column) && table.Rows.Any(row => !row.IsMissing(column))
        && table.Rows.All(row => row.IsMissing(column)
            || (row.Text(column).All(char.IsLetter) && Parse("1 " + row.Text(column), "") is not null))
        && (table.Header[column].IsBlank || SideName().IsMatch(Words.Spaced(table.Header.Names[column])));

    [GeneratedRegex(@"\b(hem|dir|orient|rumbo|lat|lon)|^(h|n ?s|e ?[wo])$")]
    private static partial Regex SideName();
}
