using System.Text.RegularExpressions;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Places;
using IdfRaster.Text;

namespace IdfRaster.Gis.Answers;

/// <summary>Keeps those of some places for which there can be an answer.</summary>
internal delegate IEnumerable<Position> PlaceFilter(IReadOnlyList<Position> places);

/// <summary>Reads the place that a user asks about: degrees, projected coordinates, or the name of a Mexican locality.</summary>
internal static partial class SiteFinder
{
    private const double MostDegrees = 360;

    /// <summary>The place that some choices name, if any. Where a name or projected coordinates led is told at once.</summary>
    public static Site? Of(Choices choices, JobContext context)
    {
        var site = Of(choices, WithRain(RainfallInputs.Of(choices)), context.Warnings);
        if (site?.Origin is { } origin)
        {
            context.Note(origin);
        }

        return site;
    }

    /// <summary>Null when no place is given. A front end shows the site's <see cref="Site.Origin"/>, if it has one.</summary>
    /// <param name="choices">They may have <c>Setting.At</c> and its CRS.</param>
    /// <param name="withData">Asked only about UTM coordinates that may be several places.</param>
    /// <param name="warnings">Hears of whatever else the text might mean.</param>
    public static Site? Of(Choices choices, PlaceFilter withData, WarningLog warnings)
    {
        string? text = choices.Get(Setting.At);
        if (choices.Get(Setting.AtCrs) is { } crs)
        {
            return Projected(text ?? "", Crs.Parse(crs, Setting.AtCrs));
        }

        if (text is null)
        {
            return null;
        }

        var (site, namesakes) = Read(text, withData, warnings);
        namesakes?.Warn(warnings);
        return site;
    }

    /// <summary>The place that a text means, and any other localities of its name.</summary>
    /// <exception cref="InputException">It means none, or several, which its question then offers.</exception>
    public static (Site Site, PlaceQuestion? Namesakes) Read(string text, PlaceFilter withData, WarningLog warnings)
    {
        if (EpsgCode().Match(text) is { Success: true } code)
        {
            var crs = Crs.Parse("EPSG:" + code.Groups["number"].Value, Setting.At);
            return (Projected(text.Remove(code.Index, code.Length), crs), null);
        }

        if (MetresText.Read(text) is { } metres)
        {
            return (UtmSites.Settle(text.Trim(), metres, withData, warnings), null);
        }

        if (!IsName(text))
        {
            return (PositionText.Read(text) ?? throw new InputException(SiteMessages.NotAPosition(text)), null);
        }

        var (locality, namesakes) = LocalityChoice.Of(text.Trim());
        return (Of(locality), namesakes);
    }

    public static Site Of(Locality locality) => new(null, locality.Position)
    {
        Place = locality.FullName,
        Origin = Message.Join(SiteMessages.Centre(locality.FullName, locality.Position), Gazetteer.Credit),
    };

    /// <summary>Keeps the places where some inputs have rain. They are opened only if it is asked.</summary>
    public static PlaceFilter WithRain(RainfallInputs inputs) => places =>
    {
        try
        {
            using var source = RainSource.Open(inputs, JobContext.Quiet(), () => null);
            var results = source.Sample([.. places.Select(place => (Site)place)], source.Axes(), CancellationToken.None);
            return [.. results.Select(result => result.Site.Position!.Value)];
        }
        catch (InputException)
        {
            // None has rain, or the inputs are at fault, which the job will say once it has its place.
            return [];
        }
    };

    /// <summary>Some names hold digits, as "10 de Abril" does, and some coordinates words, as "19.4 norte".</summary>
    public static bool IsName(string text) => text.Any(char.IsAsciiDigit)
        ? WordOfNoPosition().IsMatch(Names.Fold(text)) && !FigureOfAPosition().IsMatch(text)
        : text.Any(char.IsLetter);

    private static Site Projected(string text, Crs crs)
    {
        var (x, y) = Numbers(text) ?? throw new InputException(SiteMessages.CrsNeedsCoordinates);
        if (crs.IsGeographic || Math.Max(Math.Abs(x), Math.Abs(y)) <= MostDegrees)
        {
            throw new InputException(SiteMessages.DegreesNeedNoCrs);
        }

        string pair = $"X = {NumberText.Format(x)}, Y = {NumberText.Format(y)}";
        var position = AssumedProjection.Locate(crs, x, y)
            ?? throw new InputException(SiteMessages.OutsideCrs(pair, crs.ToString()));
        return new Site(null, position)
        {
            Place = $"{pair}, {crs.Code ?? crs.Name}",
            Origin = SiteMessages.Projected(pair, crs.ToString(), position),
        };
    }

    /// <summary>Outside UTM, coordinates may be small or negative.</summary>
    private static (double X, double Y)? Numbers(string text)
    {
        if (MetresText.Read(text) is { Zone: null } metres)
        {
            return (metres.X, metres.Y);
        }

        string plain = PositionText.Plain(text).Trim(' ', ',', ';');
        string[] separators = [";", ", ", ",", " "];
        return separators.Select(separator => plain.Split(separator)).FirstOrDefault(parts => parts.Length == 2) is [var a, var b]
            && NumberText.TryParse(a, out double x)
            && NumberText.TryParse(b, out double y)
                ? (x, y)
                : null;
    }

    [GeneratedRegex("epsg[: ]*(?<number>[0-9]{4,5})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex EpsgCode();

    [GeneratedRegex(
        "(?<![a-z])(?!(norte|sur|este|oeste|north|south|east|west|lat|lon|long|lng|latitude?|longitude?)(?![a-z]))[a-z]{3}")]
    private static partial Regex WordOfNoPosition();

    [GeneratedRegex(@"[0-9]([.°][0-9]|[0-9]{5})")]
    private static partial Regex FigureOfAPosition();
}
