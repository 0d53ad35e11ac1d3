using System.Numerics.Tensors;

namespace IdfRaster.Surfaces;

/// <summary>
/// Ordinary kriging without seams. Kriging each spot from its own nearest gauges steps wherever that set changes. Here
/// the plane is cut into squares, smaller where gauges are dense; each square is kriged from the gauges around its
/// centre, and overlapping squares are blended by weights that fade smoothly to 0 (a partition of unity).
/// </summary>
internal sealed class Kriging : GaugeSurface
{
    /// <summary>How far a square's weight reaches from its centre, in half sides.</summary>
    private const double Overlap = 1.5;

    /// <summary>A square's gauges include all within so many half sides, which is well past its weight's corners.</summary>
    private const double Surroundings = 3;

    /// <summary>The first square's half side in km. It holds all the Earth but the far side's very middle.</summary>
    private const double WorldHalfSide = 1 << 20;

    /// <summary>What rounding leaves of the sill of level data.</summary>
    private const double LeastSill = 1e-12;

    private readonly Square world;
    private readonly NodeChoice choice;

    public Kriging(GaugeNetwork network, Variogram variogram, double[] sills)
        : base(network)
    {
        Variogram = variogram;
        Sills = sills;
        choice = new NodeChoice(network);
        world = new Square(this, 0, 0, WorldHalfSide);
    }

    private delegate void Visit(Neighbourhood neighbourhood, int[] chosen, double[] weights);

    public Variogram Variogram { get; }

    /// <summary>For each quantity, in squared logarithms. With none, it works out no variances.</summary>
    public double[] Sills { get; }

    /// <summary>Two nodes differ by one number, which says next to nothing about a variance. Nor do level data.</summary>
    public override bool HasErrors => Network.Nodes.Length > 2 && Sills.Length > 0 && Sills.All(sill => sill > LeastSill);

    public static Kriging Fit(GaugeNetwork network, CancellationToken cancellation)
    {
        var (variogram, sills) = VariogramFit.Of(network, cancellation);
        return new Kriging(network, variogram, sills);
    }

    public override Estimates At(SurfacePoint[] spots)
    {
        var sums = Estimates.Blank(Network.Quantities, spots.Length, Sills);
        return Blend(spots, sums, (neighbourhood, chosen, weights) => neighbourhood.AddEstimates(spots, chosen, weights, sums));
    }

    public override Estimates LeaveOneOut()
    {
        var sums = Estimates.Blank(Network.Quantities, Network.Nodes.Length, Sills);
        return Blend([.. Network.Nodes.Select(node => node.Point)], sums, (neighbourhood, chosen, weights) =>
        {
            for (int i = 0; i < chosen.Length; i++)
            {
                neighbourhood.AddLeftOut(chosen[i], weights[i], sums);
            }
        });
    }

    private Estimates Blend(SurfacePoint[] spots, Estimates sums, Visit add)
    {
        double[] totals = new double[spots.Length];
        var places = Array.ConvertAll(spots, spot => Network.Plane.ToPlane(spot.Place));
        world.Descend(places, [.. Enumerable.Range(0, spots.Length)], (neighbourhood, chosen, weights) =>
        {
            add(neighbourhood, chosen, weights);
            for (int i = 0; i < chosen.Length; i++)
            {
                totals[chosen[i]] += weights[i];
            }
        });
        foreach (double[] sum in sums.Logs.Append(sums.Variances).Where(sum => sum.Length > 0))
        {
            TensorPrimitives.Divide<double>(sum, totals, sum);
        }

        return sums;
    }

    /// <summary>A square of the quadtree. It is parted or solved only when a spot first falls in it.</summary>
    private sealed class Square
    {
        private readonly double x;
        private readonly double y;
        private readonly double half;
        private readonly Lazy<(Square[] Quarters, Neighbourhood? Own)> contents;

        public Square(Kriging kriging, double x, double y, double half)
        {
            this.x = x;
            this.y = y;
            this.half = half;
            contents = new(() => Open(kriging));
        }

        public void Descend((double X, double Y)[] places, int[] candidates, Visit visit)
        {
            int[] chosen = Reached(places, candidates);
            if (chosen.Length == 0)
            {
                return;
            }

            var (quarters, own) = contents.Value;
            if (own is not null)
            {
                visit(own, chosen, Array.ConvertAll(chosen, i => Fade(places[i].X - x) * Fade(places[i].Y - y)));
            }

            foreach (var quarter in quarters)
            {
                quarter.Descend(places, chosen, visit);
            }
        }

        private int[] Reached((double X, double Y)[] places, int[] candidates)
        {
            bool Reaches(int i) => Math.Abs(places[i].X - x) < Overlap * half && Math.Abs(places[i].Y - y) < Overlap * half;
            int count = 0;
            foreach (int candidate in candidates)
            {
                if (Reaches(candidate))
                {
                    count++;
                }
            }

            if (count == 0)
            {
                return [];
            }

            return count == candidates.Length ? candidates : Array.FindAll(candidates, Reaches);
        }

        private (Square[], Neighbourhood?) Open(Kriging kriging)
        {
            if (kriging.choice.TakesAllWithin(x, y, Surroundings * half))
            {
                return ([], new Neighbourhood(kriging.Network, kriging.choice.Around(x, y), kriging.Variogram));
            }

            Square Quarter(int east, int north) => new(kriging, x + (east * half / 2), y + (north * half / 2), half / 2);
            return ([Quarter(-1, -1), Quarter(1, -1), Quarter(-1, 1), Quarter(1, 1)], null);
        }

        /// <summary>1 in the middle and 0 at the overlap's edge, with no slope at either. Equal neighbours add up to 1.</summary>
        private double Fade(double offset)
        {
            double inward = Math.Clamp((Overlap - (Math.Abs(offset) / half)) / (2 * (Overlap - 1)), 0, 1);
            return inward * inward * (3 - (2 * inward));
        }
    }
}
