namespace IdfRaster.Surfaces;

/// <summary>
/// A flat map in km around some data: the stereographic projection at their centre. It keeps shapes, has no break at
/// the 180th meridian, and stretches lengths by under 2 % at 1,600 km.
/// </summary>
internal sealed class LocalPlane
{
    private const double Radius = Place.EarthRadius;

    private readonly Place up;
    private readonly Place east;
    private readonly Place north;

    public LocalPlane(IEnumerable<Place> data)
    {
        var sum = data.Aggregate((all, one) => new Place(all.X + one.X, all.Y + one.Y, all.Z + one.Z));
        up = Place.Of(sum.Latitude, sum.Longitude);
        east = Place.Of(0, sum.Longitude + 90);
        north = Place.Of(sum.Latitude + 90, sum.Longitude);
    }

    public Place Centre => up;

    public (double X, double Y) ToPlane(Place place)
    {
        double scale = 2 * Radius / ((Radius * Radius) + place.Dot(up));
        return (scale * place.Dot(east), scale * place.Dot(north));
    }

    public Place ToPlace(double x, double y)
    {
        double tangentSquared = ((x * x) + (y * y)) / (4 * Radius * Radius);
        double along = 1 / (Radius * (1 + tangentSquared));
        double height = (1 - tangentSquared) / (1 + tangentSquared);
        double On(int axis) => (height * up[axis]) + (along * ((x * east[axis]) + (y * north[axis])));
        return new Place(On(0), On(1), On(2));
    }
}
