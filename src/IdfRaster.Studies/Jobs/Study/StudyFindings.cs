using System.Text.Json;
using System.Text.Json.Serialization;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>
/// All that a study found at its gauges, as gauges/findings.json holds it, in the order in which a person should read it. The
/// command's summary, the tables and the app all show this. A new member needs a default, and none may be renamed.
/// </summary>
internal sealed record StudyFindings(int Format, IReadOnlyList<FindingGroup> Kinds)
{
    public const string FileName = "gauges/findings.json";

    private const int CurrentFormat = 1;

    public static StudyFindings None { get; } = new(CurrentFormat, []);

    /// <summary>The kinds that were found at gauges which bear on the area, with those gauges alone.</summary>
    [JsonIgnore]
    public List<FindingGroup> OfArea => At(gauge => gauge.BearsOnArea);

    [JsonIgnore]
    public List<FindingGroup> Elsewhere => At(gauge => !gauge.BearsOnArea);

    /// <summary>
    /// What needs a check comes first; then what is rarer in the area, which says more. Gauges go nearest first.
    /// </summary>
    /// <param name="findings">In any order.</param>
    /// <param name="vicinity">The area's.</param>
    /// <param name="mapped">The positions of the gauges behind the maps.</param>
    /// <param name="plots">The path of each gauge's plot in the study, by its key.</param>
    public static StudyFindings Of(
        IEnumerable<GaugeFinding> findings, Vicinity vicinity, IEnumerable<Position> mapped,
        IReadOnlyDictionary<string, string> plots)
    {
        var bears = vicinity.BearsAmong(mapped);
        GaugeNotes NotesOf(IEnumerable<GaugeFinding> ofGauge)
        {
            var (kind, key, name, position) = ofGauge.First();
            bool bearsOnArea = kind.Advice.Need == Need.Place || (position is { } known && bears(known));
            var notes = ofGauge.OrderBy(finding => finding.Year).Select(GaugeNote.Of);
            return new GaugeNotes(key, name == key ? null : name, bearsOnArea, plots.GetValueOrDefault(key), [.. notes]);
        }

        var kinds =
            from finding in findings
            group finding by finding.Kind.Code into same
            let gauges = same.GroupBy(finding => (finding.Key, finding.Position))
                .OrderBy(gauge => gauge.Key.Position is { } known ? vicinity.KilometresTo(known) : double.MaxValue)
            select FindingGroup.Of(same.First().Kind, gauges.Select(NotesOf));
        var ordered = kinds.OrderBy(kind => !kind.NeedsCheck).ThenBy(kind => kind.Gauges.Count(gauge => gauge.BearsOnArea));
        return new StudyFindings(CurrentFormat, [.. ordered]);
    }

    /// <summary>A study of isohyets or grids has none, and one of an earlier release has only its warnings.</summary>
    public static StudyFindings Read(string folder)
    {
        string path = Path.Combine(folder, FileName);
        return File.Exists(path) ? StoredJson.Read<StudyFindings>(path, CurrentFormat, "study") : None;
    }

    public string ToJson() => JsonSerializer.Serialize(this, JsonText.Options) + "\n";

    private List<FindingGroup> At(Func<GaugeNotes, bool> isWanted) =>
    [
        .. Kinds.Select(kind => kind with { Gauges = [.. kind.Gauges.Where(isWanted)] }).Where(kind => kind.Gauges.Count > 0),
    ];
}

/// <summary>The findings of one kind. Its code is that of the warning that sums them up.</summary>
internal sealed record FindingGroup(
    string Code, bool NeedsCheck, StoredText Title, StoredText Advice, IReadOnlyList<GaugeNotes> Gauges)
{
    public static FindingGroup Of(FindingKind kind, IEnumerable<GaugeNotes> gauges) =>
        new(kind.Code, kind.Advice.Need != Need.None, StoredText.Of(kind.Title), StoredText.Of(kind.Advice.Text), [.. gauges]);

    /// <summary>How many findings some kinds have, and at how many gauges.</summary>
    public static Message Tally(params IReadOnlyList<FindingGroup> kinds)
    {
        var gauges = kinds.SelectMany(kind => kind.Gauges).ToList();
        return StudyFindingMessages.Tally(
            gauges.Sum(gauge => gauge.Notes.Count), gauges.DistinctBy(gauge => gauge.Station).Count());
    }
}

/// <summary>One gauge's findings of one kind. The path of its plot is from the study's folder.</summary>
internal sealed record GaugeNotes(string Station, string? Name, bool BearsOnArea, string? Plot, IReadOnlyList<GaugeNote> Notes)
{
    [JsonIgnore]
    public string Label => $"{Station} {Name}".TrimEnd();

    /// <summary>A clause for each detail, with the years that share it.</summary>
    public IEnumerable<Message> Clauses() =>
        from note in Notes
        where note.Detail is not null
        group note.Year by note.Detail into years
        select years.Any(year => year is not null)
            ? StudyFindingMessages.InYears(years.OfType<int>().Distinct(), years.Key.Text)
            : years.Key.Text;
}

internal sealed record GaugeNote(int? Year, StoredText? Detail)
{
    public static GaugeNote Of(GaugeFinding finding) =>
        new(finding.Year, finding.Detail is null ? null : StoredText.Of(finding.Detail));
}
