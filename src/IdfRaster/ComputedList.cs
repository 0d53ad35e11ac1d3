using System.Collections;

namespace IdfRaster;

/// <summary>
/// A list too long to hold, whose items are worked out each time that they are asked for. Only the first is kept, since it
/// is often asked what they all are like. Threads can share it, if they can share the function.
/// </summary>
internal sealed class ComputedList<T>(int count, Func<int, T> itemAt) : IReadOnlyList<T>
    where T : class?
{
    private T? first;

    public int Count => count;

    public T this[int index]
    {
        get
        {
            if (index < 0 || index >= count)
            {
                throw new ArgumentOutOfRangeException(nameof(index));
            }

            return index == 0 ? first ??= itemAt(0) : itemAt(index);
        }
    }

    public IEnumerator<T> GetEnumerator()
    {
        for (int index = 0; index < count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
