using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Storms;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Storms;

namespace IdfRaster.Studies.Jobs.Files;

internal sealed record StormFilesResult(StormReport Report, ResultFiles Files);

/// <summary>Builds a design storm, and writes the table, the SWMM series and the plot that were asked for.</summary>
internal static class StormFilesJob
{
    public static StormFilesResult Run(StormRequest request, JobContext context)
    {
        var files = new ResultFiles(
            request.Choices,
            (Setting.Out, CheckTable),
            (Setting.Swmm, _ => SwmmSeries.CheckStep(request.Step)),
            (Setting.Plot, Chart.CheckName));
        var storm = StormJob.Run(request with { At = SiteFinder.Of(request.Choices, context) }, files.Guarding(context));
        var report = new StormReport(storm, context.Voice);
        if (files[Setting.Out] is { } table)
        {
            report.Save(table);
        }

        files[Setting.Swmm]?.Write(report.WriteSwmm);
        if (files[Setting.Plot] is { } picture)
        {
            report.SavePlot(picture, request.Language);
        }

        return new StormFilesResult(report, files);
    }

    private static void CheckTable(OutputFile file)
    {
        if (file.Extension is ".dat" or ".inp")
        {
            throw new InputException(StormJobMessages.NotATable(file.Path));
        }

        ResultTable.CheckFormat(file);
    }
}
