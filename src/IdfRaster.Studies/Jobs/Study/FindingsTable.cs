using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>
/// A row for each of a study's findings, those of its area first. Like the screening table, it comes in each language.
/// </summary>
internal static class FindingsTable
{
    private static readonly Message[] Columns =
    [
        FitTableWords.Station, FindingsTableWords.Name, FindingsTableWords.BearsOnArea, FindingsTableWords.NeedsCheck,
        FitTableWords.Year, FitTableWords.Finding, FitTableWords.Detail, FindingsTableWords.Advice, FindingsTableWords.Plot,
        FindingsTableWords.Code,
    ];

    /// <summary>From the study's folder.</summary>
    public static string FileName(Language language) =>
        language == Language.English ? "gauges/findings.csv" : $"gauges/findings-{language.Code}.csv";

    public static ResultTable Of(StudyFindings findings, Language language)
    {
        string YesOrNo(bool isSo) => (isSo ? FindingsTableWords.Yes : FindingsTableWords.No).In(language);
        var table = new ResultTable(Columns.Select(column => column.In(language)));
        foreach (var kind in findings.OfArea.Concat(findings.Elsewhere))
        {
            string title = kind.Title.Text.In(language);
            string advice = kind.Advice.Text.In(language);
            foreach (var (gauge, note) in kind.Gauges.SelectMany(gauge => gauge.Notes, (gauge, note) => (gauge, note)))
            {
                table.Add(
                    gauge.Station, gauge.Name, YesOrNo(gauge.BearsOnArea), YesOrNo(kind.NeedsCheck), note.Year, title,
                    note.Detail?.Text.In(language), advice, gauge.Plot, kind.Code);
            }
        }

        return table;
    }
}
