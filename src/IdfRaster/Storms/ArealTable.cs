using IdfRaster.Arithmetic;

namespace IdfRaster.Storms;

/// <summary>A row or a cell of a regional table of areal reduction.</summary>
/// <param name="Area">In km². Null in a table that was made for the basin itself.</param>
/// <param name="Minutes">Null in a table whose factors hold for any duration.</param>
/// <param name="Factor">From 0.1 to 1.</param>
internal sealed record ArealFactor(double? Area, double? Minutes, double Factor);

/// <summary>A region's own factors of areal reduction, by area, by duration or by both.</summary>
internal sealed class ArealTable
{
    /// <summary>For each duration, by rising area.</summary>
    private readonly ArealFactor[][] curves;

    /// <param name="name">What messages call it.</param>
    /// <param name="factors">At least one, and none for the same area and duration as another.</param>
    /// <exception cref="InputException">They grow with the area.</exception>
    public ArealTable(string name, IEnumerable<ArealFactor> factors)
    {
        Name = name;
        var ordered = factors.OrderBy(one => one.Minutes).ThenBy(one => one.Area);
        curves = [.. ordered.GroupBy(one => one.Minutes).Select(curve => curve.ToArray())];
        Minutes = [.. curves.Select(curve => curve[0].Minutes).OfType<double>()];
        if (Array.Exists(curves, curve => curve[^1].Factor > curve[0].Factor))
        {
            throw new InputException(ArealMessages.GrowsWithArea(name));
        }
    }

    public string Name { get; }

    /// <summary>Its durations, rising.</summary>
    public IReadOnlyList<double> Minutes { get; }

    public bool HasDurations => Minutes.Count > 0;

    /// <summary>The greatest that every duration reaches, in km².</summary>
    public double MostArea => curves.Min(curve => curve[^1].Area ?? double.PositiveInfinity);

    /// <summary>For each duration. They are linear in the area, and under the least they run to 1, which is point rain.</summary>
    public double[] FactorsAt(double area) => Array.ConvertAll(curves, curve =>
    {
        if (curve[0].Area is null)
        {
            return curve[0].Factor;
        }

        ArealFactor[] points = curve[0].Area > 0 ? [new(0, null, 1), .. curve] : curve;
        var line = new Polyline([.. points.Select(point => point.Area!.Value)], [.. points.Select(point => point.Factor)]);
        return line.At<Scalar>(area).Value;
    });
}
