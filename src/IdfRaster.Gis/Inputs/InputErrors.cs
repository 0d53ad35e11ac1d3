using IdfRaster.Files.Vocabulary;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Uncertainty;

namespace IdfRaster.Gis.Inputs;

/// <summary>What is known of the errors of a run's rainfall inputs, open: a field for each value that the bounds need.</summary>
internal sealed class InputErrors : IDisposable
{
    /// <summary>The code of the warnings that an input has no known error.</summary>
    public const string ExactCode = "taken-as-exact";

    /// <summary>R lies between 0 and 1, so a grid of its errors with a greater median is in another unit.</summary>
    private const double MostErrorOfR = 0.5;

    private readonly Rainfall rainfall;
    private readonly FieldOpener opener;

    /// <summary>The zones were opened for R already, so it keeps their warnings to itself.</summary>
    private readonly FieldOpener rangeOpener;

    private readonly List<Field> fields = [];
    private readonly List<(string Setting, Field Field)> stated = [];

    private InputErrors(Rainfall rainfall)
    {
        this.rainfall = rainfall;
        var settings = rainfall.Settings;
        opener = new FieldOpener(settings, rainfall.Layers);
        rangeOpener = new FieldOpener(
            settings with { RBound = ZoneBound.Rain }, new LayerOpener(settings.AssumeCrs, new WarningLog()));
    }

    public ErrorLayout Layout { get; private set; } = new();

    /// <summary>In the order of the layout's values.</summary>
    public IReadOnlyList<Field> Fields => fields;

    /// <summary>The errors that were stated, each with the stored name of its setting.</summary>
    public IReadOnlyList<(string Setting, Field Field)> Stated => stated;

    /// <summary>Every grid that is read, with the stored name of the setting that gives it.</summary>
    public IEnumerable<(string Setting, string Path)> Files =>
        stated.SelectMany(error => (error.Field.Layer?.Files ?? []).Select(file => (error.Setting, file)));

    /// <summary>Opens the errors, and warns of the inputs that have none. Null when no bounds are wanted.</summary>
    public static InputErrors? OpenIf(bool wanted, Rainfall rainfall, CancellationToken cancellation)
    {
        if (!wanted)
        {
            if (rainfall.UserStatesErrors)
            {
                rainfall.Warnings.Add("setting-unused", BoundsMessages.ErrorsUnused);
            }

            return null;
        }

        var errors = new InputErrors(rainfall);
        try
        {
            errors.KeysInForce().Check(() =>
            {
                errors.OpenFields();
                errors.fields.ForEach(field => field.Prepare(rainfall.Warnings, cancellation));
            });
            errors.WarnOfExactInputs();
            return errors;
        }
        catch
        {
            errors.Dispose();
            throw;
        }
    }

    /// <summary>The plan of the bounds for axes that the rainfall gave.</summary>
    public BoundsPlan Plan(IdfAxes axes)
    {
        if (RainModel.HasExtendedDepths(rainfall.Warnings))
        {
            rainfall.Warnings.Add("bounds-omit-extension", BoundsMessages.ExtensionNotCounted);
        }

        return new BoundsPlan(rainfall.Model, axes, Layout);
    }

    /// <summary>Fills an array for each field. Threads can call it at once.</summary>
    /// <exception cref="InputException">A grid of errors has no value at one of the samples.</exception>
    public void Read(Samples samples, float[][] values, Span<Quality> flags)
    {
        for (int index = 0; index < fields.Count; index++)
        {
            var found = values[index].AsSpan(0, samples.Count);
            fields[index].Read(samples, found, flags);
            if (found.IndexOf(float.NaN) is >= 0 and int gap)
            {
                var (longitudes, latitudes) = samples.In(Crs.Wgs84);
                throw new InputException(BoundsMessages.GridHasAGap(fields[index].Source, latitudes[gap], longitudes[gap]));
            }
        }
    }

    public void Dispose()
    {
        opener.Dispose();
        rangeOpener.Dispose();
    }

    private RegionKeys KeysInForce()
    {
        var own = rainfall.Region.Inputs.Errors;
        var inForce = rainfall.Settings.Errors;
        List<Setting> settings = [];
        if (ReferenceEquals(own.Daily, inForce.Daily) && ReferenceEquals(own.Sampling, inForce.Sampling))
        {
            settings.AddRange(Setting.P24Error, Setting.P24SamplingError, Setting.P24Nugget);
        }

        if (ReferenceEquals(own.R, inForce.R))
        {
            settings.Add(Setting.RError);
        }

        return new RegionKeys(rainfall.Region, settings);
    }

