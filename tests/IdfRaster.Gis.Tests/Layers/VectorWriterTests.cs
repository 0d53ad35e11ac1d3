using System.Text.Json.Nodes;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Storage;
using IdfRaster.Grids;
using NetTopologySuite.IO;

namespace IdfRaster.Gis.Tests.Layers;

public sealed class VectorWriterTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("zonas.gpkg")]
    [InlineData("zonas.shp")]
    [InlineData("zonas.geojson")]
    [InlineData("zonas.kml")]
    public void Gdal_reads_back_the_values_and_the_place(string name)
    {
        Zones().Save(new OutputFile(folder[name], overwrite: false, []));

        string json = GdalPrograms.Run("ogr2ogr -f GeoJSON -nlt MULTIPOLYGON -t_srs EPSG:4326 /vsistdout/", folder[name]);
        var features = JsonNode.Parse(json)!["features"]!.AsArray();
        Assert.Equal(2, features.Count);
        Assert.Equal("Año <b> & Peñón", (string?)features[0]!["properties"]!["zone"]);
        Assert.Equal(12.25, (double)features[0]!["properties"]!["depth_mm"]!);
        Assert.Equal("7", features[0]!["properties"]!["cells"]!.ToString());
        Assert.Null(features[1]!["properties"]!["depth_mm"]);

        // EPSG:6372 has its false origin, (2500000, 0), at 102 W and 12 N.
        var corners = features[0]!["geometry"]!["coordinates"]![0]![0]!.AsArray();
        Assert.Contains(corners, corner => Math.Abs((double)corner![0]! + 102) + Math.Abs((double)corner[1]! - 12) < 1e-6);
    }

    [Theory]
    [InlineData("zonas.gpkg")]
    [InlineData("zonas.shp")]
    public void The_same_features_give_the_same_bytes_in_their_own_crs(string name)
    {
        Zones().Save(new OutputFile(folder[name], overwrite: false, []));
        byte[] first = File.ReadAllBytes(folder[name]);
        Zones().Save(new OutputFile(folder[name], overwrite: true, []));

        Assert.Equal(first, File.ReadAllBytes(folder[name]));
        Assert.Contains(
            "(2500000.000000, 0.000000)", GdalPrograms.Run("ogrinfo -so -al", folder[name]), StringComparison.Ordinal);
    }

    [Fact]
    public void A_field_may_have_the_name_of_a_geopackage_column()
    {
        var writer = new VectorWriter("zonas", Crs.Wgs84, "FID", "geom");
        writer.Add(new WKTReader().Read("POINT (-99 19)"), "09002", "x");
        writer.Save(new OutputFile(folder["a.gpkg"], overwrite: false, []));

        Assert.Contains("FID (String) = 09002", GdalPrograms.Run("ogrinfo -al", folder["a.gpkg"]), StringComparison.Ordinal);
    }

    [Fact]
    public void Replacing_a_shapefile_removes_its_old_spatial_index()
    {
        folder.Write("zonas.qix", "stale");
        Zones().Save(new OutputFile(folder["zonas.shp"], overwrite: true, []));

        Assert.False(File.Exists(folder["zonas.qix"]));
    }

    [Fact]
    public void Another_extension_is_refused()
    {
        var error = Assert.Throws<InputException>(() => VectorWriter.CheckFormat(new OutputFile(folder["a.dxf"], false, [])));
        Assert.Contains(".gpkg, .shp, .geojson or .kml", error.Message, StringComparison.Ordinal);
    }

    private static VectorWriter Zones()
    {
        var writer = new VectorWriter("zonas", Crs.Parse("EPSG:6372", Setting.Crs), "zone", "depth_mm", "cells");
        var wkt = new WKTReader();
        writer.Add(wkt.Read("POLYGON ((2500000 0, 2501000 0, 2501000 1000, 2500000 0))"), "Año <b> & Peñón", 12.25, 7);
        writer.Add(wkt.Read("MULTIPOLYGON (((2502000 0, 2503000 0, 2503000 1000, 2502000 0)))"), "B", null, 0L);
        return writer;
    }
}
