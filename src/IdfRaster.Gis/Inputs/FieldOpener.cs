using IdfRaster.Arithmetic;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Text;

namespace IdfRaster.Gis.Inputs;

/// <summary>Turns each VALUE|FILE of the settings into a field, and keeps the files open until it is disposed.</summary>
internal sealed class FieldOpener(RainfallInputs inputs, LayerOpener layers) : IDisposable
{
    public const string UsualBlend = "10km";

    private readonly List<Layer> opened = [];
    private readonly GridMasks masks = new();

    private readonly Dictionary<ReturnPeriod, Interval> recordedFactors = [];

    private readonly double dailyFactor = Factor(inputs.DailyFactor, Setting.DailyFactor, 1, 2);
    private readonly double climateFactor = ClimateAllowance.FactorOf(inputs);
    private readonly double? givenUnit = inputs.Units is null ? null : DepthUnits.Parse(inputs.Units);

    public double ClimateFactor => climateFactor;

    /// <summary>How far zones are smoothed, or 0.</summary>
    public double BlendKilometres { get; } = ParseBlend(inputs.RBlend ?? UsualBlend);

    private WarningLog Warnings => layers.Warnings;

    /// <summary>A factor from the settings, or 1. One outside these bounds is a slip, such as 13 for 1.13.</summary>
    public static double Factor(double? factor, Message setting, double least, double most)
    {
        if (factor is not { } given)
        {
            return 1;
        }

        if (!(given >= least && given <= most))
        {
            throw new InputException(RainfallMessages.FactorOutOfBounds(setting, least, most, given));
        }

        return given;
    }

    /// <summary>The setting that gives one return period's depth.</summary>
    public static Setting ForPeriod(Setting depths, ReturnPeriod period) => depths.With(NumberText.Format(period.Years));

    /// <summary>R, from a number, a range, zones or a raster.</summary>
    /// <param name="text">As it was given.</param>
    /// <param name="ground">Where the run is, if that is known. It is asked for only for a range.</param>
    public GivenR OpenR(string text, Func<Ground?> ground)
    {
        if (ConvectivityRange.Parse(text) is { } range && !File.Exists(text))
        {
            return new GivenR([range], inputs, ground, Warnings, pick => new NumberField(Setting.R, text, pick(range)));
        }

        if (IsNumber(text))
        {
            throw new InputException(ZoneMessages.ImpossibleNumber(text));
        }

        var layer = Open(text, Setting.R, LayerKinds.Raster | LayerKinds.Polygons);
        if (layer is FeatureLayer zones)
        {
            return OpenZones(zones);
        }

        var raster = (RasterLayer)layer;
        var field = new RasterField(Setting.R, raster, StatedRain.MeasureOfR(raster));
        return new GivenR([], inputs, ground, Warnings, _ => field);
    }

    public Field OpenElevation(string text)
    {
        if (IsNumber(text))
        {
            return Number(Setting.RFromElevation, text, Measure.Elevation);
        }

        var raster = (RasterLayer)Open(text, Setting.RFromElevation, LayerKinds.Raster);
        if (Unit.Parse(raster.Unit) is { IsMetres: false } unit)
        {
            var input = StatedRain.InputOf(Setting.RFromElevation, raster);
            throw new InputException(unit.RatioFactor is null
                ? MeasureMessages.NotMetres(input, unit.Text)
                : MeasureMessages.StatesRatio(input, unit.Text));
        }

        return new RasterField(Setting.RFromElevation, raster, Measure.Elevation);
    }

    public Field OpenTenDayRatio(string text) => IsNumber(text)
        ? Number(Setting.TenDayRatio, text, Measure.TenDayRatio)
        : new RasterField(Setting.TenDayRatio, OpenRaster(text, Setting.TenDayRatio), Measure.TenDayRatio);

