using System.Xml.Linq;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Rain;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Contours;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Packages;

/// <summary>The isohyets and the bands of a map, along the breaks of its sheet; and the ground that is far from gauges.</summary>
internal sealed class ContourTables(AtlasPlan plan, MapDescriber describer)
{
    private const string LabelField = "label";

    /// <summary>No ramp has it.</summary>
    private static readonly Colour Brown = Colour.Of(0x9c2f00);

    /// <summary>Flags have none, and only rain has isohyets. A map of one class has a band alone.</summary>
    public List<FeatureTable> Of(Theme theme, RasterLayer raster, CancellationToken cancellation)
    {
        if (theme.Layer.Quantity == Theme.Flags)
        {
            return [];
        }

        using var surface = new ContourSurface(raster, cancellation);
        var limits = theme.Legend.Classes.Select(entry => entry.Limit);
        double[] levels = [.. limits.Where(limit => ContourLine.IsInside(limit, surface.Range))];
        var bands = Bands(theme, ContourBand.Trace(surface, levels));
        return theme.IsRain && levels.Length > 0 ? [Isohyets(theme, ContourLine.Trace(surface, levels)), bands] : [bands];
    }

    /// <summary>What the sheets hatch. Null where no cell is that far.</summary>
    public FeatureTable? FarGround(CancellationToken cancellation)
    {
        if (plan.FlagsWithFarCells is not { } flags)
        {
            return null;
        }

        using var raster = plan.Maps.Open(flags);
        using var surface = new ContourSurface(raster, cancellation);
        string name = plan.FarGround.In(plan.Language);
        var description = Describe("far_ground", name, name, LayerShape.Polygons, flags, LayerMessages.FarGround) with
        {
            Fields = [LayerField.Text(LabelField, FieldMessages.Label)],
        };
        var table = new FeatureTable(description, QgisVectorStyle.Hatching());
        double[] levels = [(double)Quality.FarFromGauges - 0.5];
        var bands = ContourBand.Trace(surface, Array.FindAll(levels, level => ContourLine.IsInside(level, surface.Range)));
        foreach (var band in bands.Where(band => AtlasPlan.IsFar(band.Most)))
        {
            table.Add(band.Shape, name);
        }

        return table;
    }

    private FeatureTable Isohyets(Theme theme, ContourLine[] lines)
    {
        string unit = theme.Legend.Unit;
        LayerField[] fields =
            [LayerField.Number("value", FieldMessages.Value, unit), LayerField.Text(LabelField, FieldMessages.Label)];
        var style = QgisVectorStyle.LinesOver("value", Brown);
        var table = Table("isohyets", LayerMessages.Isohyets, LayerMessages.AreIsohyets, LayerShape.Lines, theme, fields, style);
        foreach (var line in lines)
        {
            table.Add(line.Shape, line.Level, line.LabelWith(unit));
        }

        return table;
    }

    private FeatureTable Bands(Theme theme, ContourBand[] bands)
    {
        var legend = theme.Legend;
        LayerField[] fields =
        [
            LayerField.Number("class", FieldMessages.Class), LayerField.Text("class_name", FieldMessages.ClassName),
            LayerField.Number("min", FieldMessages.BandMin, legend.Unit),
            LayerField.Number("max", FieldMessages.BandMax, legend.Unit),
            LayerField.Text(LabelField, FieldMessages.Label),
        ];
        var style = QgisVectorStyle.Bands(
            LabelField, [.. legend.Classes.Select(entry => (legend.FullLabel(entry), entry.Colour))]);
        var table = Table("bands", LayerMessages.Bands, LayerMessages.AreBands, LayerShape.Polygons, theme, fields, style);
        foreach (var band in bands)
        {
            var entry = band.ClassIn(legend);
            int number = legend.ClassOf(entry.Limit) + 1;
            table.Add(
                band.Shape, number, entry.Name, Math.Round(band.Least, 3), Math.Round(band.Most, 3), legend.FullLabel(entry));
        }

        return table;
    }

    private FeatureTable Table(
        string kind, Message name, Message meaning, LayerShape shape, Theme theme, LayerField[] fields, XElement[] style)
    {
        string own = name.In(plan.Language);
        var description = Describe($"{theme.Id}_{kind}", own, $"{own}: {theme.Caption}", shape, theme.Layer, meaning);
        return new FeatureTable(description with { Unit = theme.Legend.Unit, Legend = theme.Legend, Fields = fields }, style);
    }

    private LayerDescription Describe(
        string id, string name, string subject, LayerShape shape, ManifestLayer map, Message meaning)
    {
        var derived = describer.Derived(id, name, subject, shape, [map]);
        string ofMap = map.Quantity == Theme.Flags ? "" : derived.Summary;
        return derived with
        {
            Summary = $"{meaning.In(plan.Language)} {ofMap}".TrimEnd(),
            Lineage = [.. derived.Lineage, LayerMessages.TracedFrom(Path.GetFileName(map.File)).In(plan.Language)],
            Accuracy = $"{derived.Accuracy} {LayerMessages.LinesFollowCells.In(plan.Language)}",
        };
    }
}
