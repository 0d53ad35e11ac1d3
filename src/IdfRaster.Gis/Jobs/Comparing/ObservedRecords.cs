using IdfRaster.Accuracy;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Depths;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Jobs.Comparing;

/// <summary>Observed depths that come from annual maxima or automatic stations' records, fitted as for a calibration.</summary>
internal sealed record ObservedRecords(List<SiteDepths> Sites, List<string> Files)
{
    /// <summary>Null when the observations are depths by return period already.</summary>
    public static ObservedRecords? Read(CompareRequest request, TableOpener tables, CancellationToken cancellation)
    {
        string full = LocalPath.Existing(LocalPath.SplitChoice(request.Observed).File);
        bool isRasters = FileContents.HasRasterName(full) || (Directory.Exists(full) && !HoldsTables(full));
        if (request.Get(Setting.ObservedColumn) is not null || isRasters)
        {
            return null;
        }

        var files = GaugeFiles.Find([request.Observed], null, tables.Warnings);
        var records = new List<GaugeRecord>();
        foreach (string file in files)
        {
            var table = GaugeMaxima.Open(file, DepthTable.Shape, tables);
            if (DepthTable.Shape.IsHeader(table.Header))
            {
                return null;
            }

            records.AddRange(GaugeMaxima.Read(file, table, cancellation));
            tables.Report(table);
        }

        return new ObservedRecords(
            Fit(records, request.Get(Setting.MinRecordYears) ?? GaugeMaxima.DefaultMinYears, tables.Warnings), files);
    }

    private static bool HoldsTables(string folder)
    {
        string[] files = Directory.GetFiles(folder);
        return !files.Any(FileContents.HasRasterName)
            && files.Any(file => RainTable.Format.Extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase));
    }

    private static List<SiteDepths> Fit(List<GaugeRecord> records, int leastYears, WarningLog warnings)
    {
        var gauges = GaugeMaxima.Fit(records, leastYears, placed: true, warnings).ToLookup(gauge => gauge.Depths.Count > 0);
        string[] tooShort = [.. gauges[false].Select(gauge => gauge.Name!)];
        var problem = ComparisonMessages.TooShortToCompare(leastYears, tooShort);
        if (!gauges.Contains(true))
        {
            throw new InputException(problem);
        }

        int fitted = gauges[true].Count();
        warnings.Add("gauges-unusable", problem, tooShort.Length);
        warnings.Add("observed-fitted", ComparisonMessages.ObservedAreFitted(fitted), fitted);
        return [.. gauges[true]];
    }
}