    /// <summary>The 24-hour depths, by rising return period. The user's daily factor goes to those that hold none yet.</summary>
    public Field[] OpenDailyDepths(IReadOnlyList<ReturnPeriod> periods)
    {
        Field[] fields = [.. periods.Select(period => OpenDailyDepth(period, inputs.P24[period]))];
        if (dailyFactor != 1 && periods.All(recordedFactors.ContainsKey))
        {
            double held = recordedFactors[periods[0]].Most;
            throw new InputException(RainfallMessages.DailyFactorTwice(fields[0].Source, held, dailyFactor));
        }

        return fields;
    }

    public Field OpenDailyDepth(ReturnPeriod period, string text) =>
        OpenDepth(ForPeriod(Setting.P24, period), Duration.Day, period, text);

    /// <summary>The daily factors that an open 24-hour depth holds, whether this run or an earlier one applied them.</summary>
    public Interval DailyFactorsOf(ReturnPeriod period) =>
        recordedFactors.GetValueOrDefault(period, new Interval(dailyFactor, dailyFactor));

    public IsohyetField OpenDailyIsohyets(FeatureLayer layer, IsohyetRequest request)
    {
        CheckPeriodInName(request.Setting, request.Period, layer.Name);
        return OpenIsohyets(layer, request, Duration.Day);
    }

    public Field OpenHourlyDepth(ReturnPeriod period, string text) =>
        OpenDepth(ForPeriod(Setting.P1, period), Duration.Hour, period, text);

    public RasterLayer OpenRaster(string path, Setting setting) => (RasterLayer)Open(path, setting, LayerKinds.Raster);

    /// <summary>What takes a raster in the unit of a return period's 24-hour depths to their design values in mm.</summary>
    public double DailyScale(RasterLayer raster, Setting setting, ReturnPeriod period)
    {
        var ofDepths = inputs.P24.TryGetValue(period, out string? depths) ? inputs.Choices.For(depths) : inputs.Choices;
        return MeasureOf(Duration.Day, period, UnitOf(raster, Unit.Parse(raster.Unit), setting, Duration.Day, ofDepths)).Factor;
    }

    public void Dispose() => opened.ForEach(layer => layer.Dispose());

    /// <summary>No map of zones is drawn more finely than the least, and the work grows fourfold with each halving.</summary>
    private static double ParseBlend(string text)
    {
        var allowed = new Interval(0.5, 200);
        if (Distance.Kilometres(text) is { } kilometres && (kilometres == 0 || allowed.Contains(kilometres)))
        {
            return kilometres;
        }

        throw new InputException(ZoneMessages.BadBlend(text, allowed));
    }

    private static bool IsNumber(string text) => NumberText.TryParse(text, out _) || NumberText.IsAmbiguous(text);

    private static NumberField Number(Setting setting, string text, Measure measure)
    {
        double value = NumberText.Parse(text, setting) * measure.Factor;
        if (!measure.IsPossible(value))
        {
            throw new InputException(MeasureMessages.ImpossibleNumber(setting, text, measure.Noun));
        }

        return new NumberField(setting, text, value);
    }

    private Layer Open(string path, Setting setting, LayerKinds kinds)
    {
        opened.Add(layers.Open(path, setting, kinds));
        if (opened[^1] is RasterLayer raster)
        {
            raster.Edge = masks.EdgeOf(raster);
        }

        return opened[^1];
    }

    private GivenR OpenZones(FeatureLayer zones)
    {
        var ranges = ConvectivityZones.Read(zones, inputs.RField, Warnings);
        Field FieldOf(Func<ConvectivityRange, double> pick) =>
            new ZoneField(Setting.R, zones, ranges.ToDictionary(zone => zone.Key, zone => pick(zone.Value)))
            {
                BlendKilometres = BlendKilometres,
            };

        // The zones' own place decides, so that a site and a map read them alike.
        return new GivenR(ranges.Values, inputs, () => Ground.Of(zones.Features, zones.Crs), Warnings, FieldOf)
        {
            NamesValues = inputs.RField is { } name && ConvectivityZones.HoldsValues(zones, name),
        };
    }

