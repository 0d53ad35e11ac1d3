using IdfRaster.Grids;
using IdfRaster.Rain;

namespace IdfRaster.Surfaces;

/// <summary>Finds the places that are far from every gauge, or from every point of some isohyets.</summary>
internal static class Remoteness
{
    /// <summary>Adds <see cref="Quality.FarFromGauges"/> to the flags of the places that are far from the data.</summary>
    /// <remarks>
    /// A step changes the distance to the nearest of them by no more than its own length. So one search settles all the places
    /// that follow it, until one is far enough away to be on the other side of the limit.
    /// </remarks>
    public static void Flag(PlaceIndex index, ReadOnlySpan<EarthPoint> places, Span<Quality> flags)
    {
        Span<PlaceIndex.Neighbour> nearest = stackalloc PlaceIndex.Neighbour[1];
        EarthPoint searched = default;
        double margin = 0;
        for (int place = 0; place < places.Length; place++)
        {
            if (double.IsNaN(places[place].X))
            {
                continue;
            }

            if (places[place].SquaredDistanceTo(searched) >= margin * margin)
            {
                searched = places[place];
                index.FindNearest(searched, nearest);
                margin = nearest[0].Distance - SupportLimits.FarKilometres;
            }

            if (margin > 0)
            {
                flags[place] |= Quality.FarFromGauges;
            }
        }
    }
}
