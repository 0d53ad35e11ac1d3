using IdfRaster.Arithmetic;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;
using IdfRaster.Rain;
using IdfRaster.Text;
using IdfRaster.Uncertainty;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>The bundled 10-year grid, as the pattern that depths follow between gauges. Threads can share it.</summary>
internal sealed class Background
{
    public const string None = "none";

    private readonly Window all;
    private readonly GeoTransform place;
    private readonly float[] logs;
    private readonly ErrorLayout errors;
    private readonly Scalar[] shares;

    private Background()
    {
        var inputs = Mexico.Region.Inputs;
        using var raster = new LayerOpener(null, new WarningLog()).OpenRaster(File, Setting.Background);
        all = raster.All;
        place = raster.GeoTransform;
        double[] depths = new double[all.Cells];
        raster.Read(all, depths, all.Width);
        logs = Array.ConvertAll(depths, depth => (float)Math.Log(depth));
        FillGaps();
        errors =
            new ErrorLayout { Daily = [.. inputs.Errors.Daily.Select((error, slot) => new ErrorSlot(slot, true, error.Period))] };
        shares = [.. inputs.Errors.Daily.Select(error => new Scalar(error.Share(Setting.P24Error)))];
    }

    public static string File => Mexico.Region.Inputs.P24[RainLayout.TenYears];

    /// <summary>Null unless most of the gauges are in Mexico.</summary>
    public static Background? For(IEnumerable<Position> gauges) =>
        Mexico.HoldsMostOf(Ground.At(gauges)!) ? new Background() : null;

    /// <summary>Whether the setting asks for it or against it. Null leaves that to the gauges.</summary>
    public static bool? IsAskedFor(string? setting) =>
        setting is null ? null : Names.Choose(setting, Setting.Background, [(Mexico.Name, true), (None, false)]);

    /// <summary>The logarithm of its depth. Beyond the coasts and the borders, that of the nearest land.</summary>
    public double LogAt(EarthPoint point)
    {
        var (column, row) = place.ToCell(point.Longitude, point.Latitude);
        return new Patch(logs, all).Bilinear(Math.Clamp(column, 0.5, all.Width - 0.5), Math.Clamp(row, 0.5, all.Height - 0.5));
    }

    /// <summary>The standard error that the bundled region states for its depths, as a share of them.</summary>
    public double ErrorAt(ReturnPeriod period)
    {
        var rain = new LocalRain<Scalar>(RainLayout.WithGivenR([period]), PeriodLine.Depth);
        return new LocalErrors<Scalar>(errors, rain) { Values = shares }.OfDay(period).Interpolation.Value;
    }

    /// <summary>
    /// Ring by ring from the land outward, each empty cell takes the mean of its neighbours, so there is no step.
    /// </summary>
    private void FillGaps()
    {
        int[] ring = [.. Enumerable.Range(0, logs.Length).Where(cell => !float.IsNaN(logs[cell]))];
        while (ring.Length > 0)
        {
            ring = [.. ring.SelectMany(Around).Where(cell => float.IsNaN(logs[cell])).Distinct()];
            float[] means = Array.ConvertAll(
                ring, cell => Around(cell).Select(other => logs[other]).Where(log => !float.IsNaN(log)).Average());
            foreach (var (cell, mean) in ring.Zip(means))
            {
                logs[cell] = mean;
            }
        }
    }

    private IEnumerable<int> Around(int cell)
    {
        var (row, column) = Math.DivRem(cell, all.Width);
        for (int down = Math.Max(0, row - 1); down <= Math.Min(all.Height - 1, row + 1); down++)
        {
            for (int across = Math.Max(0, column - 1); across <= Math.Min(all.Width - 1, column + 1); across++)
            {
                yield return (down * all.Width) + across;
            }
        }
    }
}
