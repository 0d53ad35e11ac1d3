using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Tests.Methods;

public class PropertyTests
{
    public static TheoryData<string> Methods => [.. MethodCatalogue.All().Select(method => method.Name)];

    [Fact]
    public void The_default_method_returns_its_inputs() => Assert.All(Places(seed: 1, 500), place =>
    {
        foreach (var (years, p24) in place.P24)
        {
            Assert.Equal(p24, place.Depth(1440, years), 1e-9);
            Assert.Equal(place.R * p24, place.Depth(60, years), 1e-9);
        }
    });

    [Fact]
    public void Under_the_default_method_depth_rises_and_intensity_falls_with_duration()
    {
        var random = new Random(2);
        Assert.All(Places(seed: 3, 2000), place =>
        {
            double shorter = 5 * Math.Pow(280, random.NextDouble());
            double longer = Math.Min(1440, shorter * (1.001 + Math.Pow(random.NextDouble(), 4)));
            double years = 2 + (500 * random.NextDouble());
            Assert.True(place.Depth(longer, years) > place.Depth(shorter, years));
            Assert.True(place.Intensity(longer, years) < place.Intensity(shorter, years));
            Assert.True(place.Depth(shorter, years + 1) > place.Depth(shorter, years));
        });
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_vector_and_scalar_paths_agree(string method)
    {
        var random = new Random(4);
        Func<Place, Place>[] sources =
        [
            place => place with { R = 0.02 + (0.97 * random.NextDouble()) },
            place => place with { Elevation = 5000 * random.NextDouble(), Series = Series.Annual },
            place =>
                place with { P1 = [(10, place.R * place.P24[1].Depth),
                    (100, place.R * place.P24[2].Depth * (0.7 + (0.4 * random.NextDouble())))] },
            place => place with { Coefficients = ChenCoefficients.Campos },
            place => place with { RFromRain = true },
            place => place with { RFromRain = true, RRange = (0.37, 0.55) },
        ];

        // A count that fills no vector evenly.
        Assert.All(sources, source => Compare([.. Places(seed: 5, 101).Select(place => source(place with { Method = method }))]));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_table_holds_exactly_the_depths_of_its_pairs(string method) => Assert.All(Places(seed: 6, 20), place =>
    {
        var curves = (place with { Method = method }).Curves;
        var axes = curves.Model.Axes(null, null, new WarningLog());
        Assert.Equal(
            axes.Pairs.Select(pair => curves.Evaluate(pair.Duration, pair.Period)),
            new Tabulator(curves.Model, axes).Tabulate(curves, MethodMessages.ThisPlace).Depths);
    });

    private static void Compare(Place[] places)
    {
        var model = places[0].Model;
        var plan = new TermPlan(model, model.Axes(null, null, new WarningLog()));
        var (block, flags) = (new TermBlock(plan, 128), new Quality[places.Length]);
        foreach (var (cell, place) in places.Index())
        {
            foreach (var (input, value) in place.Inputs.Index())
            {
                block.Inputs[input][cell] = (float)value;
            }
        }

        block.Evaluate(flags);
        var tables = places.Select(place => place.Tabulate(plan.Axes)).ToList();
        Assert.Equal(tables.Select(table => table.Quality), flags);
        float[] depths = new float[128];
        foreach (var (pair, planes) in plan.Depths.Index())
        {
            planes.Join(block.Planes, places.Length, depths);
            Assert.All(tables, (table, cell) => Assert.Equal(1, depths[cell] / table.Depths[pair], 1e-5));
            Assert.Equal(1, block.DepthRange(pair, places.Length).Least / tables.Min(table => table.Depths[pair]), 1e-5);
            Assert.Equal(1, block.DepthRange(pair, places.Length).Most / tables.Max(table => table.Depths[pair]), 1e-5);
        }
    }

    private static List<Place> Places(int seed, int count)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(index =>
        {
            double two = 20 + (200 * random.NextDouble());
            double ten = two * (1.1 + random.NextDouble());
            double r = index < 2 ? 0.1 + (0.7 * index) : 0.1 + (0.7 * random.NextDouble());
            return new Place(R: r) { P24 = [(2, two), (10, ten), (100, ten * (1.1 + (0.6 * random.NextDouble())))] };
        })];
    }
}
