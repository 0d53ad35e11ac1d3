using IdfRaster.Grids;
using IdfRaster.Rain;
using MathNet.Numerics.Statistics;

namespace IdfRaster.Surfaces;

/// <summary>The gauges that 24-hour depths rest on, and which of them are near a place. Threads can share it.</summary>
/// <param name="gauges">At least one.</param>
internal sealed class GaugeSupport(IReadOnlyList<ListedGauge> gauges)
{
    /// <summary>How many gauges an answer names.</summary>
    public const int Named = 3;

    private readonly PlaceIndex index = new(gauges.Select(gauge => EarthPoint.Of(gauge.Position)));

    public IReadOnlyList<ListedGauge> Gauges => gauges;

    /// <summary>The median length of those records whose length is known, in years.</summary>
    public static double? RecordOf(IEnumerable<ListedGauge> gauges)
    {
        double[] years = [.. gauges.Select(gauge => gauge.Years).OfType<double>()];
        return years.Length == 0 ? null : years.Median();
    }

    /// <summary>Nearest first. There are none where the gauges or the position are not known.</summary>
    public static NearGauge[] Near(GaugeSupport? support, Position? position) =>
        position is { } known ? support?.Nearest(known) ?? [] : [];

    /// <summary>So many of the nearest gauges, nearest first, or all if there are fewer.</summary>
    public NearGauge[] Nearest(Position position, int count = Named) => Array.ConvertAll(
        index.Nearest(EarthPoint.Of(position), count), near => new NearGauge(gauges[near.Number], Arc(near.Distance)));

    /// <inheritdoc cref="Remoteness.Flag"/>
    public void FlagFar(ReadOnlySpan<EarthPoint> places, Span<Quality> flags) => Remoteness.Flag(index, places, flags);

    private static double Arc(double chord) =>
        2 * EarthPoint.EarthRadius * Math.Asin(Math.Min(1, chord / (2 * EarthPoint.EarthRadius)));
}
