using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// A row for everything that was left out or doubted. It lies beside the station table twice: in English, which programs
/// read, and in Spanish.
/// </summary>
internal static class ScreeningTable
{
    private static readonly Message[] Columns =
    [
        FitTableWords.Station, FitTableWords.Year, FitTableWords.Finding, FitTableWords.Action, FitTableWords.Detail,
        FitTableWords.File,
    ];

    public static IReadOnlyList<Language> Languages { get; } = [Language.English, Language.Spanish];

    public static IEnumerable<string> Headings(Language language) => Columns.Select(column => column.In(language));

    public static string Suffix(Language language) => language == Language.English ? "-screening" : $"-screening-{language.Code}";

    public static string Beside(string stationTable, Language language) =>
        Path.ChangeExtension(stationTable, null) + Suffix(language) + Path.GetExtension(stationTable);

    public static ResultTable Of(IEnumerable<GaugeRecord> records, IEnumerable<SkippedFile> skipped, Language language)
    {
        var voice = new Voice(language, setting => setting.Stored);
        string leftOut = FitTableWords.LeftOut.In(voice);
        string kept = FitTableWords.Kept.In(voice);
        var table = new ResultTable(Headings(language));
        void Add(string? key, int? year, Reason reason, Message detail, string file) =>
            table.Add(key, year, reason.Name.In(voice), reason.LeftOut ? leftOut : kept, detail.In(voice), file);

        foreach (var file in skipped)
        {
            Add(null, null, Reason.UnreadableFile, file.Problem, file.Path);
        }

        foreach (var record in records)
        {
            foreach (var (reason, detail, year) in record.Findings.OrderBy(finding => finding.Year))
            {
                Add(record.Key, record.IsUndated ? null : year, reason, detail, record.Source);
            }
        }

        return table;
    }
}
