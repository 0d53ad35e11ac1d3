using IdfRaster.Frequency;
using IdfRaster.Gis.Jobs.Fitting;

namespace IdfRaster.Gis.Tests.Gauges;

public sealed class FitJobTests
{
    private static readonly string Gauge = Repository.File("sample-inputs/stations/smn/91401.txt");
    private static readonly string Catalogue = Repository.File("sample-inputs/stations/catalogo.csv");

    [Fact]
    public void The_job_declares_its_inputs_and_orders_the_return_periods()
    {
        List<string> inputs = [];
        var context = JobContext.Quiet() with { Opened = inputs.AddRange };
        var settings = new FitSettings { Periods = [.. new double[] { 100, 2, 100 }.Select(ReturnPeriod.FromYears)] };
        var choices = Choices.None.With(Setting.Files, Gauge).With(Setting.Catalogue, Catalogue);
        var result = FitJob.Run(new FitRequest(choices) { Settings = settings }, context);
        Assert.Equal([Gauge, Catalogue], inputs);
        Assert.Equal([2.0, 100], result.Settings.Periods.Select(period => period.Years));
        Assert.Equal(2, result.Fits.Single().Intervals.Length);
    }

    [Fact]
    public void The_job_checks_its_own_request()
    {
        Refuses("MinYears takes a whole number from 5", new() { MinYears = 2 });
        Refuses("Bootstrap takes a whole number from 100", new() { BootstrapSamples = 3 });
        Refuses("YearStart takes a whole number from 1 to 12", new() { YearStart = 0 });
        Refuses("Confidence takes a percentage from 50 to 99, not 100", new() { Confidence = 1 });
        Refuses("MinCoverage takes a percentage", new() { MinCoverage = double.NaN });
        Refuses("ReturnPeriods is empty", new() { Periods = [] });
        Refuses("must be from 1 to 2", new() { DailyFactor = 13 });
    }

    private static void Refuses(string phrase, FitSettings settings)
    {
        var request = new FitRequest(Choices.None.With(Setting.Files, Gauge)) { Settings = settings };
        var error = Assert.Throws<InputException>(() => FitJob.Run(request, JobContext.Quiet()));
        Assert.Contains(phrase, error.Message, StringComparison.Ordinal);
    }
}
