using System.Text.RegularExpressions;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>Reads lines such as <c>LATITUD : 20.676 °</c> from above a table. Their accents may be damaged.</summary>
internal sealed partial class TitleFacts(IReadOnlyList<string> lines)
{
    private static readonly Role[] OfGauge = [Role.Key, Role.Name, Role.Latitude, Role.Longitude, Role.Elevation];

    private readonly List<(string Label, string Value)> facts = [.. lines.SelectMany(In).Where(fact => fact.Value.Length > 0)];

    /// <summary>Null where the lines give none that can be read.</summary>
    public Position? Position => Best(Role.Latitude) is { } latitude && Best(Role.Longitude) is { } longitude
        ? PositionOf(latitude, longitude, out _)
        : null;

    /// <summary>The one code that follows the word for a gauge in a sentence: "Lluvia en la estación 14001 (Tala)".</summary>
    public string? CodeInSentence => lines.SelectMany(line => NamedCode().Matches(line))
        .Select(named => named.Groups["code"].Value).Where(code => Years.Parse(code) is null).Distinct().ToList() is [var only]
        ? only
        : null;

    /// <summary>Whether a line names or places a gauge.</summary>
    public static bool Describes(string line) => In(line).Any(fact => OfGauge.Any(role => Rank(fact.Label, role) is not null));

    /// <summary>A position from text, or why it is none. A label may give the hemisphere, and 0, 0 is no position.</summary>
    public static Position? PositionOf(
        (string Label, string Value) latitude, (string Label, string Value) longitude, out Message? problem)
    {
        if (Degrees.Latitude(Mend(latitude.Value), latitude.Label) is not (>= -90 and <= 90 and double north)
            || Degrees.Longitude(Mend(longitude.Value), longitude.Label) is not (>= -180 and <= 360 and double east))
        {
            problem = TableMessages.NotAPosition(latitude.Value, longitude.Value);
            return null;
        }

        problem = Degrees.LookLikeRadians(north, east) ? ReadingMessages.LooksLikeRadians(north, east) : null;
        return problem is not null || (north, east) == (0, 0) ? null : new Position(north, east);
    }

    /// <summary>The fact whose label fits a role best.</summary>
    public (string Label, string Value)? Best(Role role) =>
        facts.Where(fact => Rank(fact.Label, role) is not null).OrderBy(fact => Rank(fact.Label, role)).ToList()
            is [var best, ..] ? best : null;

    private static string Mend(string angle) => DamagedDegreeSign().Replace(angle, "");

    private static int? Rank(string label, Role role) =>
        role.Rank(Words.Of(DamagedStation().Replace(Words.OutsideBrackets(label), "estacion")));

    private static IEnumerable<(string Label, string Value)> In(string line)
    {
        if (PowerLocation().Match(line) is { Success: true } place)
        {
            return [("lat", place.Groups["lat"].Value), ("lon", place.Groups["lon"].Value)];
        }

        if (RuoaLocation().Match(line) is { Success: true } site)
        {
            return [("lat", site.Groups["lat"].Value), ("lon", site.Groups["lon"].Value), ("alt", site.Groups["alt"].Value)];
        }

        if (CampbellStation().Match(line) is { Success: true } logger)
        {
            return [("station", logger.Groups["name"].Value)];
        }

        var fact = Labelled().Match(line) is { Success: true } labelled ? labelled : BeforeFigure().Match(line);
        return fact.Success
            ? [(fact.Groups["label"].Value, fact.Groups["value"].Value.Trim(' ', '\t', '\r', ',', ';', '"'))]
            : [];
    }

    [GeneratedRegex(@"^[\s""#]*(?<label>[^:,;]{2,40}?)\s*:[\s,;]*(?<value>.*)")]
    private static partial Regex Labelled();

    /// <summary>Without a colon, a fact is a label and one figure, as two cells or as words.</summary>
    [GeneratedRegex(@"^[\s""#]*(?<label>[^0-9,;|\t]{2,40}?)[\s,;|]+(?<value>-?[0-9]+([.,][0-9]+)?( ?(°|m|msnm))?)\s*$")]
    private static partial Regex BeforeFigure();

    [GeneratedRegex(
        @"\b(estaci[oó]n|esta[cç][aã]o|station|posto|clave)( (climatol[oó]gica|pluviom[eé]trica|n[o°º]\.?|n[uú]m\.?))*"
        + @"[ ,;|\t]+(?<code>[a-z]*[0-9]{3,}[a-z]?)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NamedCode();

    /// <summary>The line with which NASA POWER places its series.</summary>
    [GeneratedRegex(@"^Location: +[Ll]atitude +(?<lat>-?[\d.]+) +[Ll]ongitude +(?<lon>-?[\d.]+)")]
    private static partial Regex PowerLocation();

    /// <summary>The line with which UNAM's RUOA places an observatory.</summary>
    [GeneratedRegex(@"^Lat +(?<lat>[\d.]+ ?[NS]), ?Lon +(?<lon>[\d.]+ ?[EW]), ?Alt +(?<alt>\d+)")]
    private static partial Regex RuoaLocation();

    /// <summary>The first line of Campbell Scientific's TOA5 files. A logger that was given no name has its model's.</summary>
    [GeneratedRegex(@"^TOA5,(?!CR\d)(?<name>[^,]+),")]
    private static partial Regex CampbellStation();

    [GeneratedRegex(@"estaci\S{1,4}n\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DamagedStation();

    [GeneratedRegex(@"(?<=\d)\s*[?\u0080-\uFFFF]+$")]
    private static partial Regex DamagedDegreeSign();
}
