namespace IdfRaster.Studies.Packages;

/// <summary>The names of a package and of the files in it. They are the same in every language.</summary>
internal static class PackageFiles
{
    public const string Zip = "package.zip";
    public const string Index = "index.html";
    public const string Dictionary = "dictionary.html";
    public const string Fields = "dictionary.csv";
    public const string Project = "project.qgs";
    public const string GeoPackage = "vectors.gpkg";

    public static string Raster(string id) => $"rasters/{id}.tif";

    public static string Shapefile(string id) => $"shapefiles/{id}.shp";

    public static string Metadata(string id) => $"metadata/{id}.xml";
}
