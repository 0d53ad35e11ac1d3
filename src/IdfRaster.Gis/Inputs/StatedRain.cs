using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Inputs;

/// <summary>Refuses a raster that says it holds something other than what it was given as.</summary>
internal static class StatedRain
{
    /// <summary>For design depths. An hour's intensity is the same number as its depth.</summary>
    public static void RequireDepths(RasterLayer raster, Message setting, Duration duration, ReturnPeriod period)
    {
        RequireEstimate(raster, setting, duration, period);

        // Other programs mislabel units, and the user may overrule them. Ours are right.
        var kind = Unit.Parse(raster.Unit)?.Kind;
        bool isDepth = kind is null or UnitKind.Length || (kind == UnitKind.Intensity && duration == Duration.Hour);
        if (raster.Subject.IsOurs && !isDepth)
        {
            throw new InputException(MeasureMessages.OurLayerOfNoDepths(InputOf(setting, raster), raster.Unit));
        }
    }

    /// <summary>For a design rain, as a depth or as an intensity.</summary>
    public static void RequireEstimate(RasterLayer raster, Message setting, Duration duration, ReturnPeriod period)
    {
        RefuseUncertainty(raster, setting);
        if (raster.Subject.Duration is { } stated && stated != duration)
        {
            throw new InputException(MeasureMessages.OtherDuration(InputOf(setting, raster), stated, duration));
        }

        RequirePeriod(raster, setting, period);
    }

    public static void RequirePeriod(RasterLayer raster, Message setting, ReturnPeriod? period)
    {
        if (raster.Subject.Period is { } stated && period is { } given && stated != given)
        {
            throw new InputException(MeasureMessages.OtherPeriod(InputOf(setting, raster), stated, given));
        }
    }

    /// <summary>How a raster holds R: as a ratio or, when it says so, as a percentage.</summary>
    public static Measure MeasureOfR(RasterLayer raster)
    {
        RefuseUncertainty(raster, Setting.R);
        var input = InputOf(Setting.R, raster);
        var unit = Unit.Parse(raster.Unit);
        if (unit is { RatioFactor: null })
        {
            throw new InputException(MeasureMessages.NotAUnitOfR(input, unit.Text));
        }

        // A map of changes is in percent too.
        return raster.Subject is { IsOurs: true, Period: { } period }
            ? throw new InputException(MeasureMessages.OurLayerOfRain(input, period))
            : Measure.Ratio(unit?.RatioFactor ?? 1);
    }

    /// <summary>What messages call a file that was given for a setting.</summary>
    public static Message InputOf(Message setting, Layer layer) =>
        RainfallMessages.FileOfSetting(setting, Path.GetFileName(layer.Name));

    private static void RefuseUncertainty(RasterLayer raster, Message setting)
    {
        if (raster.Subject.IsUncertainty)
        {
            throw new InputException(MeasureMessages.NotAnEstimate(InputOf(setting, raster)));
        }
    }
}
