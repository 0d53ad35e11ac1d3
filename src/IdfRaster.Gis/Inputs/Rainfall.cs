using IdfRaster.Arithmetic;
using IdfRaster.Gis.Depths;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Inputs;

/// <summary>A run's rainfall inputs, open: the region, the method, and a field for each value that it needs.</summary>
internal sealed class Rainfall : IDisposable
{
    private readonly FieldOpener opener;
    private readonly Attribution ofDailyDepths;
    private readonly Attribution ofR;

    /// <summary>Each of the <see cref="Fields"/>, with the setting that gave it.</summary>
    private readonly List<(Setting Setting, Field Field)> inputs = [];

    private readonly RegionKeys keys;
    private bool prepared;

    private Rainfall(Region region, RainfallInputs given, RainfallInputs settings, Func<Ground?> ground, JobContext context)
    {
        Region = region;
        Layers = LayerOpener.Of(settings.Choices, context.Warnings);
        opener = new FieldOpener(settings, Layers);
        keys = KeysInForce(region, given);
        UserStatesErrors = given.Errors.StatesDaily || given.Errors.R is not null;
        ofDailyDepths = given.P24.Count > 0 ? Attribution.None : region.OfDailyDepths;
        ofR = given.GivesR ? Attribution.None : region.OfR;
        try
        {
            var coefficients = settings.Coefficients is { } name ? CoefficientFile.Read(name, Warnings) : null;
            var method = MethodCatalogue.Create(settings.Method, coefficients, settings.Series ?? Series.Partial, Warnings);
            var periods = settings.P24.Count > 0
                ? new GivenPeriods(settings.P24.Keys)
                : throw new InputException(RainfallMessages.NoDailyDepths);
            var daily = opener.OpenDailyDepths(periods.Periods);
            Support = ReadGauges(given, settings, context);
            R = new ConvectivityInput(settings, () => GroundOf(given, ground, daily[0]), daily[0], Layers);
            inputs.AddRange(periods.Periods.Select(period => FieldOpener.ForPeriod(Setting.P24, period)).Zip(daily));
            inputs.AddRange(R.Inputs);
            if (settings.TenDayRatio is { } ratio)
            {
                inputs.Add((Setting.TenDayRatio, opener.OpenTenDayRatio(ratio)));
            }

            Fields = inputs.ConvertAll(input => input.Field);
            RFields = [.. R.Inputs.Select(input => input.Field)];
            var layout = new RainLayout(periods, R.Source, new GivenPeriods(settings.P1.Keys))
            {
                ClimateFactor = opener.ClimateFactor,
                HasTenDayRatio = settings.TenDayRatio is not null,
            };
            Model = new RainModel(method, layout, settings.Extrapolate);
            WarnOfSettings();
            Coverage = InputChecks.SharedFootprint(FieldsFor(null));
        }
        catch
        {
            opener.Dispose();
            R?.Dispose();
            throw;
        }
    }

    public Region Region { get; }

    /// <summary>The user's settings over the region's, with the R that is used.</summary>
    public RainfallInputs Settings => R.Settings;

    public ConvectivityInput R { get; }

    public bool UserStatesErrors { get; }

    public LayerOpener Layers { get; }

    public WarningLog Warnings => Layers.Warnings;

    public RainModel Model { get; }

    /// <summary>In the order of the model's layout.</summary>
    public IReadOnlyList<Field> Fields { get; }

    /// <summary>Those of the <see cref="Fields"/> that R comes from. There are none when the rain alone gives it.</summary>
    public IReadOnlyList<Field> RFields { get; }

    /// <summary>The gauges behind the 24-hour depths. Null where they are not known.</summary>
    public GaugeSupport? Support { get; }

    /// <summary>What goes into every result.</summary>
    public Provenance Provenance => field ??= new Provenance(
        Region.About,
        new MethodChoice(Model.Method.Name, Model.Method.Credit, Model.Method.Coefficients?.Name, Model.Method.Series)
        {
            Extrapolate = Settings.Extrapolate,
            ClimateFactor = opener.ClimateFactor,
            Warming = Settings.Warming,
            RSource = Model.Layout.Source,
            RBound = Settings.RBound,
            RAccount = R.Account,
            BlendKilometres = R.BlendKilometres,
        },
        [.. inputs.Select(Credit)]);

    /// <summary>The extent, in WGS 84 degrees, that the depths and R reach. Null when they are all numbers.</summary>
    public Extent? Coverage { get; }

    /// <summary>Every file that is read, with the stored name of the setting that gives it.</summary>
    public IEnumerable<(string Setting, string Path)> Files
    {
        get
        {
            var files = new List<(string, string)>();
            if (Region.File is not null)
            {
                files.Add(("region", Region.File));
            }

            foreach (var (setting, input) in inputs)
            {
                files.AddRange((input.Layer?.Files ?? []).Select(file => (setting.Stored, file)));
            }

            if (Settings.Coefficients is { } name && CoefficientFile.BuiltIn(name) is null)
            {
                files.Add((Setting.Coefficients.Stored, LocalPath.Full(LocalPath.SplitChoice(name).File)));
            }

            if (Settings.Gauges is { } list)
            {
                files.Add((Setting.Gauges.Stored, LocalPath.Full(LocalPath.SplitChoice(list).File)));
            }

            return files.Distinct();
        }
    }

