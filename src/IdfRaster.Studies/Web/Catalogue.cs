using System.Text.Json;
using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Web;

/// <summary>Writes catalogue.js: all that the page knows besides the tiles. Page/catalogue.d.ts gives its shape.</summary>
internal sealed class Catalogue(AtlasPlan plan, IReadOnlyList<AtlasLayer> layers, TilePyramid pyramid)
{
    /// <summary>Between nodes this far apart, a straight line strays from a projection by some ten metres.</summary>
    private const double NodeMetres = 25_000;

    private const int MostSteps = 192;

    public required Dictionary<string, string> Words { get; init; }

    public required IReadOnlyList<TileSet> Tiles { get; init; }

    public required CatalogueAreas Areas { get; init; }

    public required CataloguePlaces Places { get; init; }

    public required IReadOnlyList<AreaChange> Changes { get; init; }

    public void Write(Stream file)
    {
        file.Write("const CATALOGUE = "u8);

        // The default encoder leaves only ASCII, so the script reads the same whatever character set a host declares.
        using var json = new Utf8JsonWriter(file);
        json.WriteStartObject();
        json.WriteStartObject("words");
        foreach (var (key, text) in Words)
        {
            json.WriteString(key, text);
        }

        json.WriteEndObject();
        WriteGrid(json);
        WriteLayers(json);
        json.WriteList("sources", Tiles, set =>
        {
            json.WriteString("id", set.Id);
            json.WriteBoolean("isLogarithmic", set.Coding.IsLogarithmic);
            json.WriteNumber("step", set.Coding.Step);
            json.WriteTexts("tiles", set.Names);
        });
        json.WriteList("flags", QualityFlag.All.Skip(1), flag =>
        {
            json.WriteNumber("bit", (int)flag.Bit);
            json.WriteString("meaning", flag.Meaning.In(plan.Language));
        });
        Areas.Write(json);
        Places.Write(json);
        WriteChanges(json);
        json.WriteEndObject();
        json.Flush();
        file.Write(";\n"u8);
    }

    /// <summary>The page knows no projections: it finds degrees between the nodes of a mesh that is laid over the grid.</summary>
    private void WriteGrid(Utf8JsonWriter json)
    {
        var grid = plan.Maps.Grid;
        var crs = plan.Maps.Crs;
        var extent = grid.Extent;
        double metres = Math.Max(extent.Width, extent.Height) * crs.MetresPerUnit;
        int steps = crs.IsGeographic ? 1 : (int)Math.Clamp(Math.Ceiling(metres / NodeMetres), 8, MostSteps);
        int decimals = crs.IsGeographic ? 12 : 7;
        var (longitudes, latitudes) = Globe.Mesh(extent, crs, steps);
        var levels = Enumerable.Range(0, pyramid.TopLevel + 1);
        json.WriteStartObject("grid");
        json.WriteNumber("width", grid.Width);
        json.WriteNumber("height", grid.Height);
        json.WriteNumber("baseLevel", pyramid.BaseLevel);
        json.WriteNumber("topLevel", pyramid.TopLevel);
        json.WriteNumber("steps", steps);
        json.WritePropertyName("longitudes");
        json.WriteNumbers(longitudes, decimals);
        json.WritePropertyName("latitudes");
        json.WriteNumbers(latitudes, decimals);
        json.WriteTexts("cellSizes", levels.Select(level => Globe.CellSize(grid, crs, 1 << level).In(plan.Language)));
        json.WriteEndObject();
    }

    private void WriteLayers(Utf8JsonWriter json)
    {
        List<Legend> legends = [.. layers.Select(layer => layer.Theme.Legend).Distinct()];
        json.WriteString("opening", OpeningLayer.Of([.. layers.Select(layer => layer.Theme)]).Id);
        json.WriteList("legends", legends, legend =>
        {
            json.WriteString("name", legend.Title);
            json.WriteString("heading", legend.Heading);
            json.WriteString("unit", legend.Unit);
            json.WriteTexts("labels", legend.Classes.Select(entry => entry.Label));
            json.WriteTexts("colours", legend.Classes.Select(entry => entry.Colour.Hex));
            json.WritePropertyName("limits");
            json.WriteNumbers(legend.Classes.SkipLast(1).Select(entry => entry.Limit), 12);
        });
        json.WriteList("layers", layers, layer =>
        {
            var theme = layer.Theme;
            var (source, factor) = TileSource.Of(layer, layers);
            var period = theme.Layer.ReturnPeriodYr is { } years ? CommonMessages.Years(years) : null;
            json.WriteString("id", theme.Id);
            json.WriteString("quantity", theme.Layer.Quantity);
            json.WriteString("title", theme.Title);
            json.WriteString("subtitle", theme.Subtitle);
            json.WriteNumber("minutes", theme.Layer.DurationMin ?? 0);
            json.WriteNumber("years", theme.Layer.ReturnPeriodYr ?? 0);
            json.WriteString("duration", theme.Layer.DurationMin is { } minutes ? Figures.ShortDuration(minutes) : "");
            json.WriteString("period", period?.In(plan.Language) ?? "");
            json.WriteNumber("legend", legends.IndexOf(theme.Legend));
            json.WriteString("source", source.Theme.Id);
            json.WriteNumber("factor", factor);
            json.WriteString("bounds", plan.Maps.BoundsOf(source.Theme.Layer) is null ? "" : TileSet.BoundsId(source));
            json.WriteString("sheet", layer.SheetFile);
            json.WriteString("notice", plan.Credits.NoticeOf(theme.Layer) ?? "");
        });
    }

    private void WriteChanges(Utf8JsonWriter json)
    {
        json.WriteTexts("changeHeadings", ChangeTables.Headings(plan.Language));
        json.WriteList("changes", Changes, change =>
        {
            json.WriteTexts("cells", ChangeTables.Cells(change, plan.Language));
            json.WriteNumber("minutes", change.Layer.DurationMin!.Value);
            json.WriteNumber("years", change.Layer.ReturnPeriodYr!.Value);
            json.WriteNumber("latitude", Math.Round(change.Latitude, 6));
            json.WriteNumber("longitude", Math.Round(change.Longitude, 6));
        });
    }
}
