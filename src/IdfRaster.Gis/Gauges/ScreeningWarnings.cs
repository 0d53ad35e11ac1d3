using IdfRaster.Frequency.Screening;

namespace IdfRaster.Gis.Gauges;

/// <summary>One warning for each kind of finding, however many gauges there are.</summary>
internal static class ScreeningWarnings
{
    private const int FilesNamed = 10;
    private const int Examples = 3;

    public static void Add(IReadOnlyList<GaugeRecord> records, IReadOnlyList<SkippedFile> skipped, WarningLog warnings)
    {
        var unreadable = Reason.UnreadableFile;
        foreach (var file in skipped.Take(FilesNamed))
        {
            warnings.Add(unreadable.Code, GaugeFileMessages.SkippedFile(unreadable.Summary, file.Problem));
        }

        int unnamed = skipped.Count - FilesNamed;
        if (unnamed > 0)
        {
            warnings.Add(unreadable.Code, GaugeFileMessages.MoreSkipped(unnamed), unnamed);
        }

        var findings = records.SelectMany(record => record.Findings.Select(finding => (Record: record, Finding: finding)));
        foreach (var kind in findings.GroupBy(noted => noted.Finding.Reason).OrderBy(kind => !kind.Key.LeftOut))
        {
            var examples = Message.Join("; ", kind.Take(Examples).Select(noted => Describe(noted.Record, noted.Finding)));
            int count = kind.Count();
            var warning = count > Examples
                ? GaugeFileMessages.FindingsAndMore(kind.Key.Summary, examples, count - Examples)
                : GaugeFileMessages.Findings(kind.Key.Summary, examples);
            warnings.Add(kind.Key.Code, warning, count);
        }

        StateFactors(records, warnings);
    }

    private static void StateFactors(IReadOnlyList<GaugeRecord> records, WarningLog warnings)
    {
        var factors = records.SelectMany(record => record.Sliding).Where(maximum => maximum.Duration == Duration.Hour)
            .Select(maximum => maximum.StepMinutes).Distinct().Order()
            .Select(step => LoggerMessages.FactorsAtStep(
                step, SlidingMaximum.FactorFor(60.0 / step), SlidingMaximum.FactorFor(1440.0 / step)));
        int gauges = records.Count(record => record.Sliding.Count > 0);
        if (gauges > 0)
        {
            warnings.Add("interval-factor", LoggerMessages.IntervalFactor(gauges, Message.Join("; ", factors)), gauges);
        }
    }

    private static Message Describe(GaugeRecord record, Finding finding) => finding.Year is { } year && !record.IsUndated
        ? GaugeFileMessages.ExampleInYear(record.Key, year, finding.Detail)
        : GaugeFileMessages.Example(record.Key, finding.Detail);
}
