using IdfRaster.Frequency;
using IdfRaster.Frequency.Regional;
using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Jobs.Fitting;
using IdfRaster.Gis.MapSets;
using IdfRaster.Reports.Gauges;
using IdfRaster.Text;

namespace IdfRaster.Reports.Jobs.Study;

/// <summary>Fits a study's gauges, and writes their tables and the plots of those that bear on its area.</summary>
internal static class GaugeStep
{
    /// <summary>From readings at a fixed hour to the wettest 24 hours, as Mexican practice has it.</summary>
    private const double UsualDailyFactor = 1.13;

    /// <summary>A plot takes a tenth of a second, and nobody pages through thousands.</summary>
    private const int MostPlots = 300;

    private static readonly (string Name, Pooling Value)[] Fits =
        [("regional", Pooling.Regional), ("at-site", Pooling.None), ("station-year", Pooling.StationYear)];

    public static IEnumerable<string> FitNames => Fits.Select(fit => fit.Name);

    /// <summary>Gives the path of the station table.</summary>
    public static string Run(StudyWork work, StudySources sources, IReadOnlyList<ReturnPeriod> periods)
    {
        var request = RequestOf(work, sources, periods);
        var result = work.Run(context => FitJob.Run(request, context));
        var why = StudyMessages.FactorGiven;
        if (work.Choices[Setting.DailyFactor] is null)
        {
            why = StudyMessages.FactorForDailyReadings;
            if (result.Fits.All(gauge => gauge.Gauge.Hourly.Count > 0 && gauge.Gauge.Record.Months.Count == 0))
            {
                why = StudyMessages.NoFactorForRecorders;
                request = request with { Settings = request.Settings with { DailyFactor = 1 } };
                result = work.Run(context => FitJob.Run(request, context), readsUsersFiles: false, warns: false);
            }
        }

        string factor = work.Choose(Setting.DailyFactor, NumberText.Format(request.Settings.DailyFactor));
        var fitted = StudyMessages.Fitted(result.Fitted, result.Records.Count, Describe(request.Settings.Pooling));
        work.Say("fit", fitted);
        work.Say("daily-factor", StudyMessages.Because(Message.Verbatim(factor), why));
        return Write(work, result);
    }

    private static Message Describe(Pooling pooling) => pooling switch
    {
        Pooling.Regional => StudyMessages.Regional,
        Pooling.StationYear => StudyMessages.StationYear,
        _ => StudyMessages.AtSite,
    };

    private static FitRequest RequestOf(StudyWork work, StudySources sources, IReadOnlyList<ReturnPeriod> periods)
    {
        var defaults = new FitSettings();
        var settings = defaults with
        {
            Pooling = Names.Choose(work.Choose(Setting.Fit, Fits[0].Name), Setting.Fit, Fits),
            Periods = periods,
            LeaveOut = work.Choices.All(Setting.LeaveOut),
            MinYears = NumberText.Count(
                work.Choose(Setting.MinYears, $"{defaults.MinYears}"), Setting.MinYears, 1, FitSettings.MostYears),
            DailyFactor = work.Choices.Number(Setting.DailyFactor) ?? UsualDailyFactor,
        };
        return new FitRequest([.. sources.Files.Select(file => file.Path)], settings)
        {
            Catalogue = work.Choices[Setting.Catalogue],
            AssumeCrs = work.Choices[Setting.AssumeCrs],
            Columns = work.Choices[Setting.Columns],
            Units = work.Choices[Setting.Units],
            Threads = work.Threads,
        };
    }

    private static string Write(StudyWork work, FitResult result)
    {
        GaugeFit[] placed = [.. result.Fits.Where(gauge => gauge is { Fit: not null, Gauge.Record.Position: not null })];
        if (placed.Length == 0)
        {
            throw new InputException(StudyMessages.NoGaugePlaced);
        }

        using var files = new FitFiles
        {
            Stations = work.Stage(StudyFiles.Stations),
            Maxima = work.Stage(StudyFiles.Maxima),
            IsPooled = result.Settings.Pooling != Pooling.None,
        };
        files.Reserve([]);
        files.Write(result, work.Warnings.Voice.In(work.Language), work.Language, work.Workers);

        var near = GaugeCover.Near(work.Area, placed, gauge => gauge.Gauge.Record.Position!.Value);
        using var plots = new GaugePlots(
            work.StageFolder(StudyFiles.Plots, GaugePlots.Record), svg: false, overwrite: false, [], work.Warnings);
        plots.Draw([.. near.Take(MostPlots)], new GumbelPaper(result.Settings, work.Language), work.Workers);
        plots.Commit();
        if (near.Count > MostPlots)
        {
            work.Warnings.Add("plots-left-out", StudyMessages.PlotsLeftOut(MostPlots, near.Count), near.Count - MostPlots);
        }

        return files.Stations;
    }
}
