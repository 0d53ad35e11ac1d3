namespace IdfRaster.Studies.Jobs.Study;

/// <summary>What study.json keeps of a step, so that a rerun which is spared it can give the same account.</summary>
/// <param name="Key">The checksum of all that the step could see.</param>
/// <param name="Decisions">Its own.</param>
/// <param name="Warnings">Those that it added.</param>
internal sealed record StepRecord(string Key, IReadOnlyList<StepDecision> Decisions, IReadOnlyList<StepWarning> Warnings)
{
    public static StepRecord Of(IEnumerable<Decision> decisions, IEnumerable<Warning> warnings) => new(
        "",
        [.. decisions.Select(decision => new StepDecision(decision.Step, StoredText.Of(decision.Text)))],
        [.. warnings.Select(one => new StepWarning(one.Code, one.Count, one.IsOfGauges, StoredText.Of(one.Text)))]);

    public bool Mentions(string words) => Decisions.Select(decision => decision.Says)
        .Concat(Warnings.Select(warning => warning.Says))
        .Any(text => text.Message.Contains(words, StringComparison.Ordinal));

    public void Repeat(StudyWork work)
    {
        foreach (var decision in Decisions)
        {
            work.Say(decision.Step, decision.Says.Text);
        }

        foreach (var (code, count, isOfGauges, says) in Warnings)
        {
            work.Warnings.Add(new Warning(code, says.Text, work.Warnings.Voice, count) { IsOfGauges = isOfGauges });
        }
    }
}

internal sealed record StepDecision(string Step, StoredText Says);

internal sealed record StepWarning(string Code, long Count, bool IsOfGauges, StoredText Says);
