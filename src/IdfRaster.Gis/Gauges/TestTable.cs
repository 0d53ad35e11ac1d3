using IdfRaster.Frequency;
using IdfRaster.Frequency.Diagnostics;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// A row for each test of each fitted gauge. Like the <see cref="ScreeningTable"/>, it lies beside the station table in English,
/// which programs read, and in Spanish.
/// </summary>
internal static class TestTable
{
    private static readonly Message[] Columns =
    [
        FitTableWords.Station, FitTableWords.Test, FitTableWords.Statistic, FitTableWords.Limit, FitTableWords.PValue,
        FitTableWords.Verdict, FitTableWords.ChangeYear,
    ];

    public static IEnumerable<string> Headings(Language language) => Columns.Select(column => column.In(language));

    public static string Suffix(Language language) => language == Language.English ? "-tests" : $"-tests-{language.Code}";

    public static string Beside(string stationTable, Language language) =>
        Path.ChangeExtension(stationTable, null) + Suffix(language) + Path.GetExtension(stationTable);

    public static ResultTable Of(IEnumerable<GaugeFit> gauges, Language language)
    {
        var table = new ResultTable(Headings(language));
        foreach (var gauge in gauges.Where(gauge => gauge.Fit is not null))
        {
            string key = gauge.Gauge.Record.Key;
            void Add(Message test, TestResult result, Message verdict, int? year = null) => table.Add(
                key, test.In(language), FitTables.Round(result.Statistic, 4), FitTables.Round(result.Limit, 4),
                FitTables.Round(result.PValue, 4), verdict.In(language), year);

            if (gauge.Tests is not { } tests)
            {
                table.Add(key, null, null, null, null, FitTableWords.Untested.In(language), null);
                continue;
            }

            Add(FitTableWords.Helmert, tests.Helmert, Verdicts.OfHomogeneity(tests.Helmert.Passes));
            Add(FitTableWords.Student, tests.Student, Verdicts.OfHomogeneity(tests.Student.Passes));
            Add(FitTableWords.Cramer(60), tests.Cramer60, Verdicts.OfHomogeneity(tests.Cramer60.Passes));
            Add(FitTableWords.Cramer(30), tests.Cramer30, Verdicts.OfHomogeneity(tests.Cramer30.Passes));
            Add(FitTableWords.Anderson, tests.Anderson, Verdicts.OfIndependence(tests.Anderson));
            Add(FitTableWords.MannKendall, tests.MannKendall, Verdicts.OfTrend(tests.MannKendall));
            Add(FitTableWords.Pettitt, tests.Pettitt, Verdicts.OfChange(tests.Pettitt), tests.ChangeYear);
        }

        return table;
    }
}
