using System.Text.RegularExpressions;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Places;
using IdfRaster.Text;

namespace IdfRaster.Gis.Sites;

/// <summary>Reads the place that a user asks about: degrees, projected coordinates, or the name of a Mexican locality.</summary>
internal static partial class SiteFinder
{
    private const double MostDegrees = 360;

    /// <summary>Null when no place is given. A front end shows the site's <see cref="Site.Origin"/>, if it has one.</summary>
    /// <param name="text">What was typed for <c>Setting.At</c>.</param>
    /// <param name="crs">That of projected coordinates.</param>
    /// <param name="warnings">Hears of other places that the name might mean.</param>
    public static Site? Find(string? text, string? crs, WarningLog warnings)
    {
        if (crs is not null)
        {
            return Projected(text ?? throw new InputException(SiteMessages.CrsNeedsCoordinates), crs);
        }

        if (text is null)
        {
            return null;
        }

        if (IsName(text))
        {
            return Of(LocalityChoice.Of(text.Trim(), warnings));
        }

        if (Numbers(text) is var (x, y) && Math.Min(Math.Abs(x), Math.Abs(y)) > MostDegrees)
        {
            throw new InputException(SiteMessages.CoordinatesNeedCrs(text));
        }

        return new Site(null, Degrees.ParsePosition(text, Setting.At));
    }

    /// <summary>The place that some choices name, if any. Where a name or projected coordinates led is told at once.</summary>
    public static Site? Of(Choices choices, JobContext context)
    {
        var site = Find(choices.Get(Setting.At), choices.Get(Setting.AtCrs), context.Warnings);
        if (site?.Origin is { } origin)
        {
            context.Note(origin);
        }

        return site;
    }

    public static Site Of(Locality locality) => new(null, locality.Position)
    {
        Place = locality.FullName,
        Origin = Message.Join(SiteMessages.Centre(locality.FullName, locality.Position), Gazetteer.Credit),
    };

    /// <summary>Some names hold digits, as "10 de Abril" does, and some coordinates words, as "19.4 norte".</summary>
    public static bool IsName(string text) =>
        text.Any(char.IsAsciiDigit) ? WordThatIsNoSide().IsMatch(Names.Fold(text)) : text.Any(char.IsLetter);

    private static (double X, double Y)? Numbers(string text) =>
        Degrees.SplitPair(text) is [var first, var second]
        && NumberText.TryParse(first, out double x)
        && NumberText.TryParse(second, out double y)
            ? (x, y)
            : null;

    private static Site Projected(string text, string crsText)
    {
        var (x, y) = Numbers(text) ?? throw new InputException(SiteMessages.CrsNeedsCoordinates);
        var crs = Crs.Parse(crsText, Setting.AtCrs);
        if (crs.IsGeographic || Math.Max(Math.Abs(x), Math.Abs(y)) <= MostDegrees)
        {
            throw new InputException(SiteMessages.DegreesNeedNoCrs);
        }

        var position = AssumedProjection.Locate(crs, x, y)
            ?? throw new InputException(SiteMessages.OutsideCrs(text, crs.ToString()));
        string pair = $"X = {NumberText.Format(x)}, Y = {NumberText.Format(y)}";
        return new Site(null, position)
        {
            Place = $"{pair}, {crs.Code ?? crs.Name}",
            Origin = SiteMessages.Projected(pair, crs.ToString(), position),
        };
    }

    [GeneratedRegex("(?<![a-z])(?!(norte|sur|este|oeste|north|south|east|west)(?![a-z]))[a-z]{3}")]
    private static partial Regex WordThatIsNoSide();
}
