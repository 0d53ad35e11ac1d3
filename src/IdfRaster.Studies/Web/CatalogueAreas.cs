using System.Text.Json;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Storage;
using IdfRaster.Places;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Web;

/// <summary>The catalogue's areas: what they are called, their outlines, and their figures in some layers.</summary>
internal sealed class CatalogueAreas(AtlasPlan plan, AreaTable? table, IReadOnlyList<AtlasLayer> summed, int baseLevel)
{
    /// <summary>With less of an area mapped than this, the page says how much.</summary>
    private const double NearlyAll = 0.99;

    public void Write(Utf8JsonWriter json)
    {
        var rows = (table?.Rows ?? []).ToDictionary(row => row.Number);
        var reaching = Shapes.OnGrid(plan.Areas.Select(area => area.Feature), plan.AreasCrs, plan.Maps.Grid, plan.Maps.Crs)
            .Select(outlined => outlined.Feature.Number)
            .ToHashSet();
        json.WriteTexts("summed", summed.Select(layer => layer.Theme.Id));
        json.WriteList("areas", plan.Areas.Where(area => reaching.Contains(area.Feature.Number)), area =>
        {
            var row = rows.GetValueOrDefault(area.Feature.Number);
            json.WriteNumber("number", area.Feature.Number);
            WriteNames(json, area, row);
            WriteOutline(json, area);
            json.WriteString("caution", Caution(row)?.In(plan.Language) ?? "");
            var figures = row is null ? [] : summed.Select(layer => row.ByLayer[layer.Theme.Layer]);
            json.WriteFigures("figures", figures.SelectMany(figure => new[] { figure.Mean, figure.Min, figure.Max }));
        });
    }

    private Message? Caution(AreaRow? row) => Message.JoinAny(
        row is { DataShare: > 0 and < NearlyAll }
            ? WebAtlasMessages.PartWithData(Math.Max(1, Math.Floor(100 * row.DataShare)))
            : null,
        row is { FarShare: > 0 } ? WebAtlasMessages.PartFar(plan.FarGround, row.FarPercent) : null);

    private void WriteNames(Utf8JsonWriter json, Area area, AreaRow? row)
    {
        string key = row?.Key ?? "";
        string town = row?.Town ?? "";
        var state = table is { AreMunicipalities: true } ? State.OfKey(key) : null;
        Message?[] details =
        [
            table is { AreMunicipalities: true } ? WebAtlasMessages.Municipality : WebAtlasMessages.Area,
            state is null ? null : Message.Verbatim(state.Name),
            key.Length > 0 && table is { NamesAreLocalities: false } ? WebAtlasMessages.Key(key) : null,
            table is { NamesAreLocalities: true } ? WebAtlasMessages.KnownByKey : null,
        ];
        json.WriteString("name", row is null ? area.Name : AreaTable.Label(row).In(plan.Language));
        json.WriteString("detail", Message.Join(" · ", details).In(plan.Language));
        json.WriteTexts("otherNames", area.OtherNames.Concat([key, town]).Where(name => name.Length > 0));
        json.WriteNumber("state", state?.Number ?? 0);
    }

    /// <summary>Outlines are in cells of the grid, as x and y by turns.</summary>
    private void WriteOutline(Utf8JsonWriter json, Area area)
    {
        var grid = plan.Maps.Grid;
        var crs = plan.Maps.Crs;
        double tolerance = Math.Min(grid.CellWidth * (1 << baseLevel) / 4, grid.Extent.Width / 5000);
        double middle = grid.CentreX(grid.Width / 2);
        var whole = Shapes.Transform(area.Feature.Shape, plan.AreasCrs, crs);
        var shape = Area.Simplified(whole, tolerance);
        var heart = Area.Heart(shape);
        double turn = crs.IsGeographic ? Meridian.Near(whole.Coordinate.X, middle) - whole.Coordinate.X : 0;
        json.WriteNumber("x", Math.Round(grid.ColumnAt(heart.X + turn), 2));
        json.WriteNumber("y", Math.Round(grid.RowAt(heart.Y), 2));
        json.WriteNumber("room", Math.Round(heart.Room / grid.CellWidth, 2));
        json.WriteStartArray("rings");
        foreach (var (x, y) in Shapes.Paths(shape.IsEmpty ? whole : shape).Where(ring => ring.X.Length > 0))
        {
            json.WriteNumbers(
                x.Zip(y).SelectMany(point => new[] { grid.ColumnAt(point.First + turn), grid.RowAt(point.Second) }), 2);
        }

        json.WriteEndArray();
    }
}
