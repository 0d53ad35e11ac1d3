using System.Xml.Linq;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Storage;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Packages;

/// <summary>A layer that has its files in a package, and its place in the project.</summary>
internal sealed record StoredLayer(LayerDescription Description, QgisLayer InProject);

/// <summary>Writes layers into a package's folder, each with its style and its metadata. One thread owns it.</summary>
internal sealed class LayerStore(PackageFolder folder) : IDisposable
{
    /// <summary>Begins the key of each raster in the project, by which the layout finds the one that is shown.</summary>
    public const string RasterKey = "map_";

    private readonly VectorFile geoPackage = new(VectorWriter.GeoPackage, folder.PathOf(PackageFiles.GeoPackage));

    /// <summary>Copies a GeoTIFF with its statistics. The footer is what a layout prints beneath it.</summary>
    public StoredLayer Add(LayerDescription description, Theme theme, string source, string footer)
    {
        string name = PackageFiles.Raster(description.Id);
        string path = folder.PathOf(name);
        StagedFile.Copy(source, path);
        if (File.Exists(source + ".aux.xml"))
        {
            StagedFile.Copy(source + ".aux.xml", path + ".aux.xml");
        }

        var classes = QgisStyle.Classes(theme);
        Describe(path, description, [classes]);
        XElement[] parts = [classes, QgisMetadata.InProject(description), XmlFile.Element("attribution", footer)];
        var layer = new QgisLayer(RasterKey + description.Id, description.Name, "./" + name, CrsOf(description), parts);
        return new StoredLayer(description, layer);
    }

    /// <summary>Writes features both into the GeoPackage and as a Shapefile.</summary>
    public StoredLayer Add(FeatureTable table)
    {
        var description = table.Description;
        string shapefile = folder.PathOf(PackageFiles.Shapefile(description.Id));
        table.WriterWith(field => field.Name).AddTo(geoPackage);
        table.WriterWith(field => field.ShortName).SaveStaged(VectorWriter.Shapefile, shapefile);
        Describe(shapefile, description, table.Style);

        string source = $"./{PackageFiles.GeoPackage}|layername={description.Id}";
        XElement[] parts = [.. table.Style, QgisMetadata.InProject(description)];
        var layer = new QgisLayer(description.Id, description.Name, source, CrsOf(description), parts)
        {
            Geometry = description.Shape switch
            {
                LayerShape.Points => "Point",
                LayerShape.Lines => "Line",
                _ => "Polygon",
            },
        };
        return new StoredLayer(description, layer);
    }

    /// <inheritdoc cref="VectorFile.Close"/>
    public void Close() => geoPackage.Close();

    public void Dispose() => geoPackage.Dispose();

    private static Crs CrsOf(LayerDescription description) => description.Publication.Crs;

    private void Describe(string path, LayerDescription description, XElement[] style)
    {
        QgisStyle.Save(path, style);
        QgisMetadata.SaveBeside(path, description);
        IsoMetadata.Save(description, folder.PathOf(PackageFiles.Metadata(description.Id)));
    }
}