    private void OpenFields()
    {
        var errors = rainfall.Settings.Errors;
        Layout = new ErrorLayout
        {
            Sampling = OpenByPeriod(Setting.P24SamplingError, errors.Sampling),
            Daily = OpenByPeriod(Setting.P24Error, errors.Daily),
            Nugget = OpenByPeriod(Setting.P24Nugget, errors.Nugget),
            R = errors.R is null ? null : OpenStated(Setting.RError, errors.R),
            Correlation = errors.Correlation,
        };
        Layout = Layout with { RangeOfR = fields.Count };
        Layout = Layout with { DoubtInR = errors.R is null ? OpenDoubtInR() : DoubtInR.Stated };
    }

    private ErrorSlot[] OpenByPeriod(Setting setting, IReadOnlyList<StatedError> errors)
    {
        bool isAmbiguous = errors.Count > 1 && errors.Any(error => error.Period is null);
        if (isAmbiguous || errors.DistinctBy(error => error.Period).Count() < errors.Count)
        {
            throw new InputException(BoundsMessages.StatedTwice(setting));
        }

        return [.. errors.OrderBy(error => error.Period?.Years).Select(error => OpenStated(setting, error))];
    }

    private ErrorSlot OpenStated(Setting setting, StatedError error)
    {
        Field field;
        bool isShare = true;
        if (error.IsGrid)
        {
            (field, isShare) = OpenGrid(setting, error);
        }
        else
        {
            field = new NumberField(setting, error.Text, error.Share(setting));
        }

        stated.Add(((error.Period is { } period ? FieldOpener.ForPeriod(setting, period) : setting).Stored, field));
        fields.Add(field);
        return new ErrorSlot(fields.Count - 1, isShare, error.Period);
    }

    private (Field Field, bool IsShare) OpenGrid(Setting setting, StatedError error)
    {
        var raster = opener.OpenRaster(error.Text, setting);
        StatedRain.RequirePeriod(raster, setting, error.Period);
        if (Unit.Parse(raster.Unit)?.RatioFactor is < 1 and double toShare)
        {
            return (new RasterField(setting, raster, new ErrorMeasure(toShare, 1)), true);
        }

        if (setting == Setting.RError)
        {
            return (new RasterField(setting, raster, new ErrorMeasure(1, MostErrorOfR)), false);
        }

        if (error.Period is null)
        {
            throw new InputException(BoundsMessages.GridNeedsPeriod(setting, Path.GetFileName(error.Text)));
        }

        return (new RasterField(setting, raster, new ErrorMeasure(opener.DailyScale(raster, setting), double.MaxValue)), false);
    }

    private DoubtInR OpenDoubtInR() => rainfall.Model.Layout.Source switch
    {
        ConvectivitySource.Rain => DoubtInR.Rain,
        ConvectivitySource.Elevation => DoubtInR.Elevation,
        ConvectivitySource.OneHourDepths => DoubtInR.None,
        _ => OpenRange(),
    };

    private DoubtInR OpenRange()
    {
        try
        {
            fields.AddRange(rangeOpener.OpenR(rainfall.Settings.R!));
            return DoubtInR.Range;
        }
        catch (InputException error) when (error.Text.Code == nameof(ZoneMessages.NoRanges))
        {
            return DoubtInR.None;
        }
    }

    private void WarnOfExactInputs()
    {
        var model = rainfall.Model;
        bool areMapped = rainfall.Fields.Take(model.Layout.Daily.Count).Any(field => field.Layer is not null);
        if (Layout is { Daily: [], Sampling: [] })
        {
            rainfall.Warnings.Add(ExactCode, BoundsMessages.DailyDepthsTakenAsExact);
        }
        else if (Layout.Daily is [] && areMapped)
        {
            rainfall.Warnings.Add(ExactCode, BoundsMessages.InterpolationTakenAsExact);
        }

        if (Layout.DoubtInR == DoubtInR.None)
        {
            bool hasHours = model.Layout.Source == ConvectivitySource.OneHourDepths;
            rainfall.Warnings.Add(ExactCode, hasHours ? BoundsMessages.HourlyDepthsTakenAsExact : BoundsMessages.RTakenAsExact);
        }
    }
}
