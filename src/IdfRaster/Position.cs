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
            throw new InputException(
                $"Latitude {NumberText.Format(latitude)}, longitude {NumberText.Format(longitude)} is not a place. "
                + (swapped
                    ? "Latitude and longitude look swapped: give the latitude first."
                    : "Give degrees: a latitude from -90 to 90, then a longitude from -180 to 180."));
        }

        Latitude = latitude;
        Longitude = longitude > 180 ? longitude - 360 : longitude;
    }

    /// <summary>Degrees north of the equator.</summary>
    public double Latitude { get; }

    /// <summary>Degrees east of Greenwich, from -180 to 180.</summary>
    public double Longitude { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{NumberText.Format(Latitude, 6)}, {NumberText.Format(Longitude, 6)}";
}
