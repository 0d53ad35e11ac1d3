using IdfRaster.Gis.Gauges;
using IdfRaster.Surfaces;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>
/// Puts the surface that a request asks for through each group of gauges, and settles the background for them all.
/// </summary>
internal sealed class GaugeSurfaces(GridRequest request, Background? background, CancellationToken cancellation)
{
    public const double UsualPower = 2;

    private readonly bool? isAskedFor = Background.IsAskedFor(request.Background);

    /// <summary>Null until the first depths have been fitted.</summary>
    public bool? UsesBackground { get; private set; }

    /// <summary>Whether it was left out because the gauges contradict it.</summary>
    public bool BackgroundDidHarm { get; private set; }

    public GaugeGroup Through(GaugeNetwork network, int[] quantities, Gauge[] gauges, bool areDepths)
    {
        var plain = Fit(network);
        var alone = plain is Kriging { HasErrors: true } kriging ? new LocalErrorKriging(kriging) : plain;
        var surface = areDepths ? WithBackground(alone) : alone;
        return new GaugeGroup(quantities, gauges, surface) { Kriging = plain as Kriging };
    }

    private GaugeSurface Fit(GaugeNetwork network) => request.Method == GridMethod.Idw
        ? new InverseDistance(network, request.Power ?? UsualPower)
        : Kriging.Fit(network, cancellation);

    private GaugeSurface WithBackground(GaugeSurface alone)
    {
        if (background is null && isAskedFor == true)
        {
            throw new InputException(GridGaugeMessages.BackgroundAbroad);
        }

        // Whoever names inverse distance wants that method as it was published.
        if (background is null || !(UsesBackground ?? isAskedFor ?? request.Method != GridMethod.Idw))
        {
            UsesBackground = false;
            return alone;
        }

        var ratios = Fit(BackgroundSurface.RatiosTo(background.LogAt, alone.Network));
        ratios = ratios is Kriging kriging ? new Kriging(kriging.Network, kriging.Variogram, []) : ratios;
        BackgroundDidHarm = (UsesBackground ?? isAskedFor) is null && BackgroundSurface.DoesHarm(alone, ratios);
        UsesBackground = !BackgroundDidHarm;
        return BackgroundDidHarm ? alone : new BackgroundSurface(alone, ratios, background.LogAt);
    }
}
