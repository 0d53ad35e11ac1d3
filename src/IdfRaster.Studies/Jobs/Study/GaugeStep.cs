using IdfRaster.Frequency;
using IdfRaster.Frequency.Regional;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Jobs.Fitting;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Gauges;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>Fits a study's gauges, and writes their tables and the plots of those that bear on its area.</summary>
internal static class GaugeStep
{
    /// <summary>A plot takes a tenth of a second, and nobody pages through thousands.</summary>
    private const int MostPlots = 300;

    /// <summary>Gives the path of the station table, and what it holds.</summary>
    public static (string Path, StationTable Stations) Run(StudyWork work, StudySources sources)
    {
        var request = new FitRequest(
            work.Choices.With(Setting.Files, sources.Files.Select(file => file.Path)).Set(Setting.ReturnPeriods, work.Periods));
        var result = work.Run(context => FitJob.Run(request, context));
        if (!result.Fits.Any(IsMapped))
        {
            throw new InputException(StudyMessages.NoGaugePlaced);
        }

        work.RequireR(hasRecorders: result.Fits.Any(gauge => gauge is { R: not null, Gauge.Record.Position: not null }));
        work.Say("fit", result.Account);
        work.Say("daily-factor", ProvenanceMessages.Sentence(result.Factors));
        string path = Write(work, result);
        return (path, StationTable.Of(result.Fits, result.Settings, LocalPath.Final(path), work.Warnings));
    }

    private static bool IsMapped(GaugeFit gauge) => gauge is { Fit: not null, Gauge.Record.Position: not null };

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
        if (work.Choices.Get(StudyRequest.WithoutPlots))
        {
            return files.Stations;
        }

        var near = InOrderOfPlots(work.Area.Vicinity, [.. result.Fits.Where(IsMapped)]);
        using var plots = new GaugePlots(
            work.StageFolder(StudyFiles.Plots, GaugePlots.Record), svg: false, overwrite: false, [], work.Warnings);
        plots.Draw([.. near.Take(MostPlots)], new GumbelPaper(result.Settings, work.Language), work.Workers);
        plots.Commit();
        foreach (var (file, key) in plots.Drawn)
        {
            work.Plots[key] = $"{StudyFiles.Plots}/{file}";
        }

        if (near.Count > MostPlots)
        {
            work.Warnings.Add("plots-left-out", StudyMessages.PlotsLeftOut(MostPlots, near.Count), near.Count - MostPlots);
        }

        return files.Stations;
    }

    /// <summary>The gauges that bear on the area: first those that someone should look at, and then the nearest.</summary>
    private static List<GaugeFit> InOrderOfPlots(Vicinity vicinity, GaugeFit[] gauges)
    {
        static Position PositionOf(GaugeFit gauge) => gauge.Gauge.Record.Position!.Value;
        var bears = vicinity.BearsAmong(gauges.Select(PositionOf));
        return
        [
            .. from gauge in gauges
               where bears(PositionOf(gauge))
               let needsCheck = gauge.Gauge.Record.Findings.Exists(finding => finding.Reason.Kind.Advice.Need != Need.None)
               orderby !needsCheck, vicinity.KilometresTo(PositionOf(gauge))
               select gauge,
        ];
    }
}
