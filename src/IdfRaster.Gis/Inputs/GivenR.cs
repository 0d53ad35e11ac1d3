using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Rain;

namespace IdfRaster.Gis.Inputs;

/// <summary>An R that was given as a number, a range, zones or a raster, and what is taken from its ranges.</summary>
/// <param name="ranges">Those of the number or of the zones. A raster has none.</param>
/// <param name="inputs">The run's settings.</param>
/// <param name="ground">Where the ranges lie, if that is known.</param>
/// <param name="warnings">The run's.</param>
/// <param name="fieldOf">Makes the field of one value from each range.</param>
internal sealed class GivenR(
    IReadOnlyCollection<ConvectivityRange> ranges,
    RainfallInputs inputs,
    Func<Ground?> ground,
    WarningLog warnings,
    Func<Func<ConvectivityRange, double>, Field> fieldOf)
{
    /// <summary>Whether the user named a field of single values, which are then wanted whatever range surrounds them.</summary>
    public bool NamesValues { get; init; }

    public bool HasRanges => ranges.Any(range => range.IsRange);

    /// <summary>
    /// What the user asked for. Otherwise the rain chooses within a range in Mexico, where its law holds, and elsewhere
    /// the middle is taken.
    /// </summary>
    public ZoneBound ChooseBound()
    {
        if (inputs.RBound is not { } asked)
        {
            return HasRanges && !NamesValues && ground() is { } place && Mexico.HoldsMostOf(place)
                ? ZoneBound.Rain
                : ZoneBound.Mid;
        }

        if (asked != ZoneBound.Mid)
        {
            int single = HasRanges ? ranges.Count(range => !range.IsRange) : throw new InputException(ZoneMessages.NoRanges);
            warnings.Add("zones-without-range", ZoneMessages.PolygonsWithoutRange(single), single);
        }

        return asked;
    }

    /// <summary>The middle, one end, or both ends for the rain to choose between.</summary>
    public Field[] Fields(ZoneBound bound) => bound switch
    {
        ZoneBound.Lower => [fieldOf(range => range.Lower)],
        ZoneBound.Upper => [fieldOf(range => range.Upper)],
        ZoneBound.Rain => [fieldOf(range => range.Lower), fieldOf(range => range.Upper)],
        _ => [fieldOf(range => range.Mid)],
    };

    /// <summary>The ends between which the true R lies. A zone with one value gets those that make this standard error.</summary>
    public Field[] Doubt(double errorOfOneValue)
    {
        // A value that is spread evenly over a range has a deviation of its half width over the root of 3.
        double factor = Math.Exp(Math.Sqrt(3) * errorOfOneValue);
        return
        [
            fieldOf(range => range.IsRange ? range.Lower : range.Mid / factor),
            fieldOf(range => range.IsRange ? range.Upper : range.Mid * factor),
        ];
    }
}
