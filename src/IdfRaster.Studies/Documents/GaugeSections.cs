using IdfRaster.Frequency;
using IdfRaster.Frequency.Diagnostics;
using IdfRaster.Frequency.Regional;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Gauges;
using IdfRaster.Studies.Points;
using IdfRaster.Surfaces;
using IdfRaster.Text;

namespace IdfRaster.Studies.Documents;

/// <summary>A page or so for each of a study's nearest gauges: its annual maxima, its fit, their plot, and its tests.</summary>
internal sealed class GaugeSections(WordBody body)
{
    private const int YearsAcross = 6;
    private const string Unknown = "–";

    public void Add(IReadOnlyList<(NearGauge Near, StoredGauge Record)> gauges)
    {
        if (gauges.Count == 0)
        {
            return;
        }

        body.Add(WordStyle.Heading1, GaugeSectionMessages.Heading);
        body.Say(GaugeSectionMessages.Introduction);
        foreach (var (near, record) in gauges)
        {
            string label = near.Gauge.Label;
            body.Add(WordStyle.Heading2, GaugeSectionMessages.Gauge(label));
            AddMaxima(label, record);
            AddFit(label, record);
            AddTests(label, record);
        }
    }

    /// <summary>The years run down each pair of columns, and then across.</summary>
    private static PrintedTable MaximaTable(StoredGauge gauge)
    {
        int rows = (gauge.Maxima.Count + YearsAcross - 1) / YearsAcross;
        var columns = gauge.Maxima.Chunk(rows).ToList();
        var table = new PrintedTable(columns.SelectMany(_ => new object[] { GaugeSectionMessages.Year, "mm" }));
        for (int row = 0; row < rows; row++)
        {
            table.Add([.. columns.SelectMany(years => row < years.Length ? CellsOf(years[row]) : ["", ""])]);
        }

        return table;
    }

    private static string[] CellsOf((int? Year, double Depth) maximum) =>
        [maximum.Year is { } year ? NumberText.Format(year) : Unknown, NumberText.Fixed(maximum.Depth, 1)];

    private static PrintedTable LevelTable(StoredGauge gauge)
    {
        var levels = gauge.Levels;
        var table = new PrintedTable([EquationMessages.Period, .. levels.Select(level => (object)level.Period.Years)]);
        table.Add([ChartMessages.Depth, .. levels.Select(level => NumberText.Fixed(level.Depth, 1))]);
        if (gauge.ConfidencePercent is { } percent)
        {
            var ranges = levels.Select(
                level => level.Confidence is { } range ? ResultSections.Range(range.Least, range.Most) : Unknown);
            table.Add([GaugeSectionMessages.Interval(percent), .. ranges]);
        }

        return table;
    }

    private static Message TitleOfFit(StoredGauge gauge)
    {
        var family = DistributionCatalogue.All.FirstOrDefault(known => known.Name == gauge.Distribution);
        if (family?.Estimators.FirstOrDefault(known => known.Name == gauge.Estimator) is { } estimator)
        {
            return estimator.Title;
        }

        var pooled = FitKinds.Choices.Contains(gauge.Estimator) ? FitKinds.Describe(FitKinds.Choose(gauge.Estimator)) : null;
        return Message.Join(family?.Title ?? Message.Verbatim(gauge.Distribution), pooled);
    }

    private static IEnumerable<Message> Parameters(StoredGauge gauge) =>
        from parameter in GaugeSectionMessages.ParameterNames.Zip(gauge.Parameters.Columns)
        where parameter.Second is not null
        select GaugeSectionMessages.Parameter(parameter.First, parameter.Second!.Value);

    private static string Figure(double? value) => value is { } number ? NumberText.Fixed(number, 3) : Unknown;

    private void AddMaxima(string label, StoredGauge gauge)
    {
        body.AddTable(GaugeSectionMessages.MaximaCaption(label), MaximaTable(gauge));
        var factor = gauge.FactorToApply == 1 ? null : GaugeSectionMessages.BeforeFactor(gauge.FactorToApply);
        var findings = gauge.Findings.Select(finding => Message.Verbatim(
            $"{(finding.Year + " " + finding.Name).Trim()} ({finding.Detail}): {finding.Action}"));
        var screening = gauge.Findings.Count == 0 ? null : GaugeSectionMessages.Screening(Message.Join("; ", findings));
        body.Add(WordStyle.TableNote, factor, screening);
    }

    private void AddFit(string label, StoredGauge gauge)
    {
        body.Say(GaugeSectionMessages.Fit(TitleOfFit(gauge), gauge.Maxima.Count, Parameters(gauge), gauge.StandardError));
        body.AddTable(GaugeSectionMessages.LevelsCaption(label), LevelTable(gauge));
        var caption = GaugeSectionMessages.PlotCaption(label);
        body.AddFigure(caption, GaugeSectionMessages.PlotDescription(label), GumbelPaper.ForPage(gauge, body.Voice.Language));
    }

    private void AddTests(string label, StoredGauge gauge)
    {
        if (gauge.Tests.Count == 0)
        {
            body.Say(RecordTestWords.UntestedRecord);
            return;
        }

        var table = new PrintedTable(
            GaugeSectionMessages.Test, GaugeSectionMessages.Statistic, GaugeSectionMessages.Limit, GaugeSectionMessages.PValue,
            GaugeSectionMessages.Verdict);
        foreach (var test in gauge.Tests)
        {
            table.Add(test.Title, Figure(test.Statistic), Figure(test.Limit), Figure(test.PValue), test.Outcome);
        }

        body.AddTable(GaugeSectionMessages.TestsCaption(label), table);
        body.Add(WordStyle.TableNote, GaugeSectionMessages.TestsNote);
    }
}
