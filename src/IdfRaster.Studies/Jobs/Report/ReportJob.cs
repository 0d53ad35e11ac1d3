using IdfRaster.Arithmetic;
using IdfRaster.Calibration;
using IdfRaster.Gis;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Jobs.Storms;
using IdfRaster.Gis.Storage;
using IdfRaster.Storms;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Documents;
using IdfRaster.Studies.Points;

namespace IdfRaster.Studies.Jobs.Report;

/// <summary>Works out a place's depths, bounds, equations and design storm, and writes them up as a Word document.</summary>
internal static class ReportJob
{
    /// <summary>Every method covers it. Finished maps may not.</summary>
    private const double UsualStormMinutes = 120;

    private const double UsualStormYears = 10;
    private const int UsualBlocks = 12;

    private static readonly double[] RoundSteps = [5, 10, 15, 20, 30, 60];

    /// <summary>A storm of several days in hours would fill pages.</summary>
    private static readonly double[] LongSteps = [120, 180, 360];

    public static ReportResult Run(ReportRequest request, JobContext context)
    {
        OutputFile? file = null;
        void Reserve(IReadOnlyList<string> inputs)
        {
            file = new OutputFile(request.Out, request.Get(Setting.Overwrite), inputs);
            if (file.Extension != ".docx")
            {
                throw new InputException(ReportJobMessages.NotADocument(request.Out));
            }
        }

        // Finished maps give the bounds that they have, and a report can do without.
        var bounds = request.Choices.Only(BasinSettings.All).Set(Setting.Bounds, !MappedRain.IsNamedBy(request.Inputs));
        var question = new PointRequest(bounds)
        {
            Inputs = request.Inputs,
            At = request.At,
            MoreDurations = request.Get(Setting.Duration) is { } duration
                ? [.. request.MoreDurations, duration]
                : request.MoreDurations,
            MorePeriods = request.Get(Setting.StormPeriod) is { } period ? [period] : [],
        };
        var points = PointJob.Run(question, context.WhenOpened(Reserve));
        if (points.Axes.Periods.Count > CurvePlot.MostCurves)
        {
            throw new InputException(ReportJobMessages.TooManyPeriods(CurvePlot.MostCurves, points.Axes.Periods.Count));
        }

        if (PeriodEquation.Obstacle(points.Axes) is { } obstacle)
        {
            context.Warnings.Add("no-equation", obstacle);
        }

        var storm = BuildStorm(request, points, context);
        var study = StudyReader.Read(request, points, storm.Period, context);
        var calculation = new Calculation(points, storm, study, context.Warnings.All);
        string? Given(Setting<string?> setting) => request.Get(setting)?.Trim() is { Length: > 0 } text ? text : null;
        var titles = new TitleBlock(Given(Setting.Project), Given(Setting.Author), Given(Setting.Agency), Given(Setting.Date));
        context.Cancellation.ThrowIfCancellationRequested();
        if (request.Get(Setting.Overwrite) && File.Exists(file!.Path) && !WordFile.IsAsWritten(file.Path))
        {
            file.KeepEarlier(context.Warnings);
        }

        file!.Write(stream => CalculationReport.Write(calculation, titles, context.Warnings.Voice.In(request.Language), stream));
        return new ReportResult(request.Out, calculation);
    }

    /// <summary>The report's design storm, for a method that covers these minutes and tables of these return periods.</summary>
    public static StormRequest StormOf(ReportRequest request, Interval minutes, IEnumerable<ReturnPeriod> periods)
    {
        var duration = request.Get(Setting.Duration)
            ?? Duration.FromMinutes(Math.Clamp(UsualStormMinutes, minutes.Least, minutes.Most));
        var period = request.Get(Setting.StormPeriod)
            ?? periods.MinBy(asked => Math.Abs(Math.Log(asked.Years / UsualStormYears)));
        var choices = request.Choices.Only([Setting.At, .. BasinSettings.All, .. BlockSettings.All])
            .Set(Setting.Duration, duration)
            .Set(Setting.Step, request.Get(Setting.Step) ?? StepFor(duration, minutes.Least))
            .Set(Setting.StormPeriod, period);

        // A storm has no bounds, so it would warn that the errors which the user stated are of no use.
        return new StormRequest(choices) { Inputs = request.Inputs.Without(ErrorSettings.All), At = request.At };
    }

    /// <summary>Passes on the warnings that only the storm raises, marked as its own.</summary>
    private static StormResult BuildStorm(ReportRequest request, PointResult points, JobContext context)
    {
        var stormRequest = StormOf(request, points.Minutes, points.Axes.Periods);
        var ownWarnings = new WarningLog(context.Warnings.Voice);
        var storm = StormJob.Run(stormRequest, JobContext.Quiet(context.Cancellation) with { Warnings = ownWarnings });
        foreach (var warning in storm.Warnings.Except(context.Warnings.All))
        {
            context.Warnings.Add(warning.Code, ReportJobMessages.OfStorm(warning.Text), warning.Count);
        }

        return storm;
    }

    /// <summary>The shortest round step that makes a dozen whole blocks or fewer, or else the longest that fits.</summary>
    private static Duration StepFor(Duration storm, double leastMinutes)
    {
        double[] steps = storm.IsBeyondADay ? [.. RoundSteps, .. LongSteps] : RoundSteps;
        double[] whole = Array.FindAll(steps, step => step >= leastMinutes && storm.Minutes % step == 0);

        // Maps with no short durations may allow only one block.
        double longest = whole.LastOrDefault(leastMinutes > RoundSteps[0] ? storm.Minutes : RoundSteps[0]);
        return Duration.FromMinutes(whole.FirstOrDefault(step => storm.Minutes / step <= UsualBlocks, longest));
    }
}
