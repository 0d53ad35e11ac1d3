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
            warnings.Add(unreadable.Code, GaugeFileMessages.SkippedFile(unreadable.Kind.Title, file.Problem));
        }

        int unnamed = skipped.Count - FilesNamed;
        if (unnamed > 0)
        {
            warnings.Add(unreadable.Code, GaugeFileMessages.MoreSkipped(unnamed), unnamed);
        }

        var noted = records.SelectMany(record => record.Findings.Select(finding => (Record: record, Finding: finding)));
        foreach (var kind in noted.GroupBy(one => one.Finding.Reason).OrderBy(kind => !kind.Key.LeftOut))
        {
            GaugeFinding[] findings = [.. kind.Select(one => ValueOf(one.Record, one.Finding))];
            var title = kind.Key.Kind.Title;
            var examples = Message.Join("; ", findings.Take(Examples).Select(Describe));
            var warning = findings.Length > Examples
                ? GaugeFileMessages.FindingsAndMore(title, examples, findings.Length - Examples)
                : GaugeFileMessages.Findings(title, examples);
            warnings.Add(findings, warning);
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

    private static GaugeFinding ValueOf(GaugeRecord record, Finding finding) =>
        new(finding.Reason.Kind, record.Key, record.Name, record.Position)
        {
            Year = record.IsUndated ? null : finding.Year,
            Detail = finding.Detail,
        };

    private static Message Describe(GaugeFinding finding) => finding.Year is { } year
        ? GaugeFileMessages.ExampleInYear(finding.Key, year, finding.Detail!)
        : GaugeFileMessages.Example(finding.Key, finding.Detail!);
}