    private Field OpenDepth(Setting setting, Duration duration, ReturnPeriod period, string text)
    {
        if (IsNumber(text))
        {
            var measure = MeasureOf(duration, period, givenUnit ?? 1);
            var number = Number(setting, text, measure);
            double given = NumberText.Parse(text, setting);
            measure.Judge(RainfallMessages.ValueOfSetting(setting, text), given, given, Warnings);
            return number;
        }

        CheckPeriodInName(setting, period, text);

        // Asking every vector driver about a GeoTIFF would slow the start of each run.
        bool isTiff = Path.GetExtension(LocalPath.SplitChoice(text).File).ToLowerInvariant() is ".tif" or ".tiff";
        var layer = Open(text, setting, isTiff ? LayerKinds.Raster : LayerKinds.Raster | LayerKinds.Lines | LayerKinds.Polygons);
        if (layer is RasterLayer raster)
        {
            StatedRain.RequireDepths(raster, setting, duration, period);
            double unit = UnitOf(raster, Unit.Parse(raster.Unit), setting, duration, inputs.Choices);
            if (duration == Duration.Day && raster.DailyFactors is { Most: not 1 } recorded)
            {
                recordedFactors[period] = recorded;
            }

            return new RasterField(setting, raster, MeasureOf(duration, period, unit))
            {
                FarFromLines = GridMasks.FarFromLinesBeside(raster) is { } marks
                    ? new RasterField(setting, OpenRaster(marks, setting), Measure.Covariate)
                    : null,
            };
        }

        string? field = inputs.Choices.For(text).Get(Setting.IsohyetField);
        var request = new IsohyetRequest(setting, period, field, Setting.IsohyetField);
        return OpenIsohyets((FeatureLayer)layer, request, duration);
    }

    private Measure MeasureOf(Duration duration, ReturnPeriod period, double unit) => duration == Duration.Hour
        ? Measure.HourlyDepth(unit, climateFactor)
        : Measure.DailyDepth(unit, (recordedFactors.ContainsKey(period) ? 1 : dailyFactor) * climateFactor);

    private IsohyetField OpenIsohyets(FeatureLayer layer, IsohyetRequest request, Duration duration)
    {
        var map = new IsohyetMap(layer, request, Warnings);
        double unit = UnitOf(layer, map.Values.StatedUnit, request.Setting, duration, inputs.Choices);
        var measure = MeasureOf(duration, request.Period, unit);
        return new IsohyetField(request.Setting, map, measure, request.Reach, Warnings);
    }

    private void CheckPeriodInName(Message setting, ReturnPeriod period, string path)
    {
        if (PeriodNames.OfFile(path) is { } named && named != period)
        {
            var doubt = RainfallMessages.NamedForAnotherPeriod(setting, Path.GetFileName(path), named, period);
            Warnings.Add("period-doubtful", doubt);
        }
    }

    /// <summary>What the user says, else what the file says, else mm.</summary>
    private double UnitOf(Layer layer, Unit? stated, Message setting, Duration duration, Choices choices)
    {
        string? given = choices.For(layer.Name).Get(Setting.Units);
        var input = StatedRain.InputOf(setting, layer);
        if (given is null && stated?.RatioFactor is not null)
        {
            throw new InputException(MeasureMessages.StatesRatio(input, stated.Text));
        }

        var unit = DepthUnits.Settle(stated, given, input, Warnings);

        // An hour's intensity is the same number as its depth.
        if (unit.Kind == UnitKind.Intensity && duration != Duration.Hour)
        {
            throw new InputException(RainfallMessages.UnitIsIntensity(input, unit.Text));
        }

        if (given is null && unit.Factor != 1)
        {
            Warnings.Add("units-converted", RainfallMessages.UnitConverted(input, unit.Text));
        }

        return unit.Factor;
    }
}
