using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Output;
using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.Cli.Commands;

/// <summary>Prints a study's findings: each gauge to check that bears on the area, and a count of everything else.</summary>
internal sealed class FindingsSummary(StudyResult study, Terminal terminal)
{
    /// <summary>Of one kind. A study of the nation has hundreds, which are better read in the table.</summary>
    private const int MostGauges = 25;

    /// <summary>Of a kind that needs nothing. Nearly every gauge has an incomplete year.</summary>
    private const int MostKeys = 10;

    public void Print()
    {
        if (study.Findings.Kinds.Count == 0)
        {
            return;
        }

        var needsCheck = study.Findings.OfArea.ToLookup(kind => kind.NeedsCheck);
        PrintToCheck([.. needsCheck[true]]);
        PrintSettled([.. needsCheck[false]]);
        if (study.Findings.Elsewhere is [_, ..] elsewhere)
        {
            terminal.Print(StudySummary.Counted(StudyFindingMessages.Elsewhere, FindingGroup.Tally(elsewhere)));
        }

        terminal.Print(StudySummary.AllFindingsIn(PathOf(FindingsTable.FileName(terminal.Voice.Language))));
        terminal.Out.WriteLine();
    }

    private void PrintToCheck(List<FindingGroup> kinds)
    {
        if (kinds.Count == 0)
        {
            terminal.Print(StudyFindingMessages.NothingToCheck);
            return;
        }

        terminal.Print(StudySummary.Heading(StudyFindingMessages.ToCheck));
        foreach (var kind in kinds)
        {
            PrintIndented(1, StudySummary.Heading(kind.Title.Text));
            foreach (var gauge in kind.Gauges.Take(MostGauges))
            {
                var plot = gauge.Plot is null ? null : Message.Verbatim(PathOf(gauge.Plot));
                PrintIndented(2, Message.Join("  ", [Describe(gauge), plot]));
            }

            if (kind.Gauges.Count > MostGauges)
            {
                PrintIndented(2, StudySummary.MoreGauges(kind.Gauges.Count - MostGauges));
            }

            PrintIndented(2, kind.Advice.Text);
        }

        // Only gauges that the study fitted have plots, and only those can be left out.
        if (kinds.Exists(kind => kind.Gauges.Any(gauge => gauge.Plot is not null)))
        {
            PrintIndented(1, StudySummary.HowToLeaveOut(ChoicesFile.CommandToRepeat(study.Folder)));
        }

        terminal.Out.WriteLine();
    }

    private void PrintSettled(List<FindingGroup> kinds)
    {
        if (kinds.Count == 0)
        {
            return;
        }

        terminal.Print(StudySummary.Heading(StudyFindingMessages.Settled));
        foreach (var kind in kinds)
        {
            var keys = kind.Gauges.Count <= MostKeys ? StudySummary.Keys(kind.Gauges.Select(gauge => gauge.Station)) : null;
            var what = Message.Join(FindingGroup.Tally(kind), keys);
            PrintIndented(1, Message.Join(StudySummary.Counted(kind.Title.Text, what), kind.Advice.Text));
        }

        terminal.Out.WriteLine();
    }

    private static Message Describe(GaugeNotes gauge) => gauge.Clauses().ToList() is [_, ..] clauses
        ? StudySummary.AtGauge(gauge.Label, clauses)
        : Message.Verbatim(gauge.Label);

    private void PrintIndented(int level, Message line)
    {
        terminal.Out.Write(new string(' ', 2 * level));
        terminal.Print(line);
    }

    private string PathOf(string file) => Path.Combine([study.Folder, .. file.Split('/')]);
}
