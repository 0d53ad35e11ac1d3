using SkiaSharp;

namespace IdfRaster.Studies.Books;

/// <summary>A line or a row that is never split between pages. It draws itself under the top edge that it is given.</summary>
internal sealed record Block(float Height, Action<SKCanvas, float> Draw)
{
    /// <summary>Whether it must not end a page, as a heading must not.</summary>
    public bool KeepsWithNext { get; init; }

    public static Block Gap(float height) => new(height, (_, _) => { });

    /// <summary>Sets blocks one under another, on as many pages as they need.</summary>
    public static List<Page> Flow(string title, string subtitle, IReadOnlyList<Block> blocks, SKRect room)
    {
        List<List<(Block Block, float Top)>> pages = [[]];
        float top = room.Top;
        foreach (var (index, block) in blocks.Index())
        {
            int kept = blocks.Skip(index).TakeWhile(next => next.KeepsWithNext).Count();
            float needed = blocks.Skip(index).Take(kept + 1).Sum(next => next.Height);
            if (top > room.Top && top + (needed <= room.Height ? needed : block.Height) > room.Bottom)
            {
                pages.Add([]);
                top = room.Top;
            }

            pages[^1].Add((block, top));
            top += block.Height;
        }

        return pages.ConvertAll(
            placed => new Page(title, subtitle, canvas => placed.ForEach(entry => entry.Block.Draw(canvas, entry.Top))));
    }
}
