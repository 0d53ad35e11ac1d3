using System.Runtime.CompilerServices;
using IdfRaster.Grids;

namespace IdfRaster.Surfaces;

/// <summary>Finds the nearest of some places: a k-d tree, kept as an ordering of them. Threads can share it.</summary>
internal sealed class PlaceIndex
{
    private const int LeafSize = 8;

    private readonly (EarthPoint Place, int Number)[] entries;

    /// <summary>For the middle entry of each branch, the axis that parts its halves.</summary>
    private readonly byte[] axes;

    public PlaceIndex(IEnumerable<EarthPoint> places)
    {
        entries = [.. places.Select((place, number) => (place, number))];
        axes = new byte[entries.Length];
        Arrange(0, entries.Length);
    }

    public int Count => entries.Length;

    /// <summary>Fills the span with the nearest places, nearest first. It may be no longer than <see cref="Count"/>.</summary>
    public void FindNearest(EarthPoint target, Span<Neighbour> nearest)
    {
        nearest.Fill(new Neighbour(-1, double.PositiveInfinity));
        Search(0, entries.Length, target, nearest);
    }

    /// <summary>So many of the nearest places, or all if there are fewer.</summary>
    public Neighbour[] Nearest(EarthPoint target, int count)
    {
        var nearest = new Neighbour[Math.Min(count, Count)];
        FindNearest(target, nearest);
        return nearest;
    }

    /// <summary>Parts the places into groups of near ones, none larger than a size.</summary>
    public IEnumerable<int[]> Groups(int size) => Groups(0, Count, size);

    private IEnumerable<int[]> Groups(int start, int end, int size) => end - start <= size
        ? [Array.ConvertAll(entries[start..end], entry => entry.Number)]
        : Groups(start, (start + end) / 2, size).Concat(Groups((start + end) / 2, end, size));

    private void Arrange(int start, int end)
    {
        if (end - start <= LeafSize)
        {
            return;
        }

        var branch = entries[start..end];
        int axis = Enumerable.Range(0, 3)
            .MaxBy(along => branch.Max(entry => entry.Place[along]) - branch.Min(entry => entry.Place[along]));
        branch.OrderBy(entry => entry.Place[axis]).ToArray().CopyTo(entries, start);
        int middle = (start + end) / 2;
        axes[middle] = (byte)axis;
        Arrange(start, middle);
        Arrange(middle + 1, end);
    }

    private void Search(int start, int end, in EarthPoint target, Span<Neighbour> nearest)
    {
        while (end - start > LeafSize)
        {
            int middle = (start + end) / 2;
            double past = target[axes[middle]] - entries[middle].Place[axes[middle]];
            Search(past < 0 ? start : middle + 1, past < 0 ? middle : end, target, nearest);
            if (past * past >= nearest[^1].SquaredDistance)
            {
                return;
            }

            Offer(middle, target, nearest);
            (start, end) = past < 0 ? (middle + 1, end) : (start, middle);
        }

        for (int entry = start; entry < end; entry++)
        {
            Offer(entry, target, nearest);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int entry, in EarthPoint target, Span<Neighbour> nearest)
    {
        double squared = entries[entry].Place.SquaredDistanceTo(target);
        if (squared < nearest[^1].SquaredDistance)
        {
            int slot = nearest.Length - 1;
            for (; slot > 0 && nearest[slot - 1].SquaredDistance > squared; slot--)
            {
                nearest[slot] = nearest[slot - 1];
            }

            nearest[slot] = new Neighbour(entries[entry].Number, squared);
        }
    }

    /// <summary>A place's number in the list that was indexed, and the square of its distance in km.</summary>
    internal readonly record struct Neighbour(int Number, double SquaredDistance)
    {
        public double Distance => Math.Sqrt(SquaredDistance);
    }
}
