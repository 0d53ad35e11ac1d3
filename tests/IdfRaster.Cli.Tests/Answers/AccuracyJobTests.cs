using IdfRaster.Flows;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Jobs.Calibrating;
using IdfRaster.Gis.Jobs.Comparing;
using IdfRaster.Gis.Jobs.Flows;
using IdfRaster.Gis.SiteLists;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Answers;

/// <summary>The jobs behind <c>compare</c>, <c>calibrate</c> and <c>flows</c>, as another front end would call them.</summary>
public sealed class AccuracyJobTests
{
    private static readonly CompareRequest Compare =
        new(Choices.None.With(Setting.Observed, Sample("recording-gauges/curvas-observadas.csv")));

    private static readonly CalibrateRequest Calibrate =
        new(Choices.None.With(Setting.Files, Sample("recording-gauges/maximos-anuales.csv")));

    private static readonly FlowFactorsRequest Factors =
        new(Choices.None.With(Setting.Daily, Sample("flows/gastos.csv")).With(Setting.Peaks, Sample("flows/picos.csv")));

    [Fact]
    public void A_request_is_checked_without_the_command_line()
    {
        static string Refusal(Func<object> run) => Assert.Throws<InputException>(run).Message;

        var context = JobContext.Quiet();
        Assert.StartsWith("MinR must be", Refusal(() => Calibrate.Choices.With(Setting.MinR, "40")));
        Assert.StartsWith("MinYears takes", Refusal(() => Calibrate.Choices.With(Setting.MinRecordYears, "1")));
        Assert.StartsWith("No table", Refusal(() => CalibrateJob.Run(new CalibrateRequest(Choices.None), context)));
        Assert.StartsWith("Days takes", Refusal(() => Factors.Choices.With(Setting.Days, "0")));
        var placed = Compare with { At = new Site(null, new Position(19, -99)) };
        Assert.StartsWith("At is for", Refusal(() => CompareJob.Run(placed, context)));
    }

    [Fact]
    public void Each_job_names_its_inputs_once_and_can_be_cancelled()
    {
        var opened = new List<string>();
        var context = JobContext.Quiet(new CancellationToken(canceled: true)) with
        {
            Opened = opened.AddRange,
        };

        Assert.Throws<OperationCanceledException>(() => CompareJob.Run(Compare, context));
        Assert.Throws<OperationCanceledException>(() => CalibrateJob.Run(Calibrate, context));
        Assert.Throws<OperationCanceledException>(() => FlowFactorsJob.Run(Factors, context));
        Assert.Equal([Compare.Observed, Calibrate.Tables[0], Factors.Daily, Factors.Peaks], opened);
    }
}
