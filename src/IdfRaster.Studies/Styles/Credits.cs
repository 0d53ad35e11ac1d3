using IdfRaster.Gis.MapSets;

namespace IdfRaster.Studies.Styles;

/// <summary>A map set's place and its record of what went into it, in one language.</summary>
/// <param name="Place">Empty when it is not known.</param>
/// <param name="Method">The method and its settings.</param>
/// <param name="Sources">The inputs, and whose data they are.</param>
/// <param name="Notice">Their cautions.</param>
/// <param name="Summary">The last three as one text.</param>
internal sealed record Credits(string Place, string Method, string Sources, string? Notice, string Summary)
{
    /// <summary>A mask with more names than this is not spelled out in a title.</summary>
    private const int MostNames = 3;

    public static Credits Of(Manifest manifest, IEnumerable<Area> masked, Language language)
    {
        string[] names = [.. masked.Select(area => area.Name).Where(name => name.Length > 0).Distinct()];
        string[] spelledOut = names.Length <= MostNames ? names : [];
        string? region = Message.Given(manifest.Region.Name, manifest.Region.NameEs)?.In(language);
        var provenance = manifest.Provenance;
        return new Credits(
            string.Join(", ", spelledOut.Append(region).OfType<string>()),
            provenance.Method.Description.In(language),
            provenance.Sources.In(language),
            provenance.Notice?.In(language),
            Message.Join(provenance.Lines).In(language));
    }

    /// <summary>A title followed by the place, if that is known.</summary>
    public string Placed(string title) => Place.Length == 0 ? title : $"{title} · {Place}";
}
