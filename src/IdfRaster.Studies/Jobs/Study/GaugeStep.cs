using IdfRaster.Frequency;
using IdfRaster.Frequency.Regional;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Fitting;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Gauges;
using IdfRaster.Text;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>Fits a study's gauges, and writes their tables and the plots of those that bear on its area.</summary>
internal static class GaugeStep
{
    /// <summary>A plot takes a tenth of a second, and nobody pages through thousands.</summary>
    private const int MostPlots = 300;

    /// <summary>Gives the path of the station table.</summary>
    public static string Run(StudyWork work, StudySources sources, IReadOnlyList<ReturnPeriod> periods)
    {
        var request = RequestOf(work, sources, periods);
        var result = work.Run(context => FitJob.Run(request, context));
        if (!result.Fits.Any(IsMapped))
        {
            throw new InputException(StudyMessages.NoGaugePlaced);
        }

        work.RequireR(hasRecorders: result.Fits.Any(gauge => gauge is { R: not null, Gauge.Record.Position: not null }));
        work.Say("fit", result.Account);
        work.Say("daily-factor", ProvenanceMessages.Sentence(result.Factors));
        return Write(work, result);
    }

    private static bool IsMapped(GaugeFit gauge) => gauge is { Fit: not null, Gauge.Record.Position: not null };

    private static FitRequest RequestOf(StudyWork work, StudySources sources, IReadOnlyList<ReturnPeriod> periods)
    {
        var defaults = new FitSettings();
        var settings = defaults with
        {
            Pooling = FitKinds.Choose(work.Choices[Setting.Fit]),
            Periods = periods,
            LeaveOut = work.Choices.All(Setting.LeaveOut),
            MinYears = work.Choices[Setting.MinYears] is { } years
                ? NumberText.Count(years, Setting.MinYears, 1, FitSettings.MostYears)
                : defaults.MinYears,
            DailyFactor = work.Choices.Number(Setting.DailyFactor),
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
        using var files = new FitFiles
        {
            Stations = work.Stage(StudyFiles.Stations),
            Maxima = work.Stage(StudyFiles.Maxima),
            IsPooled = result.Settings.Pooling != Pooling.None,
        };
        files.Reserve([]);
        files.Write(result, work.Warnings.Voice.In(work.Language), work.Language, work.Workers);

        var near = work.Area.Ground.Near(result.Fits.Where(IsMapped), gauge => gauge.Gauge.Record.Position!.Value);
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
