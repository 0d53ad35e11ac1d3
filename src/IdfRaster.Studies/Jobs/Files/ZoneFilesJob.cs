using IdfRaster.Gis.Jobs.Summaries;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Summaries;

namespace IdfRaster.Studies.Jobs.Files;

internal sealed record ZoneFilesResult(AreaSummaryReport Report, ResultFiles Files);

/// <summary>Sums up a map set by polygon, and writes the file that was asked for.</summary>
internal static class ZoneFilesJob
{
    public static ZoneFilesResult Run(AreaSummaryRequest request, JobContext context)
    {
        var files = new ResultFiles(request.Choices, (Setting.Out, AreaSummaryReport.CheckName));
        var report = new AreaSummaryReport(AreaSummaryJob.Run(request, files.Guarding(context)), context.Voice);
        if (files[Setting.Out] is { } file)
        {
            report.Save(file);
        }

        return new ZoneFilesResult(report, files);
    }
}
