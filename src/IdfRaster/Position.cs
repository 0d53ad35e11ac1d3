using IdfRaster.Text;

namespace IdfRaster;

/// <summary>A place on the Earth, in WGS 84 degrees.</summary>
public readonly record struct Position
{
    /// <summary>The place at this latitude (north is positive) and longitude (east is positive).</summary>
    /// <exception cref="InputException">No such place exists.</exception>
    public Position(double latitude, double longitude)
    {
        if (!(Math.Abs(latitude) <= 90) || !(longitude is >= -180 and <= 360))
        {
            bool swapped = Math.Abs(longitude) <= 90 && Math.Abs(latitude) <= 180;
            var remedy = swapped ? ValueMessages.LooksSwapped : ValueMessages.GiveDegrees;
            throw new InputException(ValueMessages.NotAPlace(latitude, longitude, remedy));
        }

        Latitude = latitude;
        Longitude = longitude > 180 ? longitude - 360 : longitude;
    }

    /// <summary>Degrees north of the equator.</summary>
    public double Latitude { get; }

    /// <summary>Degrees east of Greenwich, from -180 to 180.</summary>
    public double Longitude { get; }

    /// <summary>As one word of a command line.</summary>
    internal string Compact => ToString().Replace(" ", "", StringComparison.Ordinal);

    /// <inheritdoc/>
    public override string ToString() => $"{NumberText.Format(Latitude, 6)}, {NumberText.Format(Longitude, 6)}";
}
