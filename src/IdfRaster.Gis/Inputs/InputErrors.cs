using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Uncertainty;

namespace IdfRaster.Gis.Inputs;

/// <summary>What is known of the errors of a run's rainfall inputs, open: a field for each value that the bounds need.</summary>
internal sealed class InputErrors : IDisposable
{
    /// <summary>The code of the warnings that an input has no known error.</summary>
    public const string AssumedCode = "error-assumed";

    /// <summary>R lies between 0 and 1, so a grid of its errors with a greater median is in another unit.</summary>
    private const double MostErrorOfR = 0.5;

    private readonly Rainfall rainfall;
    private readonly FieldOpener opener;

    private readonly List<Field> fields = [];
    private readonly List<(string Setting, Field Field)> stated = [];

    private InputErrors(Rainfall rainfall)
    {
        this.rainfall = rainfall;
        opener = new FieldOpener(rainfall.Settings, rainfall.Layers);
    }

    public ErrorLayout Layout { get; private set; } = new();

    /// <summary>In the order of the layout's values.</summary>
    public IReadOnlyList<Field> Fields => fields;

    /// <summary>The errors that were stated, and not assumed, each with the stored name of its setting.</summary>
    public IReadOnlyList<(string Setting, Field Field)> Stated => stated;

    /// <summary>Every grid that is read, with the stored name of the setting that gives it.</summary>
    public IEnumerable<(string Setting, string Path)> Files =>
        stated.SelectMany(error => (error.Field.Layer?.Files ?? []).Select(file => (error.Setting, file)));

    /// <summary>Opens the errors, and assumes those that are unknown. Null when no bounds are wanted.</summary>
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

        var layout = Layout;
        if (rainfall.Settings.Choices.Get(Setting.TenDayRatioError) is { } percentage)
        {
            layout = layout with { TenDayRatio = new StatedError(percentage).Share(Setting.TenDayRatioError) };
        }
        else if (axes.PassesADay)
        {
            rainfall.Warnings.Add(AssumedCode, BoundsMessages.TenDayRatioErrorAssumed(100 * layout.TenDayRatio));
        }

        return new BoundsPlan(rainfall.Model, axes, layout);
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

    public void Dispose() => opener.Dispose();

    private RegionKeys KeysInForce() => new(
        rainfall.Region,
        rainfall.Settings.Choices.Only([.. ErrorSettings.All, Setting.P24Nugget]).TakenFrom(rainfall.Region.Choices));

    private void OpenFields()
    {
        var given = rainfall.Settings.Errors;
        var daily = WithAssumedDaily(given);
        Layout = new ErrorLayout
        {
            Sampling = OpenByPeriod(Setting.P24SamplingError, daily.Sampling),
            Daily = OpenByPeriod(Setting.P24Error, daily.Daily),
            Nugget = OpenByPeriod(Setting.P24Nugget, daily.Nugget),
            IsDailyAssumed = !ReferenceEquals(daily, given),
            Correlation = given.Correlation,
        };
        Layout = given.R is null
            ? WithUnstatedR(Layout)
            : Layout with { R = OpenStated(Setting.RError, given.R), DoubtInR = DoubtInR.Stated };
    }

    /// <summary>A number with a sampling error is a gauge's own depth, and has no other error.</summary>
    private StatedErrors WithAssumedDaily(StatedErrors given)
    {
        bool areMapped = rainfall.Fields.Take(rainfall.Model.Layout.Daily.Count).Any(field => field.Layer is not null);
        if (given.Daily.Count > 0 || (given.Sampling.Count > 0 && !areMapped))
        {
            return given;
        }

        var usual = Mexico.Region.Inputs.Errors;
        var (first, last) = (usual.Daily[0], usual.Daily[^1]);
        rainfall.Warnings.Add(
            AssumedCode, BoundsMessages.DailyErrorAssumed(first.Text, first.Period!.Value, last.Text, last.Period!.Value));
        return usual with { Sampling = given.Sampling.Count > 0 ? given.Sampling : usual.Sampling };
    }

    private ErrorLayout WithUnstatedR(ErrorLayout layout)
    {
        var source = rainfall.Model.Layout.Source;
        if (source is ConvectivitySource.Rain or ConvectivitySource.Elevation)
        {
            return layout with { DoubtInR = source == ConvectivitySource.Rain ? DoubtInR.Rain : DoubtInR.Elevation };
        }

        var usual = Mexico.Region.Inputs.Errors.R!;
        if (rainfall.R.Given is { HasRanges: true } ranges)
        {
            layout = layout with { DoubtInR = DoubtInR.Range, RangeOfR = fields.Count };
            fields.AddRange(ranges.Doubt(usual.Share(Setting.RError)));
            return layout;
        }

        bool hasHours = source == ConvectivitySource.OneHourDepths;
        rainfall.Warnings.Add(
            AssumedCode, hasHours ? BoundsMessages.HourlyErrorAssumed(usual.Text) : BoundsMessages.RErrorAssumed(usual.Text));
        return layout with { R = OpenStated(Setting.RError, usual), DoubtInR = DoubtInR.Assumed };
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

        var given = rainfall.Settings.Errors;
        if (given.Daily.Concat(given.Sampling).Concat(given.Nugget).Append(given.R).Contains(error))
        {
            stated.Add(((error.Period is { } period ? FieldOpener.ForPeriod(setting, period) : setting).Stored, field));
        }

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

        double scale = rainfall.DailyScale(raster, setting, error.Period.Value);
        return (new RasterField(setting, raster, new ErrorMeasure(scale, double.MaxValue)), false);
    }
}
