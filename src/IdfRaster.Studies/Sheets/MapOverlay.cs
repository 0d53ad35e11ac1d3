using IdfRaster.Places;
using IdfRaster.Studies.Atlas;
using IdfRaster.Text;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>What lies over a map's colours: neighbours, graticule, hatching, outlines, marks, names and scale.</summary>
internal sealed class MapOverlay : IDisposable
{
    /// <summary>In points. A port may lie this far off a generalised coast.</summary>
    private const float Offshore = 1.5f;

    private static readonly Lettering Small = new(5.2f, Inks.Muted);

    private readonly AtlasPlan plan;
    private readonly MapView view;
    private readonly List<KeyEntry> key = [];

    public MapOverlay(AtlasPlan plan, MapBase map, GaugeStyle gaugeStyle)
    {
        this.plan = plan;
        view = map.View;
        Space = new LabelSpace(view.Frame);
        Picture = Inks.Record(map.Layout.Size, canvas => Draw(canvas, map, gaugeStyle));
    }

    public SKPicture Picture { get; }

    /// <summary>The room that its labels leave.</summary>
    public LabelSpace Space { get; }

    /// <summary>The symbols that it has, but for gauges by years.</summary>
    public IReadOnlyList<KeyEntry> Key => key;

    /// <summary>Whose towns and states it shows, if not the user's.</summary>
    public Message? Credit { get; private set; }

    public void Dispose() => Picture.Dispose();

    private void Draw(SKCanvas canvas, MapBase map, GaugeStyle gaugeStyle)
    {
        map.Neighbours.Draw(canvas);
        new Graticule(view, plan.Language).Draw(canvas);
        canvas.Save();
        canvas.ClipRect(view.Frame);

        // The gauges' own sheet shows that ground in colour.
        if (map.Hatching.Lines.Count > 0 && gaugeStyle != GaugeStyle.ByYears)
        {
            map.Hatching.Draw(canvas);
            key.Add(map.Hatching.Key);
        }

        map.Borders.Draw(canvas);
        foreach (var lines in map.Lines)
        {
            lines.Draw(canvas);
            key.Add(lines.Key);
        }

        if (gaugeStyle == GaugeStyle.ByYears)
        {
            map.Gauges.DrawByYears(canvas);
        }
        else if (gaugeStyle == GaugeStyle.Plain && map.Gauges.Count > 0)
        {
            map.Gauges.DrawPlain(canvas);
            key.Add(GaugeMarks.PlainKey(plan.Language));
        }

        canvas.Restore();
        if (map.Locator is { } locator)
        {
            locator.Draw(canvas, view);
            Space.Take(locator.Box);
        }

        var foot = view.Frame with { Top = view.Frame.Bottom - 9 };
        Space.Take(foot);
        DrawNames(canvas, map, withAreas: gaugeStyle != GaugeStyle.ByYears);
        Small.Draw(canvas, Credit?.In(plan.Language) ?? "", foot.Right - 4, foot.Bottom - 3.5f, SKTextAlign.Right);
        canvas.FrameBox(view.Frame, Inks.Text, 0.7f);
        map.Panel.DrawScale(canvas, view);
    }

    private void DrawNames(SKCanvas canvas, MapBase map, bool withAreas)
    {
        var cities = CityMarks.Draw(
            canvas, view, plan.Cities ?? City.Within(view.Degrees), Space, point => map.Image.IsNearColours(point, Offshore));
        key.InsertRange(0, CityMarks.Key(cities, plan.Language));
        bool showsStates = plan.Surroundings is { AreStates: true } && (map.Locator is not null || map.Neighbours.Names.Any());
        Credit = Message.JoinAny(
            plan.Cities is null && cities.Count > 0 ? Gazetteer.Credit : null, showsStates ? SheetMessages.StatesCredit : null);
        map.Neighbours.DrawNames(canvas, Space);
        foreach (var lines in map.Lines)
        {
            lines.DrawNames(canvas, Space);
        }

        // A lone area is named in the title, and a municipality often by its seat.
        if (withAreas && map.Borders is { Areas.Count: > 1, AreMany: false })
        {
            var unnamed = map.Borders.Areas.Where(shown => !cities.Exists(city => IsSeat(city, shown)));
            AreaNames.Draw(canvas, view, unnamed.Select(shown => (shown.Area.Name, shown.Shape)), Space);
        }
    }

    private static bool IsSeat(City city, ShownArea shown) => Names.Match(city.Name, shown.Area.Name);
}
