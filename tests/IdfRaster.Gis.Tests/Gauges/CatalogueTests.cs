using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Sites;
using IdfRaster.Gis.Tables;
using IdfRaster.Text;

namespace IdfRaster.Gis.Tests.Gauges;

public sealed class CatalogueTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a.csv", "1001", "Clave;Nombre;Latitud;Longitud\n01001;Tala;20,5;-103,25\n2;Mala;x;y")]
    [InlineData("a.csv", "1001.0", "station,name,lat,lon\n\"1,001\",Tala,20.5,-103.25")]
    [InlineData("a.csv", "TALÁ", "Clave,Nombre,Latitud,Longitud W\n01001,Tala,20°30',103°15'")]
    [InlineData(
        "ghcnd-stations.txt", "MXN00001001", "MXN00001001  20.5000 -103.2500 1550.0    Tala                           GSN\n")]
    [InlineData("ghcnd-stations.txt", "US10adam001", "US10adam001  20.5000 -103.2500 1550.0 NE Tala\n")]
    [InlineData("a.geojson", "1001", """
        {"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:3857"}},"features":[{"type":"Feature",
        "properties":{"CLAVE":"01001","NOMBRE":"Tala"},"geometry":{"type":"Point","coordinates":[-11493737.424,2332357.813]}}]}
        """)]
    public void A_gauge_is_found_by_its_key_or_its_name(string file, string key, string text)
    {
        var record = Locate(folder.Write(file, text), new GaugeRecord(key, "test"));
        Assert.Equal(20.5, record.Position!.Value.Latitude, 1e-5);
        Assert.Equal(-103.25, record.Position.Value.Longitude, 1e-5);
        Assert.Equal("Tala", record.Name);
    }

    [Theory]
    [InlineData("1,21,-103", "111 km from the catalogue's 21, -103", 21)]
    [InlineData("1,21,-103\n01,25,-100", "several places", 20)]
    [InlineData("1,-103,21", "look swapped", 20)]
    public void Doubts_about_a_place_are_noted(string rows, string phrase, double latitude)
    {
        var record = Locate(
            folder.Write("a.csv", "station,lat,lon\n" + rows), new GaugeRecord("1", "test") { Position = new(20, -103) });
        Assert.Contains(phrase, record.Findings.Single().Detail.English, StringComparison.Ordinal);
        Assert.Equal(new Position(latitude, -103), record.Position);
    }

    [Fact]
    public void A_gauge_with_a_code_is_never_placed_by_anothers_name()
    {
        var record = Locate(
            folder.Write("a.csv", "clave,nombre,lat,lon\n7,1001,20.5,-103.25"),
            new GaugeRecord("1001", "test") { KeyKind = KeyKind.Code });
        Assert.Null(record.Position);
    }

    [Theory]
    [InlineData("Altitud (m)", "1550", 1550.0)]
    [InlineData("Altitud (m)", "-999.9", null)]
    [InlineData("Elevation (ft)", "5085", null)]
    public void Only_a_height_in_metres_is_taken(string heading, string height, double? metres)
    {
        string catalogue = folder.Write("a.csv", $"clave,lat,lon,{heading}\n1,20.5,-103.25,{height}");
        Assert.Equal(metres, Locate(catalogue, new GaugeRecord("1", "test")).Elevation);
    }

    [OutsideFact]
    public void Smns_own_catalogue_places_a_gauge_where_its_file_does()
    {
        var record = Locate(Repository.Outside("mexico-gis/EstacionesClimatologicas.kmz"), new GaugeRecord("5001", "test"));
        Assert.InRange(record.DistanceTo(new Position(27.92916667, -100.575))!.Value, 0, 0.01);
    }

    private static GaugeRecord Locate(string catalogue, GaugeRecord record)
    {
        var tables = new TableOpener(new TableSettings(), new JobContext(new WarningLog(), null, default));
        GaugeCatalogue.Read(catalogue, tables, null).Locate(record);
        return record;
    }
}
