using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>The room on a map for labels. Whichever asks first has it, so no two collide.</summary>
internal sealed class LabelSpace(SKRect frame)
{
    private readonly List<SKRect> taken = [];

    public IReadOnlyList<SKRect> Taken => taken;

    public bool IsFree(SKRect box) => frame.Contains(box) && !taken.Exists(box.IntersectsWith);

    public void Take(SKRect box) => taken.Add(box);

    public bool TryTake(SKRect box)
    {
        if (!IsFree(box))
        {
            return false;
        }

        Take(box);
        return true;
    }

    /// <summary>Takes room for a label beside a symbol, on the first side that has it. Returns the label's centre.</summary>
    public SKPoint? TakeBeside(SKPoint symbol, float radius, SKSize label)
    {
        float across = radius + 2 + (label.Width / 2);
        float down = radius + 1 + (label.Height / 2);
        SKPoint[] offsets =
        [
            new(across, 0), new(-across, 0), new(0, -down), new(0, down),
            new(across - radius, -down), new(across - radius, down), new(radius - across, -down), new(radius - across, down),
        ];
        foreach (var offset in offsets)
        {
            if (TryTake(Around(symbol + offset, label.Width + 2, label.Height)))
            {
                return symbol + offset;
            }
        }

        return null;
    }

    /// <summary>The same room, for labels that one sheet alone has.</summary>
    public LabelSpace Copy()
    {
        var copy = new LabelSpace(frame);
        copy.taken.AddRange(taken);
        return copy;
    }

    public static SKRect Around(SKPoint centre, float width, float height) =>
        SKRect.Create(centre.X - (width / 2), centre.Y - (height / 2), width, height);
}
