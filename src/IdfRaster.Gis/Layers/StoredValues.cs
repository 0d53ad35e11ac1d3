using IdfRaster.Arithmetic;
using IdfRaster.Gis.Gdal;

namespace IdfRaster.Gis.Layers;

/// <summary>
/// Takes a band's stored numbers to its values, in the order of the CF conventions (2.5.1 and 8.1): their sign, then what is
/// missing or not valid, then scale and offset. How much of that GDAL does depends on its release and its interface.
/// </summary>
internal sealed class StoredValues
{
    /// <summary>A tag near the type's limit is often rounded differently from the cells, so no such value is data.</summary>
    private const double Greatest = 1e30;

    private static readonly string[] LimitNames = ["valid_range", "valid_min", "valid_max"];

    private readonly CellType type;
    private readonly double scale;
    private readonly double offset;

    /// <summary>The least whole number of the type, where the file says whether it has a sign.</summary>
    private readonly double? lowest;

    /// <summary>In single precision, since the attribute and the cells need not be of one type.</summary>
    private readonly float[] missing;

    private readonly Interval valid;

    /// <param name="band">As GDAL's raster interface gives it.</param>
    /// <param name="variable">Its variable, if it is of a NetCDF.</param>
    public StoredValues(Band band, NetCdfVariable? variable)
    {
        type = band.Type;
        scale = band.Scale;
        offset = band.Offset;
        var attributes = band.Metadata;
        if (!IsPacked && attributes.Numbers("scale_factor") is [not 1])
        {
            // It was unpacked on its way from a NetCDF, whose attributes speak of numbers that it no longer holds.
            attributes.Clear();
        }

        var limits = LimitsIn(attributes);
        lowest = LowestOf(band, attributes.GetValueOrDefault("_Unsigned", ""), limits);
        NoData = band.NoData is { } declared ? AsStored(declared) : null;
        missing = Array.ConvertAll(attributes.Numbers("missing_value"), mark => (float)AsStored(mark));
        bool areReal = variable is not null && LimitNames.Any(variable.HasRealAttribute);
        limits = areReal && AreUnpacked(limits) ? Packed(limits) : new(AsStoredLimit(limits.Least), AsStoredLimit(limits.Most));
        var all = new Interval(-Greatest, Greatest);
        valid = limits.Least < limits.Most ? limits.Intersect(all) : all;
    }

    /// <summary>The stored number that GDAL gives as standing for no data, if any.</summary>
    public double? NoData { get; }

    public bool IsPacked => scale != 1 || offset != 0;

    /// <summary>How many whole numbers the type holds, or 0 for a type whose sign is never in doubt.</summary>
    private double Span => type switch
    {
        CellType.Byte or CellType.Int8 => 1L << 8,
        CellType.UInt16 or CellType.Int16 => 1L << 16,
        CellType.UInt32 or CellType.Int32 => 1L << 32,
        _ => 0,
    };

    /// <summary>The number that the file stores for a value.</summary>
    public double Pack(double value) => (value - offset) / scale;

    /// <summary>Turns numbers as GDAL read them into values, with NaN for no data.</summary>
    public void Unpack(Span<double> values)
    {
        if (lowest is not null || missing.Length > 0)
        {
            foreach (ref double value in values)
            {
                value = WithSign(value);
                value = Array.IndexOf(missing, (float)value) >= 0 ? double.NaN : value;
            }
        }

        double noData = NoData ?? double.NaN;
        var (least, most) = valid;
        foreach (ref double value in values)
        {
            value = value == noData || value < least || value > most ? double.NaN : value;
        }

        if (IsPacked)
        {
            foreach (ref double value in values)
            {
                value = (value * scale) + offset;
            }
        }
    }

    private static Interval LimitsIn(Dictionary<string, string> attributes) =>
        attributes.Numbers("valid_range") is [double least, double most]
            ? new(least, most)
            : new(
                attributes.Numbers("valid_min").FirstOrDefault(double.NegativeInfinity),
                attributes.Numbers("valid_max").FirstOrDefault(double.PositiveInfinity));

    /// <summary>NetCDF 3 has no unsigned types. An attribute stands in, or for bytes a valid range that passes 127.</summary>
    private double? LowestOf(Band band, string unsigned, Interval limits)
    {
        if (Span > 0 && bool.TryParse(unsigned, out bool isUnsigned))
        {
            return isUnsigned ? 0 : -Span / 2;
        }

        if (!band.HasSignedBytes)
        {
            return null;
        }

        bool hasNoNegatives = limits.Least is >= 0 or double.NegativeInfinity;
        return hasNoNegatives && limits.Most is > sbyte.MaxValue and <= byte.MaxValue ? 0 : sbyte.MinValue;
    }

    /// <summary>The same bits, with the sign that the file says.</summary>
    private double WithSign(double number)
    {
        if (lowest is not { } least || number < -Span / 2 || number >= Span)
        {
            return number;
        }

        if (number < least)
        {
            return number + Span;
        }

        return number >= least + Span ? number - Span : number;
    }

    private double AsStored(double number) => type == CellType.Float32 ? (float)number : WithSign(number);

    /// <summary>A limit above a signed type's numbers is no negative number.</summary>
    private double AsStoredLimit(double limit) => Span > 0 && limit > 0 ? limit : AsStored(limit);

    /// <summary>
    /// CF asks for limits of the stored type, but some reanalyses give those of the values, in floating point. They are
    /// taken so where they can mean nothing else, or where the upper one packs into the type.
    /// </summary>
    private bool AreUnpacked(Interval limits)
    {
        static bool HasFraction(double limit) => double.IsFinite(limit) && !double.IsInteger(limit);
        bool fits = double.IsInfinity(limits.Most) || Math.Abs(Pack(limits.Most)) < Span;
        return IsPacked && Span > 0 && (fits || HasFraction(limits.Least) || HasFraction(limits.Most));
    }

    private Interval Packed(Interval limits)
    {
        double first = Math.Round(Pack(limits.Least));
        double second = Math.Round(Pack(limits.Most));
        return new Interval(Math.Min(first, second), Math.Max(first, second));
    }
}
