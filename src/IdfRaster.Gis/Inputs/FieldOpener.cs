using System.Text.RegularExpressions;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Outputs;
using IdfRaster.Rain;
using IdfRaster.Text;

namespace IdfRaster.Gis.Inputs;

/// <summary>Turns each VALUE|FILE of the settings into a field, and keeps the files open until it is disposed.</summary>
internal sealed partial class FieldOpener(RainfallInputs inputs, LayerOpener layers) : IDisposable
{
    private readonly List<Layer> opened = [];
    private readonly double dailyFactor = Factor(inputs.DailyFactor, "--daily-factor", 1, 2);
    private readonly double climateFactor = Factor(inputs.ClimateFactor, "--climate-factor", 0.2, 5);
    private readonly double? givenUnit = inputs.Units is null ? null : DepthUnits.Parse(inputs.Units);

    /// <summary>The daily factor that the 24-hour depths hold, whether this run or an earlier one applied it.</summary>
    public double DailyFactorInDepths { get; private set; } = 1;

    private WarningLog Warnings => layers.Warnings;

    /// <summary>A factor from the settings, or 1. One outside these bounds is a slip, such as 13 for 1.13.</summary>
    public static double Factor(double? factor, string setting, double least, double most) => factor is null || (factor >= least && factor <= most)
        ? factor ?? 1
        : throw new InputException(
            $"{setting} multiplies the depths, and must be from {NumberText.Format(least)} to {NumberText.Format(most)}, not "
            + $"{NumberText.Format(factor.Value)}. For 13 % more, write 1.13.");

    public Field OpenR(string text)
    {
        var bound = inputs.RBound ?? ZoneBound.Mid;
        if (ConvectivityRange.Parse(text) is { } range && !File.Exists(text))
        {
            return new NumberField("--r", text, ConvectivityZones.Bound(bound, [range], Warnings)(range));
        }

        if (IsNumber(text))
        {
            throw new InputException($"--r {text} is not possible: R is above 0 and at most 1. For 46 %, write 0.46.");
        }

        if (Open(text, "--r", LayerKinds.Raster | LayerKinds.Polygons) is not FeatureLayer zones)
        {
            var raster = (RasterLayer)opened[^1];
            return bound == ZoneBound.Mid ? new RasterField("--r", raster, Measure.Ratio(raster.Unit)) : throw ConvectivityZones.NoRanges();
        }

        var ranges = ConvectivityZones.Read(zones, inputs.RField, Warnings);
        var pick = ConvectivityZones.Bound(bound, ranges.Values, Warnings);
        return new ZoneField("--r", zones, ranges.ToDictionary(zone => zone.Key, zone => pick(zone.Value)));
    }

    public Field OpenElevation(string text)
    {
        const string Setting = "--r-from-elevation";
        if (IsNumber(text))
        {
            return Number(Setting, text, Measure.Elevation);
        }

        var raster = (RasterLayer)Open(text, Setting, LayerKinds.Raster);
        return Names.Fold(raster.Unit) is "ft" or "foot" or "feet" or "us survey foot"
            ? throw new InputException($"{Setting}: {text} is in feet. Convert it to metres.")
            : new RasterField(Setting, raster, Measure.Elevation);
    }

    public Field OpenDailyDepth(ReturnPeriod period, string text)
    {
        var field = OpenDepth("--p24", period, text, unit => Measure.DailyDepth(unit, dailyFactor * climateFactor));
        double applied = field.Layer is RasterLayer raster
            && NumberText.TryParse(raster.Metadata.GetValueOrDefault(LayerLabel.DailyFactorKey, ""), out double recorded) ? recorded : 1;
        if (applied != 1 && dailyFactor != 1)
        {
            throw new InputException(
                $"{field.Source} already holds a daily factor of {NumberText.Format(applied)}, so --daily-factor "
                + $"{NumberText.Format(dailyFactor)} would count it twice. Leave --daily-factor out.");
        }

        DailyFactorInDepths = Math.Max(DailyFactorInDepths, applied * dailyFactor);
        return field;
    }

    public Field OpenHourlyDepth(ReturnPeriod period, string text) =>
        OpenDepth("--p1", period, text, unit => Measure.HourlyDepth(unit, climateFactor));

    public void Dispose() => opened.ForEach(layer => layer.Dispose());

    private static bool IsNumber(string text) => NumberText.TryParse(text, out _) || NumberText.IsAmbiguous(text);

    private static NumberField Number(string setting, string text, Measure measure)
    {
        double value = NumberText.Parse(text, setting) * measure.Factor;
        return measure.IsPossible(value)
            ? new NumberField(setting, text, value)
            : throw new InputException($"{setting}: {text} cannot be {measure.Noun}.");
    }

    [GeneratedRegex(@"(?<![a-z])tr?[_-]?(?<years>\d+(p\d+)?)(?![\da-z])|(?<![\d.])(?<years>\d+)[_-]?(yr|anos)")]
    private static partial Regex PeriodInName();

    private Layer Open(string path, string setting, LayerKinds kinds)
    {
        opened.Add(layers.Open(path, setting, kinds));
        return opened[^1];
    }

    private Field OpenDepth(string option, ReturnPeriod period, string text, Func<double, Measure> measureIn)
    {
        string setting = $"{option} {NumberText.Format(period.Years)}";
        if (IsNumber(text))
        {
            var measure = measureIn(givenUnit ?? 1);
            var number = Number(setting, text, measure);
            measure.Judge($"{setting}={text}", NumberText.Parse(text, setting), NumberText.Parse(text, setting), Warnings);
            return number;
        }

        if (PeriodInName().Matches(Names.Fold(Path.GetFileName(text))) is [var named]
            && NumberText.TryParse(named.Groups["years"].Value.Replace('p', '.'), out double years) && years != period.Years)
        {
            Warnings.Add("period-doubtful",
                $"{setting}: by its name, {Path.GetFileName(text)} is for {NumberText.Format(years)} years. It was used for {period}.");
        }

        var raster = (RasterLayer)Open(text, setting, LayerKinds.Raster);
        return new RasterField(setting, raster, measureIn(UnitOf(raster, setting)));
    }

    /// <summary>What the user says, else what the file says, else mm.</summary>
    private double UnitOf(RasterLayer raster, string setting)
    {
        string states = $"{setting}: {Path.GetFileName(raster.Name)} states its unit as '{raster.Unit}'";
        double? stated = DepthUnits.Stated(raster.Unit);
        if (givenUnit is null && DepthUnits.IsIntensity(raster.Unit) && setting.StartsWith("--p24", StringComparison.Ordinal))
        {
            throw new InputException($"{states}, which is an intensity. Give 24-hour depths; if it does hold them, add --units mm.");
        }

        if (givenUnit is not null && stated is not null && stated != givenUnit)
        {
            Warnings.Add("units-overridden", $"{states}, but it was read in {inputs.Units}, as --units says.");
        }
        else if (givenUnit is null && stated is not (null or 1))
        {
            Warnings.Add("units-converted", $"{states}, and was converted to mm. --units overrides that.");
        }

        return givenUnit ?? stated ?? 1;
    }
}