    /// <summary>Opens the files and checks what is quick to check.</summary>
    /// <param name="inputs">The user's settings.</param>
    /// <param name="context">The job's.</param>
    /// <param name="ground">The job's mask or sites. It is asked for only where a default depends on the place.</param>
    public static Rainfall Open(RainfallInputs inputs, JobContext context, Func<Ground?>? ground = null)
    {
        var region = RegionFile.Of(inputs, context.Warnings);
        var settings = inputs.Over(region.Inputs);
        return KeysInForce(region, inputs).Read(() => new Rainfall(region, inputs, settings, ground ?? (() => null), context));
    }

    /// <summary>The same, for a caller that wants only the warnings.</summary>
    public static Rainfall Open(RainfallInputs inputs, WarningLog warnings) =>
        Open(inputs, JobContext.Quiet() with { Warnings = warnings });

    /// <summary>The durations and return periods of the settings, checked against the method's range.</summary>
    public IdfAxes Axes() => Model.Axes(Settings.Durations, Settings.ReturnPeriods, Warnings);

    /// <summary>
    /// The first of the <see cref="Fields"/>: those in which a place must have values. A gap in the ten-day ratio counts only
    /// for axes that pass 24 hours.
    /// </summary>
    public IReadOnlyList<Field> FieldsFor(IdfAxes? axes) =>
        axes is { PassesADay: true } ? Fields : [.. Fields.Take(Model.Layout.InputsWithinADay)];

    /// <summary>The daily factors of the given depths that a return period's rests on.</summary>
    public Interval DailyFactorsAt(ReturnPeriod period)
    {
        var given = Model.Layout.Daily;
        var blend = given.BlendFor(period);
        return opener.DailyFactorsOf(given.Periods[blend.First]).Union(opener.DailyFactorsOf(given.Periods[blend.Second]));
    }

    /// <inheritdoc cref="FieldOpener.DailyScale"/>
    public double DailyScale(RasterLayer raster, Setting setting, ReturnPeriod period) =>
        opener.DailyScale(raster, setting, period);

    /// <summary>Does the checks that need the files' values. Fields are read only after it.</summary>
    public void Prepare(CancellationToken cancellation)
    {
        if (prepared)
        {
            return;
        }

        keys.Check(() =>
        {
            foreach (var field in Fields)
            {
                cancellation.ThrowIfCancellationRequested();
                field.Prepare(Warnings, cancellation);
            }

            InputChecks.RequireRightOrder(Fields, Model.Layout, Coverage);
        });
        prepared = true;
    }

    /// <summary>Warns of all that reading has met.</summary>
    public void Report(QualityTally tally, PlaceKind kind)
    {
        foreach (var field in Fields)
        {
            field.Report(Warnings, kind);
        }

        R.Report(Warnings);
        tally.Report(Warnings, Model.Method, kind);
    }

    public void Dispose()
    {
        opener.Dispose();
        R.Dispose();
    }

    /// <summary>The settings whose values come from the region: the user neither replaced them nor set them aside.</summary>
    private static RegionKeys KeysInForce(Region region, RainfallInputs given) =>
        new(region, given.Over(region.Inputs).Choices.TakenFrom(region.Choices));

    private static GaugeSupport? ReadGauges(RainfallInputs given, RainfallInputs settings, JobContext context)
    {
        if (settings.Gauges is not { } list)
        {
            return null;
        }

        // Users are told how their own table was read, and not a region's.
        var reading = given.Gauges is null ? context with { TableRead = _ => { } } : context;
        return new GaugeSupport(GaugeList.Read(list, reading, AssumedProjection.Of(settings.AssumeCrs)));
    }

    /// <summary>
    /// The ground for which R is chosen. The depths' own mask comes first, so that every site and every window of a region
    /// gets the R of its whole map.
    /// </summary>
    private Ground? GroundOf(RainfallInputs given, Func<Ground?> ofJob, Field depths)
    {
        if (given.P24.Count == 0 && BundledRegions.GroundOf(Region.Map, Region.Inputs.AssumeCrs) is { } own)
        {
            return own;
        }

        var asked = ofJob();
        if (asked is not { IsDrawn: true } && Support is not null)
        {
            return Ground.At(Support.Gauges.Select(gauge => gauge.Position));
        }

        return asked ?? (depths.Layer is { } layer ? Ground.At(depths.WithData([.. Ground.Lattice(layer.Footprint)])) : null);
    }

    private void WarnOfSettings()
    {
        if (Model.Layout.EstimatesRFromRain)
        {
            Warnings.Add("r-estimated", ZoneMessages.REstimated);
        }

        if (Settings.IsohyetField is not null && !Fields.OfType<IsohyetField>().Any())
        {
            Warnings.Add("setting-unused", RainfallMessages.IsohyetFieldWithoutIsohyets);
        }
    }

    /// <summary>What the region says of an input that is its own goes over what the file says.</summary>
    private CreditedInput Credit((Setting Setting, Field Field) input, int index)
    {
        var daily = Model.Layout.Daily;
        var field = input.Field;
        var ofRegion = index < daily.Count ? ofDailyDepths : RFields.Contains(field) ? ofR : Attribution.None;
        var attribution = ofRegion.Over(field.Layer?.Attribution ?? Attribution.None);
        return new CreditedInput(input.Setting.Stored, field.Source, field.Layer is null, attribution)
        {
            DailyFactors = index < daily.Count ? opener.DailyFactorsOf(daily.Periods[index]) : null,
        };
    }
}
