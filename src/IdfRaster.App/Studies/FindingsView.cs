using IdfRaster.Studies.Jobs.Study;

namespace IdfRaster.App.Studies;

/// <summary>A finished study's cautions and findings, as Page/findings/findings.js shows them.</summary>
internal sealed class FindingsView(StudyVoice voice)
{
    /// <param name="folder">The study's.</param>
    /// <param name="record">Its record.</param>
    /// <param name="since">The warnings of what has changed in its folder since it was made.</param>
    public object Of(string folder, StudyRecord record, IEnumerable<Warning> since)
    {
        var findings = StudyFindings.Read(folder);
        var needsCheck = findings.OfArea.ToLookup(kind => kind.NeedsCheck);
        var elsewhere = findings.Elsewhere;
        return new
        {
            Cautions = since.Select(warning => warning.Text).Concat(record.ToRead()).Select(voice.Say).ToList(),
            HasFindings = findings.Kinds.Count > 0,
            ToCheck = needsCheck[true].Select(Describe),
            Settled = needsCheck[false].Select(Describe),
            Elsewhere = elsewhere.Select(Describe),
            TallyElsewhere = voice.Say(FindingGroup.Tally(elsewhere)),
        };
    }

    private object Describe(FindingGroup kind) => new
    {
        Title = voice.Say(kind.Title.Text),
        Tally = voice.Say(FindingGroup.Tally(kind)),
        Advice = voice.Say(kind.Advice.Text),
        Gauges = kind.Gauges.Select(gauge => new
        {
            Key = gauge.Station,
            gauge.Label,
            Year = gauge.Notes.Select(note => note.Year).FirstOrDefault(),
            Detail = string.Join("; ", gauge.Clauses().Select(voice.Say)),
        }),
    };
}
