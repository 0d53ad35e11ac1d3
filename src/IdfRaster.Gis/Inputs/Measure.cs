using IdfRaster.Arithmetic;
using IdfRaster.Rain;

namespace IdfRaster.Gis.Inputs;

/// <summary>What an input's values stand for: which are possible, and which suggest a wrong file or unit.</summary>
internal abstract class Measure
{
    public static Measure Elevation { get; } = new Height();

    public static Measure TenDayRatio { get; } = new RatioOfTenDays();

    /// <summary>Anything that rain may follow, in any unit.</summary>
    public static Measure Covariate { get; } = new AnyValue();

    /// <summary>With its article: "a depth".</summary>
    public abstract Message Noun { get; }

    /// <summary>Takes a value in the file to the value used.</summary>
    public virtual double Factor => 1;

    /// <summary>R. The factor takes the file's values to a ratio.</summary>
    public static Measure Ratio(double factor) => new RatioOfDepths(factor);

    /// <summary>The depth of a day's rain. The factors take it to mm, and then to the design value.</summary>
    public static Measure DailyDepth(double toMillimetres, double design) =>
        new Depth(toMillimetres, design, 24, new(15, 900), 2500);

    /// <inheritdoc cref="DailyDepth"/>
    public static Measure HourlyDepth(double toMillimetres, double design) =>
        new Depth(toMillimetres, design, 1, new(5, 250), 500);

    /// <summary>Whether a value, times <see cref="Factor"/>, can be one of these at all.</summary>
    public abstract bool IsPossible(double value);

    /// <summary>Judges an input by the median and the greatest of its positive values, as the file has them.</summary>
    public abstract void Judge(Message input, double median, double most, WarningLog warnings);

    /// <param name="toMillimetres">From the file's unit.</param>
    /// <param name="design">The daily and climate factors.</param>
    /// <param name="hours">How long the rain lasts.</param>
    /// <param name="usual">The medians, in mm, that climates have.</param>
    /// <param name="record">A depth in mm well above the world record.</param>
    private sealed class Depth(double toMillimetres, double design, int hours, Interval usual, double record) : Measure
    {
        public override Message Noun => MeasureMessages.Depth;

        public override double Factor => toMillimetres * design;

        /// <summary>No design rain is 0 mm: that is the sea, in a file that declares no nodata.</summary>
        public override bool IsPossible(double value) => value is > 0 and < 1e9;

        public override void Judge(Message input, double median, double most, WarningLog warnings)
        {
            if (most <= 1 && toMillimetres == 1)
            {
                throw new InputException(MeasureMessages.DepthsLookLikeR(input, most));
            }

            // Some programs label every raster as metres, as if it were terrain.
            if (toMillimetres == 1000 && median * toMillimetres > record)
            {
                throw new InputException(MeasureMessages.DepthsNotInMetres(input, median));
            }

            if (!usual.Contains(median * toMillimetres))
            {
                warnings.Add("units-doubtful", MeasureMessages.UnusualDepths(input, median * toMillimetres, hours, usual));
            }
            else if (most * toMillimetres > record)
            {
                warnings.Add("depths-extreme", MeasureMessages.BeyondTheRecord(input, most * toMillimetres, hours));
            }
        }
    }

    private sealed class RatioOfDepths(double factor) : Measure
    {
        public override Message Noun => MeasureMessages.R;

        public override double Factor => factor;

        public override bool IsPossible(double value) => Convectivity.IsPossible(value);

        public override void Judge(Message input, double median, double most, WarningLog warnings)
        {
            if (!IsPossible(median * factor) || (median * factor == 1 && most > median))
            {
                throw new InputException(MeasureMessages.NotRatios(input, median, most));
            }

            // The wettest hour has at least its share of the day's rain.
            if (median * factor < Duration.Hour.Minutes / Duration.Day.Minutes)
            {
                throw new InputException(MeasureMessages.TooSmallForR(input, median * factor));
            }
        }
    }

    private sealed class RatioOfTenDays : Measure
    {
        public override Message Noun => MeasureMessages.TenDayRatio;

        public override bool IsPossible(double value) => Rain.TenDayRatio.Possible.Contains(value);

        public override void Judge(Message input, double median, double most, WarningLog warnings)
        {
            if (!IsPossible(median))
            {
                throw new InputException(MeasureMessages.NotTenDayRatios(input, median));
            }
        }
    }

    private sealed class AnyValue : Measure
    {
        public override Message Noun => MeasureMessages.Covariate;

        /// <summary>-9999 and below stand for no data in files that declare none.</summary>
        public override bool IsPossible(double value) => value is > -9999 and < float.MaxValue;

        public override void Judge(Message input, double median, double most, WarningLog warnings)
        {
        }
    }

    private sealed class Height : Measure
    {
        public override Message Noun => MeasureMessages.Elevation;

        /// <summary>From the shore of the Dead Sea to the top of Everest.</summary>
        public override bool IsPossible(double value) => value is > -450 and < 8900;

        public override void Judge(Message input, double median, double most, WarningLog warnings)
        {
            if (most <= 1 && median < 1)
            {
                throw new InputException(MeasureMessages.ElevationLooksLikeR(input));
            }
        }
    }
}
