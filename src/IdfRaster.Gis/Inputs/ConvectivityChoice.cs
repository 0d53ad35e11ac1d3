using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Tables;
using IdfRaster.Text;

namespace IdfRaster.Gis.Inputs;

/// <summary>
/// Where R comes from when nobody says: recording gauges that cover the area; else the bundled zones, in Mexico; else the mean
/// at whatever recording gauges there are. The rain's law is never taken unasked, since it fails in most climates.
/// </summary>
/// <param name="R">As <c>Setting.R</c> would give it.</param>
/// <param name="Why">What was chosen, and why.</param>
internal sealed record ConvectivityChoice(string R, Message Why)
{
    /// <summary>With fewer, kriging cannot tell R's pattern from its scatter.</summary>
    private const int FewestGauges = 10;

    /// <summary>The share of the ground with depths that their R must reach.</summary>
    private const double NearlyAll = 0.97;

    /// <param name="recorders">The region's.</param>
    /// <param name="area">Where the run is, if that is known.</param>
    /// <param name="depths">One of its 24-hour depths.</param>
    /// <exception cref="InputException">There is none to choose.</exception>
    public static ConvectivityChoice Of(Choices recorders, Ground? area, Field depths)
    {
        var gauges = GaugesOf(recorders);
        var near = area?.Near(gauges, recorder => recorder.Gauge.Position) ?? gauges;
        if (near.Count >= FewestGauges && (area is null || Reaches(recorders.Need(Setting.RecorderGrid), depths, area)))
        {
            return new(RWords.FromGauges, ConvectivityMessages.EnoughGauges(near.Count));
        }

        var lack = near.Count >= FewestGauges
            ? ConvectivityMessages.GaugesFallShort(near.Count)
            : ConvectivityMessages.FewGauges(near.Count, FewestGauges);
        if (area is not null && Mexico.Covers(area))
        {
            return new(Mexico.Name, Message.Join(ConvectivityMessages.FromBundledZones, lack));
        }

        var averaged = near.Count > 0 ? near : gauges;
        if (averaged.Count == 0)
        {
            throw new InputException(RainfallMessages.NoR);
        }

        string mean = NumberText.Format(averaged.Average(recorder => recorder.R), 3);
        return new(mean, Message.Join(ConvectivityMessages.MeanOfGauges(averaged.Count), lack));
    }

    /// <summary>For a job that would work long before it came to choose.</summary>
    /// <exception cref="InputException">There will be none to choose.</exception>
    public static void RequireSource(Ground area, bool hasRecorders)
    {
        if (!hasRecorders && !Mexico.Covers(area))
        {
            throw new InputException(RainfallMessages.NoR);
        }
    }

    private static List<(Gauge Gauge, double R)> GaugesOf(Choices recorders)
    {
        if (recorders.Get(Setting.RecorderGauges) is not { } path || !recorders.Has(Setting.RecorderGrid))
        {
            return [];
        }

        var table = StationTable.Read(path, new TableOpener(new TableSettings(), JobContext.Quiet()));
        return table.ValuesOf(GaugeQuantity.R);
    }

    private static bool Reaches(string gridOfR, Field depths, Ground ground)
    {
        using var raster = new LayerOpener(null, new WarningLog()).OpenRaster(gridOfR, Setting.R);
        var withDepths = depths.WithData(ground.Places);
        return new RasterField(Setting.R, raster, Measure.Covariate).WithData(withDepths).Count >= NearlyAll * withDepths.Count;
    }
}
