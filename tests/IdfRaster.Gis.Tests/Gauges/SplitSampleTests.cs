using IdfRaster.Frequency;
using IdfRaster.Frequency.Regional;
using IdfRaster.Validation;

namespace IdfRaster.Gis.Tests.Gauges;

/// <summary>The regional 100-year depth, on years that it has not seen.</summary>
public sealed class SplitSampleTests
{
    private static readonly FitSettings AtSite = new() { Pooling = Pooling.None };

    [OutsideFact]
    public void In_Mexico_it_is_exceeded_about_as_often_as_it_says_and_loses_less_than_a_fit_at_the_site()
    {
        var sample = SplitSample.Mexico(Repository.OutsideFolder);
        var regional = sample.Trials(new FitSettings());
        Assert.InRange(SplitSample.Exceeded(regional, 100), 0.8, 1.45);
        Assert.InRange(SplitSample.Loss(regional, 100) / SplitSample.Loss(sample.Trials(AtSite), 100), 0, 0.96);
    }

    [OutsideFact]
    public void It_gains_in_Canada_too()
    {
        var sample = SplitSample.Canada(Repository.OutsideFolder);
        var regional = sample.Trials(new FitSettings());
        var usual = sample.Trials(AtSite);
        Assert.InRange(SplitSample.Exceeded(regional, 100), 0.7, SplitSample.Exceeded(usual, 100));
        Assert.InRange(SplitSample.Loss(regional, 100) / SplitSample.Loss(usual, 100), 0, 0.99);
    }
}
