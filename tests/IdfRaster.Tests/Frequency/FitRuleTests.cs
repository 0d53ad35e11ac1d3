using IdfRaster.Frequency;

namespace IdfRaster.Tests.Frequency;

public sealed class FitRuleTests
{
    private static readonly FitRule Auto = FitRule.Parse(null, null);
    private static readonly DoubleGumbel Coast = new(new Gumbel(40, 12), new Gumbel(150, 40), 0.8);

    [Theory]
    [InlineData(null, "mle", "gumbel", "mle")]
    [InlineData("gumbel", null, "gumbel", "moments")]
    [InlineData("GEV", null, "gev", "lmoments")]
    [InlineData("double-gumbel", null, "double-gumbel", "least-squares")]
    [InlineData("auto", "entropy", "double-gumbel", "least-squares")]
    public void Names_choose_the_fit(string? distribution, string? estimator, string family, string name)
    {
        var chosen = FitRule.Parse(distribution, estimator).Choose(Ideal(Coast, 30)).Chosen.Estimator;
        Assert.Equal((family, name), (chosen.Family, chosen.Name));
    }

    [Fact]
    public void Auto_takes_the_least_standard_error_of_Baezas_four()
    {
        var random = new Random(5);
        for (int trial = 0; trial < 50; trial++)
        {
            var sample = Draws.From(new Gumbel(60, 12), 18, random);
            Gumbel[] four =
                [Gumbel.ByMoments(sample), Gumbel.ByLMoments(sample), Gumbel.ByLikelihood(sample), Gumbel.ByEntropy(sample)];
            Assert.Equal(four.Min(law => law.StandardError(sample)), Auto.Choose(sample).Chosen.StandardError);
        }
    }

    [Fact]
    public void The_double_gumbel_competes_from_twenty_years()
    {
        Assert.IsType<Gumbel>(Auto.Choose(Ideal(Coast, 19)).Chosen.Law);
        Assert.IsType<DoubleGumbel>(Auto.Choose(Ideal(Coast, 20)).Chosen.Law);
    }

    [Theory]
    [InlineData(0.499, false)]
    [InlineData(0.501, true)]
    public void The_double_gumbel_competes_from_a_variation_of_a_half(double variation, bool competes)
    {
        var ideal = Ideal(Coast, 30);
        var shifted = new Sample(ideal.Values.Select(depth => depth - ideal.Mean + (ideal.Deviation / variation)));
        Assert.Equal(competes, Auto.Choose(shifted).Chosen.Law is DoubleGumbel);
    }

    [Fact]
    public void One_huge_year_does_not_win_a_wild_tail()
    {
        var (chosen, passedOver) = Auto.Choose(new Sample([.. Ideal(new Gumbel(45, 12), 23).Values, 400]));
        Assert.IsType<Gumbel>(chosen.Law);
        Assert.True(passedOver!.StandardError < chosen.StandardError);
    }

    private static Sample Ideal(Distribution law, int years) => new(law.Levels(Sample.VariatesOf(years)));
}
