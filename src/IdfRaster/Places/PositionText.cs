using System.Text.RegularExpressions;
using IdfRaster.Text;

namespace IdfRaster.Places;

/// <summary>
/// Reads a latitude and a longitude as people paste them. The latitude comes first, unless sides or labels say otherwise.
/// The web atlas's position.js does the same, and the tests hold both to one table.
/// </summary>
internal static partial class PositionText
{
    /// <summary>No position takes more letters than this.</summary>
    private const int MostLetters = 200;

    /// <summary>The text folded and without brackets, with a semicolon wherever a cell or a line ended.</summary>
    public static string Plain(string text) => Names.Fold(CellEnd().Replace(Bracket().Replace(text, " ").Trim(), ";"));

    /// <summary>Null unless the text can be read in just one way.</summary>
    /// <exception cref="InputException">It is a pair of angles, but no place has them.</exception>
    public static Position? Read(string text)
    {
        string plain = Plain(text);
        string angles = Names.Fold(LongitudeLabel().Replace(LatitudeLabel().Replace(plain, " "), " "));
        if (plain.Length > MostLetters || IsOneAngle(angles))
        {
            return null;
        }

        var longitudeLabel = LongitudeLabel().Match(plain);
        bool longitudeFirst = longitudeLabel.Success && longitudeLabel.Index < LatitudeLabel().Match(plain).Index;
        var readings = Splits(angles).Select(halves => Pair(halves.First, halves.Second, longitudeFirst)).OfType<Reading>();
        var likeliest = readings.GroupBy(reading => reading.Rank).MaxBy(group => group.Key);
        return likeliest?.Distinct().ToList() is [var only] ? new Position(only.Latitude, only.Longitude) : null;
    }

    /// <summary>Half of a position, such as 20° 35' N, must not pass for a whole one.</summary>
    private static bool IsOneAngle(string text) =>
        !BareNumbers().IsMatch(text) && (Degrees.Latitude(text) ?? Degrees.Longitude(text)) is not null;

    /// <summary>Each way to cut the text in two. A lone semicolon leaves no doubt, and several are as good as spaces.</summary>
    private static IEnumerable<(string First, string Second)> Splits(string text)
    {
        if (text.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) is [var first, var second])
        {
            return [(first, second)];
        }

        string spaced = text.Replace(';', ' ');
        return Cut().Matches(spaced).Select(cut => (spaced[..cut.Index], spaced[(cut.Index + cut.Length)..]));
    }

    private static Reading? Pair(string first, string second, bool longitudeFirst) =>
        longitudeFirst ? InOrder(second, first) : InOrder(first, second) ?? InOrder(second, first);

    /// <summary>A real place goes before an impossible one, and then halves that are written alike before others.</summary>
    private static Reading? InOrder(string north, string east)
    {
        if (Degrees.Latitude(north.Trim(' ', ',')) is not { } latitude
            || Degrees.Longitude(east.Trim(' ', ',')) is not { } longitude)
        {
            return null;
        }

        bool exists = Math.Abs(latitude) <= 90 && Math.Abs(longitude) <= 360;
        bool isAlike = Number().Count(north) == Number().Count(east);
        return new Reading(latitude, longitude, (exists ? 2 : 0) + (isAlike ? 1 : 0));
    }

    [GeneratedRegex(@"[()\[\]{}<>]")]
    private static partial Regex Bracket();

    [GeneratedRegex(@"[\t\r\n]+")]
    private static partial Regex CellEnd();

    [GeneratedRegex(@"""?(?<![a-z])(de )?(lat(itude?)?|y)(?![a-z])[."" ]*[:=]?")]
    private static partial Regex LatitudeLabel();

    [GeneratedRegex(@"""?(?<![a-z])(de )?(lon(g|gitude?)?|lng|x)(?![a-z])[."" ]*[:=]?")]
    private static partial Regex LongitudeLabel();

    [GeneratedRegex(@"^[-\u2212+0-9., ]*$")]
    private static partial Regex BareNumbers();

    // In 20.5N100.4W nothing stands between the halves.
    [GeneratedRegex("[ ,/]|(?<=[nsewo])(?=[0-9])|(?<=[0-9])(?=[ewo][0-9])")]
    private static partial Regex Cut();

    [GeneratedRegex("[0-9]+([.,][0-9]+)?")]
    private static partial Regex Number();

    private sealed record Reading(double Latitude, double Longitude, int Rank);
}
