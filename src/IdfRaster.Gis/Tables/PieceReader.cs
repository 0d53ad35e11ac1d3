namespace IdfRaster.Gis.Tables;

/// <summary>Reads text that comes in pieces, as if they were joined.</summary>
internal sealed class PieceReader(IEnumerable<string> text) : TextReader
{
    private readonly IEnumerator<string> pieces = text.GetEnumerator();
    private ReadOnlyMemory<char> unread;

    public override int Peek() => HasMore() ? unread.Span[0] : -1;

    public override int Read()
    {
        Span<char> next = stackalloc char[1];
        return Read(next) > 0 ? next[0] : -1;
    }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        int count = HasMore() ? Math.Min(buffer.Length, unread.Length) : 0;
        unread.Span[..count].CopyTo(buffer);
        unread = unread[count..];
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        pieces.Dispose();
        base.Dispose(disposing);
    }

    private bool HasMore()
    {
        while (unread.IsEmpty && pieces.MoveNext())
        {
            unread = pieces.Current.AsMemory();
        }

        return !unread.IsEmpty;
    }
}
