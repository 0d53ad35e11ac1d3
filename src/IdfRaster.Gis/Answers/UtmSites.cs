using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Sites;
using IdfRaster.Grids;
using IdfRaster.Places;
using IdfRaster.Text;

namespace IdfRaster.Gis.Answers;

/// <summary>Settles where UTM coordinates lie. The data may decide the hemisphere, but only the user decides the zone.</summary>
internal static class UtmSites
{
    private const int Zones = 60;
    private const double ZoneDegrees = 6;
    private const double NearKilometres = 50;

    /// <summary>The bands of 8° of latitude, from 80° S. The last has 12°.</summary>
    private const string Bands = "cdefghjklmnpqrstuvwx";

    /// <summary>People keep a band's letter a little way past its edge.</summary>
    private const double BandMargin = 0.5;

    /// <exception cref="InputException">They are not UTM, or may be any of several places.</exception>
    public static Site Settle(string text, MetresText metres, PlaceFilter withData, WarningLog warnings)
    {
        var all = Readings(metres).ToList();
        if (all.Count == 0)
        {
            throw new InputException(SiteMessages.NotUtm(text));
        }

        var fitting = all.FindAll(reading => Fits(reading, metres.Side));
        if (fitting is [var stated])
        {
            return stated.Site;
        }

        var doubtful = fitting.Count > 0 ? fitting : all;
        var reached = withData([.. doubtful.Select(reading => reading.Position)]).ToHashSet();
        var inData = doubtful.FindAll(reading => reached.Contains(reading.Position));
        if (metres.Zone is null)
        {
            // Inputs that are all numbers hold everywhere, and so favour no zone.
            throw inData.Count is > 0 and < Zones
                ? Ask(SiteMessages.WhichZone(text), inData)
                : new InputException(SiteMessages.NeedsZone(text));
        }

        if (fitting.Count > 0 && inData is [var only])
        {
            warnings.Add("utm-hemisphere", SiteMessages.HemisphereFromData(text, only.ZoneName));
            return only.Site;
        }

        var question = fitting.Count > 0 ? SiteMessages.WhichHemisphere(text) : SiteMessages.OutsideBand(text);
        throw Ask(question, inData.Count > 0 ? inData : doubtful);
    }

    /// <summary>In both hemispheres, and in every zone if none is given. Zones differ only by a turn about the axis.</summary>
    private static IEnumerable<Reading> Readings(MetresText metres)
    {
        var (east, north) = IsEasting(metres.X) ? (metres.X, metres.Y) : (metres.Y, metres.X);
        if (!IsEasting(east) || north > 10_000_000)
        {
            return [];
        }

        return from isSouth in (bool[])[false, true]
               let inZone31 = AssumedProjection.Locate(Crs.Parse(isSouth ? "EPSG:32731" : "EPSG:32631", Setting.At), east, north)
               where inZone31 is { Latitude: >= -80 and <= 84 }
               from zone in Enumerable.Range(1, Zones)
               where zone == (metres.Zone ?? zone)
               let longitude = Math.IEEERemainder(inZone31.Value.Longitude + (ZoneDegrees * (zone - 31)), 360)
               select new Reading(zone, isSouth, east, north, new Position(inZone31.Value.Latitude, longitude));
    }

    private static bool IsEasting(double metres) => metres is >= 100_000 and < 1_000_000;

    /// <summary>N is the hemisphere, in which its band lies too. S is the south, or the band from 32° to 40° N.</summary>
    private static bool Fits(Reading reading, string side) => side switch
    {
        "" => true,
        "n" or "norte" or "north" => !reading.IsSouth,
        "sur" or "south" => reading.IsSouth,
        _ => IsInBand(reading.Position.Latitude, side[0]) || (side == "s" && reading.IsSouth),
    };

    private static bool IsInBand(double latitude, char band)
    {
        double south = -80 + (8 * Bands.IndexOf(band, StringComparison.Ordinal));
        return latitude >= south - BandMargin && latitude <= south + (band == 'x' ? 12 : 8) + BandMargin;
    }

    private static InputException Ask(Message question, List<Reading> readings) => new PlaceQuestion(
        question, readings.ConvertAll(one => new PlaceOffer(one.Typed, one.Typed, one.Position, Near(one.Position)))).Refusal();

    /// <summary>The largest town around a place, by which people know it better than by its degrees.</summary>
    private static Message? Near(Position place)
    {
        var point = EarthPoint.Of(place);
        var town = Gazetteer.All.FirstOrDefault(town => EarthPoint.Of(town.Position).DistanceTo(point) < NearKilometres);
        return town is null ? null : SiteMessages.NearTown(town.FullName);
    }

    private sealed record Reading(int Zone, bool IsSouth, double East, double North, Position Position)
    {
        /// <summary>The south goes by its band's letter, which reads back with no doubt, as S would not.</summary>
        public string ZoneName => $"{Zone}{(IsSouth ? SouthernBand : 'N')}";

        public string Typed => $"{ZoneName} {NumberText.Format(East)} {NumberText.Format(North)}";

        private char SouthernBand => char.ToUpperInvariant(Bands[Math.Clamp((int)((Position.Latitude + 80) / 8), 0, 9)]);

        public Site Site => new(null, Position)
        {
            Place = $"UTM {Typed}",
            Origin = SiteMessages.Projected(
                $"X = {NumberText.Format(East)}, Y = {NumberText.Format(North)}", $"UTM {ZoneName} (WGS 84)", Position),
        };
    }
}
