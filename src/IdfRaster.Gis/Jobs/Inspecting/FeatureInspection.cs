using IdfRaster.Frequency;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Sites;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Grids;
using NetTopologySuite.Geometries;

namespace IdfRaster.Gis.Jobs.Inspecting;

/// <summary>
/// Tries features as zones, isohyets, a mask and a catalogue. A field's role is what those readers take it for.
/// </summary>
internal sealed class FeatureInspection(FeatureLayer layer, Placement placement, Trials trials)
{
    private readonly Dictionary<string, FieldRole> roles = [];

    public FeatureContent Describe(string format)
    {
        var shapes = layer.Features.ToLookup(feature => feature.Shape.Dimension);
        var uses = new List<Use>();
        if (shapes.Contains(Dimension.Surface))
        {
            uses.Add(trials.Try(Setting.R, (layers, _) => ReadZones(layers)));
            uses.Add(trials.Try(Setting.Mask, (layers, _) => Mask.Open(layer.Name, [], layers)));
        }

        if (shapes.Contains(Dimension.Surface) || shapes.Contains(Dimension.Curve))
        {
            uses.AddRange(TryIsohyets());
        }

        if (shapes.Contains(Dimension.Point))
        {
            uses.Add(trials.Try(Setting.Catalogue, (_, _) => ReadCatalogue()));
        }

        Assign(FieldRole.Notice, layer.AttributionField("notice"), layer.AttributionField("notice_es"));
        Assign(FieldRole.Source, layer.AttributionField("source"), layer.AttributionField("source_es"));
        Assign(FieldRole.Name, layer.Features.Select(feature => feature.NameField).FirstOrDefault(name => name is not null));
        InspectedField[] fields =
            [.. layer.Fields.Select(name => new InspectedField(name, SampleOf(name), roles.GetValueOrDefault(name)))];
        int Count(Dimension kind) => shapes[kind].Count();
        return new(format, placement, Count(Dimension.Surface), Count(Dimension.Curve), Count(Dimension.Point), fields)
        {
            Uses = uses,
        };
    }

    private string? SampleOf(string name) =>
        layer.Features.Select(feature => feature[name]).FirstOrDefault(text => text is not null);

    private void Assign(FieldRole role, params IEnumerable<string?> fields)
    {
        foreach (string name in fields.OfType<string>())
        {
            roles.TryAdd(name, role);
        }
    }

    private void ReadZones(LayerOpener layers)
    {
        var zones = layers.OpenFeatures(layer.Name, Setting.R);
        ConvectivityZones.Read(zones, trials.Request.Get(Setting.RField), layers.Warnings);
        var (value, lower, upper) = ConvectivityZones.FieldsOf(zones, trials.Request.Get(Setting.RField));
        Assign(FieldRole.R, value);
        if (lower is not null && upper is not null)
        {
            Assign(FieldRole.RLower, lower);
            Assign(FieldRole.RUpper, upper);
        }
    }

    /// <summary>Once for each return period that the layer says it holds.</summary>
    private List<Use> TryIsohyets()
    {
        string? field = trials.Request.Get(Setting.IsohyetField);
        Use Try(Setting setting, ReturnPeriod period) => trials.Try(
            setting, (layers, fields) => ReadIsohyets(new(setting, period, field, Setting.IsohyetField), layers, fields));

        var periods = PeriodNames.OfIsohyetField(field ?? "") is { } named ? [named] : IsohyetValues.PeriodsOf(layer);
        return periods.Count == 0
            ? [Try(Setting.P24, PeriodNames.OfFile(layer.Name) ?? Trials.AnyPeriod)]
            : periods.ConvertAll(period => Try(FieldOpener.ForPeriod(Setting.P24, period), period));
    }

    private void ReadIsohyets(IsohyetRequest request, LayerOpener layers, FieldOpener fields)
    {
        var isohyets = layers.OpenFeatures(layer.Name, request.Setting, LayerKinds.Lines | LayerKinds.Polygons);
        var map = new IsohyetMap(isohyets, request, layers.Warnings);

        // A surface needs true distances.
        if (placement.Crs is null)
        {
            map.Lines(layers.Warnings, trials.Cancellation);
        }
        else
        {
            fields.OpenDailyIsohyets(isohyets, request).Prepare(layers.Warnings, trials.Cancellation);
        }

        Assign(FieldRole.IsohyetDepth, map.Values.Fields);
        Assign(FieldRole.ReturnPeriod, IsohyetValues.PeriodFieldOf(isohyets));
    }

    private void ReadCatalogue()
    {
        var (keys, names, elevations) = GaugeCatalogue.FieldsOf(layer);
        Assign(FieldRole.GaugeKey, keys.Take(1));
        Assign(FieldRole.Name, names);
        Assign(FieldRole.Elevation, elevations.Take(1));
    }
}
