using System.Text.RegularExpressions;
using IdfRaster.Gis;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.MapSets;

namespace IdfRaster.Studies.Atlas;

/// <summary>The method and the sources of some maps, for a reader who has no use for the names of their files.</summary>
/// <param name="provenance">What went into them.</param>
/// <param name="rule">Tells which inputs each layer rests on.</param>
/// <param name="gauges">Null where they are not known.</param>
/// <param name="isOfGauges">Whether they are those of a study of gauge records.</param>
internal sealed partial class SourceWords(Provenance provenance, CautionRule rule, BearingGauges? gauges, bool isOfGauges)
{
    /// <summary>Files that say nothing of themselves are named if they are no more than this, and else counted.</summary>
    private const int MostNamed = 2;

    public SourceWords(MapFolder maps, BearingGauges? gauges)
        : this(maps.Manifest.Provenance, CautionRule.Of(maps.Manifest), gauges, GaugeTables.AreBeside(maps))
    {
    }

    /// <summary>Those of every layer, and then what is recorded of the whole network of gauges.</summary>
    public Message All
    {
        get
        {
            var networks = provenance.Inputs.Where(IsOfListedGauges).Select(input => input.Attribution.Source!).Distinct();
            return Message.Join([.. Describe(provenance.Inputs), .. networks.Select(SourceMessages.WholeNetwork), OfRegion]);
        }
    }

    private Message? OfRegion => Message.Given(provenance.Region.Sources, provenance.Region.SourcesEs);

    /// <summary>All the sources of an answer for a place.</summary>
    public static Message Of(Provenance answer) => new SourceWords(answer, new(answer, lacksGauges: true), null, false).All;

    /// <summary>Only those that these layers rest on.</summary>
    public Message SourcesOf(IReadOnlyList<ManifestLayer> layers)
    {
        // A study's region tells how its whole network was fitted, which is no source.
        return Message.Join([.. Describe(rule.Behind(layers)), isOfGauges ? null : OfRegion]);
    }

    /// <summary>It speaks of R only if these layers rest on it.</summary>
    public Message MethodOf(IReadOnlyList<ManifestLayer> layers)
    {
        var method = provenance.Method;
        return layers.Any(rule.RestsOnR)
            ? method.Description
            : Message.Join(method.Title, method.DailyFactors, method.OtherAdjustments);
    }

    /// <summary>
    /// How <c>grid</c> begins the source of a grid that it made from gauges. A set's record holds that as text alone, and
    /// nothing else tells it from a source that the user stated.
    /// </summary>
    [GeneratedRegex(@"^[\d,]+ gauges?( of (?<agencies>.+?))? in \S")]
    private static partial Regex GriddedGauges();

    private static Message FilesOf(IEnumerable<CreditedInput> inputs)
    {
        string[] names = [.. inputs.Select(Provenance.NameOf).Distinct()];
        return names.Length <= MostNamed || inputs.Any(input => input.IsNumber)
            ? Message.Verbatim(string.Join(", ", names))
            : SourceMessages.UnstatedSource(names.Length);
    }

    private bool IsOfListedGauges(CreditedInput input) =>
        gauges is not null && input.IsFrom(Setting.P24) && GriddedGauges().IsMatch(input.Attribution.Source?.English ?? "");

    private IEnumerable<Message> Describe(IEnumerable<CreditedInput> inputs) =>
        from input in inputs
        let role = Provenance.RoleOf(input)
        where role is not null
        group input by (Role: role, Source: SourceOf(input)) into same
        select SourceMessages.Source(same.Key.Role, Message.Join("; ", [same.Key.Source ?? FilesOf(same), Listed(same.First())]));

    /// <summary>A grid counts the whole network that it was made from, of which only some gauges bear on these maps.</summary>
    private Message? SourceOf(CreditedInput input)
    {
        var gridded = GriddedGauges().Match(input.Attribution.Source?.English ?? "");
        if (gauges is null || !gridded.Success)
        {
            return input.Attribution.Source;
        }

        var whose = gridded.Groups["agencies"] is { Success: true } agencies ? SourceMessages.OfAgencies(agencies.Value) : null;
        return input switch
        {
            _ when input.IsFrom(Setting.P24) => gauges.Describe(whose),
            _ when input.IsFrom(Setting.R) => SourceMessages.Recorders(whose),
            _ => SourceMessages.GaugeRecords(whose),
        };
    }

    /// <summary>Depths from elsewhere may come with a list of gauges too.</summary>
    private Message? Listed(CreditedInput input) =>
        input.IsFrom(Setting.P24) && !IsOfListedGauges(input) ? gauges?.Describe(null) : null;
}
