using System.Globalization;
using System.Text.RegularExpressions;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Grids;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Packages;

/// <summary>What all layers of a package share. Nothing in it comes from the clock or the machine.</summary>
internal sealed partial class Publication(AtlasPlan plan)
{
    private readonly string mapsDigest = Checksum.OfTexts([plan.Maps.Manifest.ToJson().ToJsonString()]).ToUpperInvariant();

    public string Title => plan.Title;

    public Credits Credits => plan.Credits;

    public Language Language => plan.Language;

    public string? Agency => plan.Imprint.Agency;

    /// <summary>As the user typed it.</summary>
    public string? Date => plan.Imprint.Date;

    /// <summary>The agency and the date on one line. It is empty if neither was given.</summary>
    public string Imprint => string.Join(" · ", new[] { Agency, Date }.OfType<string>());

    public Crs Crs => plan.Maps.Crs;

    public Grid Grid => plan.Maps.Grid;

    public string CellSize => Globe.CellSize(Grid, Crs).In(Language);

    /// <summary>
    /// As much of a typed date as is certain, in ISO 8601: its day, its month or its year. Null if none of it is.
    /// </summary>
    public static string? IsoDate(string? typed)
    {
        string text = typed?.Trim() ?? "";
        if (Year().Matches(text) is not [var year])
        {
            return null;
        }

        if (WrittenDate.Parse(text) is { } written)
        {
            DateOnly?[] readings = written.EitherOrder ? [written.Date, written.Swapped.Date] : [written.Date];
            return readings.OfType<DateOnly>().Distinct().ToList() is [var day]
                ? day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
                : year.Value;
        }

        return WrittenMonth.Parse(text)?.ToString("yyyy-MM", CultureInfo.InvariantCulture) ?? year.Value;
    }

    /// <summary>A UUID of version 8, which is the same for the same layer of the same maps and imprint.</summary>
    public string IdentifierOf(string layer)
    {
        string[] parts = [mapsDigest, Title, Agency ?? "", Date ?? "", Language.Code, layer];
        byte[] bytes = Convert.FromHexString(Checksum.OfTexts(parts))[..16];
        bytes[6] = (byte)(0x80 | (bytes[6] & 0x0F));
        bytes[8] = (byte)(0x80 | (bytes[8] & 0x3F));
        return new Guid(bytes, bigEndian: true).ToString();
    }

    [GeneratedRegex("(?<![0-9])(19|20)[0-9]{2}(?![0-9])")]
    private static partial Regex Year();
}
