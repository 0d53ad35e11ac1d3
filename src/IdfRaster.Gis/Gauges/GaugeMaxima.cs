using IdfRaster.Accuracy;
using IdfRaster.Frequency;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Methods;

namespace IdfRaster.Gis.Gauges;

/// <summary>Recording gauges' annual maxima of every duration, read, joined and screened as any gauge's are.</summary>
internal static class GaugeMaxima
{
    public const int DefaultMinYears = 10;
    public const int LowestMinYears = 3;
    public const int HighestMinYears = 1000;

    /// <summary>More mm than have ever fallen in a day, so a code for no data.</summary>
    private const double MostDepth = 2000;

    public static bool IsHeader(Header header) => RainHeaders.IsHeader(header)
        && (header.Has(Role.Duration) || header.Headings.Any(heading => heading.AsDuration is not null && heading.Year is null));

    /// <summary>
    /// Opens a table of some shape, or else of these records. Their headings come second, since a title may look like them.
    /// </summary>
    public static Table Open(string path, TableShape shape, TableOpener opener)
    {
        bool fits = false;
        bool mayBeRecords = false;
        bool Fits(Header header)
        {
            bool found = shape.IsHeader(header);
            fits |= found;
            mayBeRecords |= RainHeaders.IsHeader(header);
            return found;
        }

        try
        {
            return opener.Open(path, shape with { IsHeader = Fits });
        }
        catch (InputException) when (!fits && mayBeRecords)
        {
            var table = opener.Open(path, shape with { IsHeader = RainHeaders.IsHeader });
            if (AreIn(table))
            {
                return table;
            }

            throw;
        }
    }

    /// <summary>Whether a table has annual maxima by duration, or an automatic station's record.</summary>
    public static bool AreIn(Table table) => IsHeader(table.Header) || IsLogged(table);

    /// <summary>The records of a table, which was opened from <paramref name="path"/>.</summary>
    public static List<GaugeRecord> Read(string path, Table table, CancellationToken cancellation)
    {
        if (SlidingTable.IsHeader(table.Header))
        {
            return GaugeFiles.From(path, SlidingTable.Read(table));
        }

        var options = new ReadingOptions { KeepsEveryDuration = true };
        var records = IsLogged(table)
            ? LoggerTable.Read(table, options, cancellation)
            : RainTable.Read(table, options, cancellation);
        return GaugeFiles.From(path, records);
    }

    /// <summary>Each gauge's depths at the usual return periods, for the durations that have enough years.</summary>
    public static List<SiteDepths> Fit(IEnumerable<GaugeRecord> read, int leastYears, bool placed, WarningLog warnings)
    {
        var records = GaugeMerger.Merge(read);
        var gauges = records.ConvertAll(record => Fit(record, leastYears) with { Position = placed ? record.Position : null });

        // Ratios between durations need no position.
        if (!placed)
        {
            records.ForEach(record => record.Findings.RemoveAll(finding => finding.Reason == Reason.DoubtfulPosition));
        }

        ScreeningWarnings.Add(records, [], warnings);
        return gauges;
    }

    private static bool IsLogged(Table table) => RainHeaders.IsHeader(table.Header) && LoggerSigns.AreIn(table, null);

    /// <summary>Gumbel's law for each duration, as in Genovez and Pegoraro (2001). They name no estimator.</summary>
    private static SiteDepths Fit(GaugeRecord record, int leastYears)
    {
        var gauge = new SiteDepths(record.Key, null);
        foreach (var (duration, maxima) in RecordedMaxima.Of(record).Where(series => series.Value.Count >= leastYears))
        {
            if (maxima.Values.Max() is >= MostDepth and double greatest)
            {
                throw new InputException(RainTableMessages.AboveAnyRecord(record.Source, record.Key, greatest, duration));
            }

            var law = Gumbel.ByMoments(new Sample(maxima.Values));
            foreach (var period in RainModel.DefaultPeriods)
            {
                gauge.Depths[(duration, period)] = law.Level(period);
            }
        }

        return gauge;
    }
}
