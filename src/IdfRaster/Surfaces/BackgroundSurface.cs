using IdfRaster.Grids;
using MathNet.Numerics.Statistics;

namespace IdfRaster.Surfaces;

/// <summary>
/// Values that follow a known pattern between the gauges: a background, times a surface through the gauges' ratios to it. By
/// themselves, gauges carry their rain across a mountain range.
/// </summary>
/// <remarks>
/// The background may have been made from these same gauges, and then it flatters any test at them. So the errors are those of
/// the gauges alone.
/// </remarks>
/// <param name="alone">The surface through the gauges themselves.</param>
/// <param name="ratios">That through their <see cref="RatiosTo"/> the background.</param>
/// <param name="background">Its logarithm at a place.</param>
internal sealed class BackgroundSurface(GaugeSurface alone, GaugeSurface ratios, Func<EarthPoint, double> background)
    : GaugeSurface(alone.Network)
{
    /// <summary>A mean that is so many standard errors above 0 comes by chance once in twenty times.</summary>
    private const double Significant = 1.645;

    public override bool HasErrors => alone.HasErrors;

    public static GaugeNetwork RatiosTo(Func<EarthPoint, double> background, GaugeNetwork network) =>
        network.With((node, _) => Array.ConvertAll(node.Logs, log => log - background(node.Point.Place)));

    /// <summary>Whether gauges that are left out are missed by more with a background, beyond what chance explains.</summary>
    public static bool DoesHarm(GaugeSurface alone, GaugeSurface ratios)
    {
        if (alone.Network.Nodes.Length < 3)
        {
            return false;
        }

        double[] losses = [.. Misses(ratios).Zip(Misses(alone), (with, without) => with - without)];
        return losses.Mean() > Significant * losses.StandardDeviation() / Math.Sqrt(losses.Length);
    }

    public override Estimates At(SurfacePoint[] spots)
    {
        double[][] logs = ratios.At(spots).Logs;
        for (int spot = 0; spot < spots.Length; spot++)
        {
            double level = background(spots[spot].Place);
            foreach (double[] quantity in logs)
            {
                quantity[spot] += level;
            }
        }

        return alone.HasErrors ? alone.Errors(spots) with { Logs = logs } : new Estimates(logs, [], []);
    }

    public override Estimates LeaveOneOut() => alone.LeaveOneOut();

    private static IEnumerable<double> Misses(GaugeSurface surface)
    {
        double[][] found = surface.LeaveOneOut().Logs;
        return surface.Network.Nodes.Select((node, number) =>
            node.Logs.Index().Average(log => Math.Abs(found[log.Index][number] - log.Item)));
    }
}
