using IdfRaster.Frequency.Regional;
using IdfRaster.Gis.Jobs.Fitting;
using IdfRaster.Studies.Gauges;

namespace IdfRaster.Studies.Jobs.Files;

internal sealed record FitFilesResult(FitResult Fit, IReadOnlyList<string> Written);

/// <summary>Fits gauges, and writes the tables and plots that were asked for.</summary>
internal static class FitFilesJob
{
    public static FitFilesResult Run(FitRequest request, JobContext context)
    {
        using var files = new FitFiles
        {
            Stations = request.Get(Setting.Out),
            Maxima = request.Get(Setting.Maxima),
            SlidingMaxima = request.Get(Setting.SlidingMaxima),
            Plots = request.Get(Setting.Plots),
            PlotsAreSvg = request.Get(Setting.PlotsAreSvg),
            IsPooled = request.Settings.Pooling != Pooling.None,
            Overwrite = request.Get(Setting.Overwrite),
            Warnings = context.Warnings,
        };
        var fit = FitJob.Run(request, context.WhenOpened(files.Reserve));
        var workers = context.Workers(request.Get(Setting.Threads));
        return new FitFilesResult(fit, files.Write(fit, context.Voice, request.Language, workers));
    }
}
