using IdfRaster.Studies.Atlas;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>Marks and names cities, spread over the map. One that has no room for its name is left out.</summary>
internal static class CityMarks
{
    private const float Radius = 1.7f;
    private const float CapitalRadius = 2.5f;

    /// <summary>The least distance between two cities, in points. It keeps suburbs from crowding out the rest.</summary>
    private const float Spacing = 34;

    /// <summary>A map has at most one city for so many square points that are shown, but may always have a few.</summary>
    private const float RoomEach = 3200;
    private const int Few = 8;

    /// <summary>In points, between the samples that measure what is shown.</summary>
    private const int SampleStep = 10;

    private static readonly Lettering Town = new(6.4f, Inks.Text, IsBold: true);
    private static readonly Lettering Capital = Town with { Size = 7.4f };

    /// <summary>Draws the first cities that fit, of those at points that a test accepts, and returns them.</summary>
    public static List<City> Draw(
        SKCanvas canvas, MapView view, IEnumerable<City> cities, LabelSpace space, Func<SKPoint, bool> isShown)
    {
        int most = Math.Max(Few, (int)(ShownArea(view.Frame, isShown) / RoomEach));
        var drawn = new List<(City City, SKPoint Point)>();
        foreach (var city in cities.TakeWhile(city => drawn.Count < most || city.IsCapital))
        {
            var point = view.FromDegrees(city.Position);
            bool isCrowded = !city.IsCapital && drawn.Exists(other => SKPoint.Distance(other.Point, point) < Spacing);
            if (!isCrowded && view.Frame.Contains(point) && isShown(point) && TryDraw(canvas, city, point, space))
            {
                drawn.Add((city, point));
            }
        }

        return drawn.ConvertAll(entry => entry.City);
    }

    /// <summary>The symbols that these cities have.</summary>
    public static IEnumerable<KeyEntry> Key(IEnumerable<City> drawn, Language language) =>
        drawn.Select(city => city.IsCapital).Distinct().OrderDescending().Select(isCapital => new KeyEntry(
            (isCapital ? SheetMessages.Capital : SheetMessages.Town).In(language),
            (canvas, point) => DrawDot(canvas, point, isCapital)));

    private static float ShownArea(SKRect frame, Func<SKPoint, bool> isShown)
    {
        var samples =
            from column in Enumerable.Range(0, (int)frame.Width / SampleStep)
            from row in Enumerable.Range(0, (int)frame.Height / SampleStep)
            select frame.Location + new SKPoint(column * SampleStep, row * SampleStep);
        return samples.Count(isShown) * SampleStep * SampleStep;
    }

    private static bool TryDraw(SKCanvas canvas, City city, SKPoint point, LabelSpace space)
    {
        var lettering = city.IsCapital ? Capital : Town;
        float radius = city.IsCapital ? CapitalRadius : Radius;
        var dot = LabelSpace.Around(point, 2 * radius, 2 * radius);
        var size = new SKSize(lettering.Width(city.Name), 1.2f * lettering.Size);
        if (!space.IsFree(dot) || space.TakeBeside(point, radius, size) is not { } centre)
        {
            return false;
        }

        space.Take(dot);
        lettering.DrawWithHalo(canvas, city.Name, centre);
        DrawDot(canvas, point, city.IsCapital);
        return true;
    }

    private static void DrawDot(SKCanvas canvas, SKPoint point, bool isCapital)
    {
        using var white = Inks.Fill(SKColors.White);
        using var dark = Inks.Fill(Inks.Text);
        using var ring = Inks.Stroke(Inks.Text, 0.6f);
        float radius = isCapital ? CapitalRadius : Radius;
        canvas.DrawCircle(point, radius, white);
        canvas.DrawCircle(point, radius, ring);
        if (isCapital)
        {
            canvas.DrawCircle(point, 1.3f, dark);
        }
    }
}
