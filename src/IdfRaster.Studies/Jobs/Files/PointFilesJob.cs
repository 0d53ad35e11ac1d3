using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Points;

namespace IdfRaster.Studies.Jobs.Files;

/// <param name="Points">The depths.</param>
/// <param name="Report">The same, ready to be written.</param>
/// <param name="Format">The one that was chosen, or that the file's name asks for.</param>
/// <param name="Files">What was written.</param>
internal sealed record PointFilesResult(PointResult Points, PointReport Report, PointFormat Format, ResultFiles Files);

/// <summary>Gives depths at places, and writes the table and the plot that were asked for.</summary>
internal static class PointFilesJob
{
    public static PointFilesResult Run(PointRequest request, JobContext context)
    {
        if (request.Inputs.Region is not null)
        {
            GdalLibrary.LoadAhead();
        }

        var chosen = request.Get(Setting.Format);
        var files = new ResultFiles(
            request.Choices, (Setting.Out, file => PointReport.FormatOf(file, chosen)), (Setting.Plot, Chart.CheckName));
        var points = PointJob.Run(request with { At = SiteFinder.Of(request.Choices, context) }, files.Guarding(context));
        var curves = files[Setting.Plot] is null ? null : new CurvePlot(points, request.Language);
        curves?.Check();

        var report = new PointReport(points, context.Voice)
        {
            Working = request.Get(Setting.Explain) ? new Working(points) : null,
            JsonLanguage = request.Choices.Has(Setting.Lang) ? request.Language : Language.English,
        };
        var format = chosen ?? PointFormat.Table;
        if (files[Setting.Out] is { } table)
        {
            format = PointReport.FormatOf(table, chosen);
            report.Save(table, format);
        }

        curves?.Save(files[Setting.Plot]!);
        return new PointFilesResult(points, report, format, files);
    }
}
