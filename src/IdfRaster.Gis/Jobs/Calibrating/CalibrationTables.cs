using IdfRaster.Accuracy;
using IdfRaster.Calibration;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Depths;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Jobs.Calibrating;

/// <summary>What a calibration starts from: either a curve of ratios for each R, or gauges.</summary>
internal sealed record CalibrationTables(List<RatioCurve>? Ratios, List<SiteDepths> Gauges)
{
    private static readonly TableShape Shape = new(
        header => RatioFile.Shape.IsHeader(header) || DepthTable.Shape.IsHeader(header) || GaugeMaxima.IsHeader(header),
        DepthTableMessages.CalibrationHeadings);

    /// <summary>Reads one table of ratios, or any number of tables of gauges.</summary>
    public static CalibrationTables Read(
        IReadOnlyList<string> paths, int leastYears, TableOpener opener, CancellationToken cancellation)
    {
        List<RatioCurve>? ratios = null;
        var gauges = new List<SiteDepths>();
        var records = new List<GaugeRecord>();
        foreach (string path in paths)
        {
            var table = GaugeMaxima.Open(path, Shape, opener);
            if (RatioFile.IsOne(table))
            {
                ratios = paths.Count == 1
                    ? RatioFile.Read(table)
                    : throw new InputException(CalibrationMessages.RatiosNotAlone(table.Source));
            }
            else if (DepthTable.Shape.IsHeader(table.Header))
            {
                gauges.AddRange(DepthTable.Read(table));
            }
            else
            {
                records.AddRange(GaugeMaxima.Read(path, table, cancellation));
            }

            opener.Report(table);
        }

        opener.CheckChoices();
        gauges.AddRange(GaugeMaxima.Fit(records, leastYears, placed: false, opener.Warnings));
        return new CalibrationTables(ratios, gauges);
    }
}
