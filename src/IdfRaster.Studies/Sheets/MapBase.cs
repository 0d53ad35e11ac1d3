using IdfRaster.Grids;
using IdfRaster.Studies.Atlas;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>What all the maps of an atlas have in common, fitted to the page once. Threads can share it.</summary>
internal sealed class MapBase
{
    public MapBase(AtlasPlan plan)
    {
        var projection = new SheetProjection(plan);
        Layout = new SheetLayout(plan, projection);
        Panel = new SidePanel(Layout.Panel, plan.Language);
        (View, Locator) = Locator.Beside(projection, Layout.Map, plan.Surroundings);
        Mapped = View.BoxOf(projection.Extent);
        Cells = projection.FramedCells;
        Borders = new Borders(View, plan, projection);
        Neighbours = new Neighbours(View, plan.Surroundings, Borders.Border);
        Image = new MapImage(View, plan.Maps, Borders);
        Hatching = new Hatching(View, Image, plan);
        Gauges = new GaugeMarks(View, plan.BearingGauges);
        Lines = [.. plan.Lines.Select((layer, index) => new OwnLines(View, layer, index))];
    }

    public SheetLayout Layout { get; }

    public SidePanel Panel { get; }

    public MapView View { get; }

    /// <summary>Where the mapped ground lies on the page.</summary>
    public SKRect Mapped { get; }

    /// <inheritdoc cref="SheetProjection.FramedCells"/>
    public Window Cells { get; }

    /// <summary>Null where it would add nothing.</summary>
    public Locator? Locator { get; }

    public Borders Borders { get; }

    public Neighbours Neighbours { get; }

    public Hatching Hatching { get; }

    public MapImage Image { get; }

    public GaugeMarks Gauges { get; }

    public IReadOnlyList<OwnLines> Lines { get; }
}
