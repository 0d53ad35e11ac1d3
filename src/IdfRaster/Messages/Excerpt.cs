using System.Collections;

namespace IdfRaster.Messages;

/// <summary>The first items of a list that may be very long: all that a message shows of it, and how many there are.</summary>
internal sealed class Excerpt : IEnumerable<Message>
{
    private readonly List<Message> first = [];

    public Excerpt(IEnumerable<Message> items)
    {
        foreach (var item in items)
        {
            if (++Total <= Wording.MostListed)
            {
                first.Add(item);
            }
        }
    }

    /// <summary>The length of the whole list.</summary>
    public int Total { get; }

    public IEnumerator<Message> GetEnumerator() => first.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
