using IdfRaster.Gis.MapSets;

namespace IdfRaster.Studies.Styles;

/// <summary>A map set's place and its record of what went into it, in one language.</summary>
/// <param name="Place">Empty when it is not known.</param>
/// <param name="Method">The method and its settings.</param>
/// <param name="Sources">The inputs, and whose data they are.</param>
/// <param name="Notice">What is indicative in any of its layers.</param>
/// <param name="Summary">The last three as one text.</param>
internal sealed record Credits(string Place, string Method, string Sources, string? Notice, string Summary)
{
    /// <summary>A mask with more names than this is not spelled out in a title.</summary>
    private const int MostNames = 3;

    /// <summary>What is indicative in one layer. Null when nothing is.</summary>
    public required Func<ManifestLayer, string?> NoticeOf { get; init; }

    private string Origin { get; init; } = "";

    public static Credits Of(Manifest manifest, IEnumerable<Area> masked, Language language)
    {
        string[] names = [.. masked.Select(area => area.Name).Where(name => name.Length > 0).Distinct()];
        string[] spelledOut = names.Length <= MostNames ? names : [];
        string? region = Message.Given(manifest.Region.Name, manifest.Region.NameEs)?.In(language);
        var provenance = manifest.Provenance;
        var cautions = CautionRule.Of(manifest);
        var notice = cautions.Of(manifest.Layers);
        return new Credits(
            string.Join(", ", spelledOut.Append(region).OfType<string>()),
            provenance.Method.Description.In(language),
            provenance.Sources.In(language),
            notice?.In(language),
            Message.Join([notice, .. provenance.Origin]).In(language))
        {
            NoticeOf = layer => cautions.Of(layer)?.In(language),
            Origin = Message.Join(provenance.Origin).In(language),
        };
    }

    /// <summary>A title followed by the place, if that is known.</summary>
    public string Placed(string title) => Place.Length == 0 ? title : $"{title} · {Place}";

    /// <summary>The <see cref="Summary"/>, with one layer's caution alone.</summary>
    public string SummaryOf(ManifestLayer layer) => $"{NoticeOf(layer)} {Origin}".TrimStart();
}
