using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Grids;
using IdfRaster.Text;

namespace IdfRaster.Gis.Layers;

/// <summary>The features of a vector file, read whole and checked.</summary>
internal sealed class FeatureLayer(string name, Crs crs, IReadOnlyList<string> files, FeatureReader.Result read)
    : Layer(name, crs, files)
{
    public IReadOnlyList<string> Fields => read.Fields;

    /// <summary>At least one.</summary>
    public IReadOnlyList<Feature> Features => read.Features;

    /// <summary>The features that have no shape of the kind asked for.</summary>
    public IReadOnlyList<Feature> Shapeless => read.Shapeless;

    public override Extent Extent => read.Extent;

    /// <summary>From the fields notice, notice_es, source and source_es.</summary>
    public override Attribution Attribution => Attribution.Read(TextOfField);

    /// <summary>The field that gives one of the texts of <see cref="Attribution"/>, if any does.</summary>
    public string? AttributionField(string name) => string.IsNullOrEmpty(TextOfField(name)) ? null : FieldNamed(name);

    /// <summary>"Its fields are: ...", to end a message with.</summary>
    public Message FieldList => Fields.Count == 0 ? FeatureMessages.NoFields : FeatureMessages.Fields(Fields);

    /// <summary>The same file with only some of its features, which must be at least one.</summary>
    public FeatureLayer With(List<Feature> chosen) =>
        new(Name, Crs, Files, read with { Features = chosen, Extent = Shapes.ExtentOf(chosen) });

    /// <summary>The field that the user named, in any case and with or without accents.</summary>
    public string RequireField(string wanted, Message setting) => Fields.FirstOrDefault(field => field == wanted)
        ?? Fields.FirstOrDefault(field => Names.Match(field, wanted))
        ?? throw new InputException(FeatureMessages.NoSuchField(setting, Name, wanted, Names.Suggest(wanted, Fields), FieldList));

    /// <summary>The fields that have one of a role's usual names, best first.</summary>
    public List<string> FindFields(Role role) => role.Among(Fields);

    private string? FieldNamed(string name) => Fields.FirstOrDefault(known => Names.Match(known, name));

    /// <summary>A field's text. One that has many describes single features, not the file, and gives none.</summary>
    private string? TextOfField(string name)
    {
        const int MostTexts = 3;
        string? field = FieldNamed(name);
        string[] texts = [.. Features.Select(feature => feature[field]).OfType<string>().Distinct()];
        return texts.Length <= MostTexts ? string.Join("; ", texts) : null;
    }
}
