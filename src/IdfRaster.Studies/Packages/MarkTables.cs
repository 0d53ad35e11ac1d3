using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Rain;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Sheets;
using IdfRaster.Studies.Styles;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;

namespace IdfRaster.Studies.Packages;

/// <summary>What the user gave to be drawn over the maps, in the maps' CRS: towns, gauges, lines and the mask.</summary>
internal sealed class MarkTables(AtlasPlan plan, Publication publication)
{
    private const string NameField = "name";

    private readonly Language language = plan.Language;

    /// <summary>From the top of a map down. Some may be empty.</summary>
    public IEnumerable<FeatureTable> All() => [Towns(), Gauges(), .. plan.Lines.Select(Lines), Mask()];

    private FeatureTable Towns()
    {
        var description = Describe("towns", LayerMessages.Towns, LayerShape.Points, LayerMessages.AreTowns, null);
        var table = new FeatureTable(description, QgisVectorStyle.Towns(NameField));
        foreach (var city in plan.Cities ?? [])
        {
            AddPoint(table, city.Position, city.Name);
        }

        return table;
    }

    private FeatureTable Gauges()
    {
        var description = Describe("gauges", StyleMessages.Gauges, LayerShape.Points, LayerMessages.AreGauges, null) with
        {
            Purpose = LayerMessages.PurposeOfGauges.In(language),
            Lineage = [.. plan.LeftOut.Prepend(plan.Sources.All).Select(paragraph => paragraph.In(language))],
            Fields =
            [
                LayerField.Text("station", FieldMessages.GaugeKey), LayerField.Text(NameField, FieldMessages.Name),
                LayerField.Number("lat", FieldMessages.Latitude, "°"), LayerField.Number("lon", FieldMessages.Longitude, "°"),
                LayerField.Number("years", FieldMessages.Years), LayerField.Number("first_year", FieldMessages.FirstYear),
                LayerField.Number("last_year", FieldMessages.LastYear), LayerField.Text("flags", FieldMessages.Doubts),
                LayerField.Number("near_area", FieldMessages.NearArea(SupportLimits.FarKilometres)),
            ],
        };
        var table = new FeatureTable(description, [QgisVectorStyle.Gauges()]);
        var near = plan.BearingGauges.ToHashSet();
        foreach (var gauge in plan.Gauges?.Gauges ?? [])
        {
            AddPoint(
                table, gauge.Position, gauge.Key, gauge.Name ?? "", gauge.Position.Latitude, gauge.Position.Longitude,
                gauge.Years, gauge.FirstYear, gauge.LastYear, string.Join(' ', gauge.Flags), near.Contains(gauge) ? 1 : 0);
        }

        return table;
    }

    /// <summary>A file of a nation's rivers is cut to the ground that a page of the maps could show.</summary>
    private FeatureTable Lines(FeatureLayer layer, int index)
    {
        var name = Message.Verbatim(OwnLines.NameOf(layer));
        var description = Describe($"lines_{index + 1}", name, LayerShape.Lines, LayerMessages.AreLines, layer.Name);
        var table = new FeatureTable(description, QgisVectorStyle.LinesOver(NameField, OwnLines.ColourOf(index)));
        string? nameField = layer.FindFields(FeatureRoles.Name).FirstOrDefault();
        var grid = plan.Maps.Grid.Extent;
        var extent = grid.Grow(Math.Max(grid.Width, grid.Height) / 4);
        var box = GeometryFactory.Default.ToGeometry(new Envelope(extent.West, extent.East, extent.South, extent.North));
        foreach (var (feature, shape) in SheetProjection.Near(layer.Features, layer.Crs, plan.Maps.Crs, extent))
        {
            var inside = LineStringExtracter.GetGeometry(OverlayNGRobust.Overlay(shape, box, OverlayNG.INTERSECTION));
            if (!inside.IsEmpty)
            {
                table.Add(inside, feature[nameField] ?? "");
            }
        }

        return table;
    }

    /// <summary>Where the mask is the atlas's areas, their own layer outlines it.</summary>
    private FeatureTable Mask()
    {
        var description = Describe(
            "mask", LayerMessages.Mask, LayerShape.Polygons, LayerMessages.IsMask, plan.Maps.Manifest.Settings.Mask);
        var table = new FeatureTable(description, QgisVectorStyle.Border());
        if (plan is { Mask: { } mask, AreasAreMask: false })
        {
            foreach (var area in Area.Of(mask.Features, Area.NameField(mask)))
            {
                table.Add(Shapes.Transform(area.Feature.Shape, mask.Crs, plan.Maps.Crs), area.Name);
            }
        }

        return table;
    }

    /// <summary>A place on the far side of the Earth may have none in the maps' projection, and is left out.</summary>
    private void AddPoint(FeatureTable table, Position position, params object?[] values)
    {
        var (x, y) = Projection.Between(Crs.Wgs84, plan.Maps.Crs).Apply(position.Longitude, position.Latitude);
        if (double.IsFinite(x))
        {
            table.Add(new Point(x, y), values);
        }
    }

    private LayerDescription Describe(string id, Message name, LayerShape shape, Message summary, string? file) =>
        new(id, name.In(language), name.In(language), shape, publication)
        {
            Summary = summary.In(language),
            Purpose = LayerMessages.PurposeOfMarks.In(language),
            Lineage =
                [(file is null ? LayerMessages.GivenByAuthor : LayerMessages.TakenFrom(Path.GetFileName(file))).In(language)],
            Accuracy = LayerMessages.PositionsAsGiven.In(language),
            OtherLimits = [LayerMessages.ForReference.In(language)],
            Extent = plan.Maps.Grid.Extent,
            Fields = [LayerField.Text(NameField, FieldMessages.Name)],
        };
}
