using System.Numerics.Tensors;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Storms;
using IdfRaster.Uncertainty;

namespace IdfRaster.Gis.Answers;

/// <summary>Adds up the results of a basin's sample points, which are too many to hold, into their weighted mean.</summary>
/// <param name="basin">What the mean is of, at its centre.</param>
/// <param name="axes">Those of every result.</param>
internal sealed class MeanRain(Site basin, IdfAxes axes)
{
    private readonly EarthPoint centre = EarthPoint.Of(basin.Position!.Value);
    private readonly List<(IRainCurves Curves, double Weight)> places = [];
    private readonly double[] depths = new double[axes.Pairs.Count];
    private readonly DepthRange bounds = new(new double[axes.Pairs.Count], new double[axes.Pairs.Count]);
    private Quality quality;
    private SiteResult? central;

    /// <summary>That of all the points so far.</summary>
    public double Weight { get; private set; }

    public void Add(SiteResult point, double weight)
    {
        TensorPrimitives.MultiplyAdd(point.Depths, weight, depths, depths);
        if (point.Bounds is var (low, high))
        {
            TensorPrimitives.MultiplyAdd(low, weight, bounds.Low, bounds.Low);
            TensorPrimitives.MultiplyAdd(high, weight, bounds.High, bounds.High);
        }

        places.Add((point.Curves, weight));
        Weight += weight;
        quality |= point.Quality;
        if (central is null || DistanceOf(point) < DistanceOf(central))
        {
            central = point;
        }
    }

    /// <summary>It needs at least one point.</summary>
    public SiteResult Result()
    {
        var curves = new ArealCurves(places.ConvertAll(place => (place.Curves, place.Weight / Weight)), ArealReduction.None);
        return new SiteResult(basin, curves, Mean(depths), quality)
        {
            Bounds = central!.Bounds is null ? null : new DepthRange(Mean(bounds.Low), Mean(bounds.High)),
            Sample = new BasinSample(places.Count, central),
        };
    }

    private double[] Mean(double[] sums) => Array.ConvertAll(sums, sum => sum / Weight);

    private double DistanceOf(SiteResult point) => EarthPoint.Of(point.Site.Position!.Value).DistanceTo(centre);
}
