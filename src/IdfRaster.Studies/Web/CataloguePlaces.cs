using System.Text.Json;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Storage;
using IdfRaster.Grids;
using IdfRaster.Places;
using IdfRaster.Rain;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Points;
using IdfRaster.Surfaces;

namespace IdfRaster.Studies.Web;

/// <summary>The catalogue's points: the towns that a search finds, and the gauges with the limits of their support.</summary>
internal sealed class CataloguePlaces
{
    /// <summary>A town on a coast or a border may lie this far outside a mask. It is found, and shown to have no data.</summary>
    private const double NearMetres = 2000;

    private readonly AtlasPlan plan;
    private readonly List<City> ownCities;
    private readonly List<Locality> localities;

    public CataloguePlaces(AtlasPlan plan)
    {
        this.plan = plan;
        using var rain = plan.Maps.Open(plan.Maps.Manifest.Layers[0]);
        var toGrid = Projection.Between(Crs.Wgs84, plan.Maps.Crs);
        var footprint = Longitudes.Footprint(plan.Maps.Grid.Extent, plan.Maps.Crs);
        ownCities = [.. (plan.Cities ?? []).Where(city => IsOnMaps(city.Position, rain, toGrid))];
        localities = [.. Gazetteer.Within(footprint).Where(locality => IsOnMaps(locality.Position, rain, toGrid))];
    }

    /// <summary>Whether the page shows any of the gazetteer, and so owes its credit.</summary>
    public bool HasLocalities => localities.Count > 0;

    public void Write(Utf8JsonWriter json)
    {
        WriteTowns(json);
        WriteGauges(json);
    }

    private static void WritePosition(Utf8JsonWriter json, Position position)
    {
        json.WriteNumber("latitude", Math.Round(position.Latitude, 6));
        json.WriteNumber("longitude", Math.Round(position.Longitude, 6));
    }

    private bool IsOnMaps(Position position, RasterLayer rain, Projection toGrid)
    {
        var grid = plan.Maps.Grid;
        var crs = plan.Maps.Crs;
        var (x, y) = toGrid.Apply(position.Longitude, position.Latitude);
        double column = grid.ColumnAt(crs.IsGeographic ? Longitudes.Into(grid.Extent, x) : x);
        double row = grid.RowAt(y);
        if (!(column >= 0 && column < grid.Width && row >= 0 && row < grid.Height))
        {
            return false;
        }

        int reach = (int)Math.Min(Math.Ceiling(NearMetres / (grid.CellHeight * crs.MetresPerUnit)), Tile.Side / 8);
        int left = Math.Max(0, (int)column - reach);
        int top = Math.Max(0, (int)row - reach);
        int right = Math.Min(grid.Width, (int)column + reach + 1);
        int bottom = Math.Min(grid.Height, (int)row + reach + 1);
        var window = new Window(left, top, right - left, bottom - top);
        double[] values = new double[window.Cells];
        rain.Read(window, values, window.Width);
        return Array.Exists(values, double.IsFinite);
    }

    /// <summary>The user's own come first, and then the most important.</summary>
    private void WriteTowns(Utf8JsonWriter json)
    {
        IEnumerable<(string Name, Position Position, int State, IReadOnlyList<string> OtherNames)> towns =
        [
            .. ownCities.Select(city => (city.Name, city.Position, 0, (IReadOnlyList<string>)[])),
            .. localities.Select(town => (town.Name, town.Position, town.State.Number, town.OtherNames)),
        ];
        json.WriteList("towns", towns, town =>
        {
            json.WriteString("name", town.Name);
            json.WriteNumber("state", town.State);
            WritePosition(json, town.Position);
            if (town.OtherNames.Count > 0)
            {
                json.WriteTexts("otherNames", town.OtherNames);
            }
        });
        json.WriteList("states", State.All, state =>
        {
            json.WriteString("name", state.Name);
            json.WriteTexts("otherNames", state.OtherNames);
        });
        json.WriteList("abbreviations", LocalityName.Abbreviations, abbreviation =>
        {
            json.WriteString("typed", abbreviation.Key);
            json.WriteString("meant", abbreviation.Value);
        });
    }

    /// <summary>All of them, since the nearest to a place may lie outside the maps.</summary>
    private void WriteGauges(Utf8JsonWriter json)
    {
        json.WriteStartObject("support");
        json.WriteNumber("named", GaugeSupport.Named);
        json.WriteNumber("farKilometres", SupportLimits.FarKilometres);
        json.WriteNumber("recordMultiple", SupportLimits.RecordMultiple);
        json.WriteEndObject();
        json.WriteList("gauges", plan.Gauges?.Gauges ?? [], gauge =>
        {
            json.WriteString("key", gauge.Key);
            json.WriteString("label", gauge.Label);
            WritePosition(json, gauge.Position);
            json.WriteOptional("years", gauge.Years);
            json.WriteString("record", Message.Join(", ", NearestGauges.Record(gauge)).In(plan.Language));
        });
    }
}
