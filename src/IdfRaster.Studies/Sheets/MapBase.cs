using IdfRaster.Rain;
using IdfRaster.Studies.Atlas;
using IdfRaster.Surfaces;

namespace IdfRaster.Studies.Sheets;

/// <summary>What all the maps of an atlas have in common, fitted to the page once. Threads can share it.</summary>
internal sealed class MapBase
{
    /// <summary>In points.</summary>
    private readonly float gaugeReach;

    public MapBase(AtlasPlan plan)
    {
        var projection = new SheetProjection(plan);
        Layout = new SheetLayout(plan, projection);
        Panel = new SidePanel(Layout.Panel, plan.Language);
        View = new MapView(Layout.Map, projection.Extent, projection.Crs);
        Borders = new Borders(View, plan, projection.Mask);
        Image = new MapImage(View, plan.Maps, Borders);
        gaugeReach = (float)(1000 * SupportLimits.FarKilometres / View.MetresPerPoint);
        Gauges = new GaugeMarks(View, (plan.Gauges?.Gauges ?? []).Where(IsNear));
        Lines = [.. plan.Lines.Select((layer, index) => new OwnLines(View, layer, index))];
    }

    public SheetLayout Layout { get; }

    public SidePanel Panel { get; }

    public MapView View { get; }

    public Borders Borders { get; }

    public MapImage Image { get; }

    public GaugeMarks Gauges { get; }

    public IReadOnlyList<OwnLines> Lines { get; }

    /// <summary>Whether a gauge is near enough to support some part of the maps.</summary>
    private bool IsNear(ListedGauge gauge)
    {
        var point = View.FromDegrees(gauge.Position);
        float[] shares = [0.125f, 0.25f, 0.5f, 1];
        return View.Frame.Contains(point) && shares.Any(share => Image.IsNearColours(point, share * gaugeReach));
    }
}
