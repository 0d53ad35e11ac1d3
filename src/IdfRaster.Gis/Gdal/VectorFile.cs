using System.Globalization;
using IdfRaster.Gis.Gdal.Native;
using NetTopologySuite.Geometries;

namespace IdfRaster.Gis.Gdal;

/// <summary>A feature to be written. Its style is an OGR style string, if it has one.</summary>
internal sealed record NewFeature(Geometry Shape, object?[] Values, string? Style);

/// <summary>A layer to be written. A field takes its type from its values.</summary>
internal sealed record NewLayer(string Name, Crs Crs, string[] Fields, IReadOnlyList<NewFeature> Features)
{
    /// <summary>Kept by a GeoPackage and by GeoJSON.</summary>
    public string? Description { get; init; }
}

/// <summary>A new file, as one of GDAL's vector drivers writes it. Only a GeoPackage takes more than one layer.</summary>
internal sealed class VectorFile : IDisposable
{
    /// <summary>The formats that store a date get this one, so that the same features give the same bytes.</summary>
    private const string FixedDate = "2000-01-01";

    private readonly Dataset dataset;

    /// <param name="driver">GDAL's name for the format.</param>
    /// <param name="path">Where it goes.</param>
    /// <param name="labelField">The field whose text a KML viewer shows beside each feature.</param>
    public VectorFile(string driver, string path, string? labelField = null)
    {
        Driver = driver;
        string[] options = driver == "KML" && labelField is not null ? [$"NameField={labelField}"] : [];
        dataset = Dataset.Create(driver, path, default, CellType.Unknown, options);
    }

    public string Driver { get; }

    public void Add(NewLayer content) => OnFixedDate(() =>
    {
        using var errors = GdalErrors.Watch();
        string name = Path.GetFileName(dataset.Name);
        nint layer = CreateLayer(content);

        // A GeoPackage would otherwise wait for the disk after every feature. The other formats ignore it.
        errors.CheckWrite(Ogr.OGR_L_StartTransaction(layer) == 0, name);
        foreach (var (shape, values, style) in content.Features)
        {
            errors.CheckWrite(WriteFeature(layer, shape, values, style), name);
        }

        errors.CheckWrite(Ogr.OGR_L_CommitTransaction(layer) == 0, name);
    });

    /// <inheritdoc cref="Dataset.Close"/>
    public void Close() => OnFixedDate(dataset.Close);

    public void Dispose() => dataset.Dispose();

    private static void OnFixedDate(Action write)
    {
        Cpl.CPLSetThreadLocalConfigOption("OGR_CURRENT_DATE", FixedDate + "T00:00:00.000Z");
        try
        {
            write();
        }
        finally
        {
            Cpl.CPLSetThreadLocalConfigOption("OGR_CURRENT_DATE", null);
        }
    }

    private nint CreateLayer(NewLayer content)
    {
        using var errors = GdalErrors.Watch();
        using var reference = content.Crs.NewHandle();
        uint[] types = [.. content.Features.Select(feature => (uint)feature.Shape.OgcGeometryType).Distinct()];
        nint layer = Ogr.GDALDatasetCreateLayer(
            dataset.Handle, content.Name, reference, types is [uint only] ? only : 0, Strings.List(LayerOptions(content)));
        errors.CheckWrite(layer != 0, dataset.Name);
        foreach (var (index, name) in content.Fields.Index())
        {
            using var field = Ogr.OGR_Fld_Create(name, TypeOf(content, index));
            errors.CheckWrite(Ogr.OGR_L_CreateField(layer, field, mayApproximate: 1) == 0, dataset.Name);
        }

        return layer;
    }

    private string[] LayerOptions(NewLayer content)
    {
        string[] described = content.Description is null ? [] : [$"DESCRIPTION={content.Description}"];
        return Driver switch
        {
            "GPKG" => [$"FID={Unused("fid", content)}", $"GEOMETRY_NAME={Unused("geom", content)}", .. described],
            "ESRI Shapefile" => ["ENCODING=UTF-8", $"DBF_DATE_LAST_UPDATE={FixedDate}"],
            "GeoJSON" => ["RFC7946=YES", .. described],
            _ => [],
        };
    }

    /// <summary>A name for one of a GeoPackage's own columns that no field has.</summary>
    private static string Unused(string name, NewLayer content) =>
        content.Fields.Contains(name, StringComparer.OrdinalIgnoreCase) ? Unused(name + "_", content) : name;

    private static int TypeOf(NewLayer content, int field)
    {
        object[] values = [.. content.Features.Select(feature => feature.Values[field]).OfType<object>()];
        if (values.Length > 0 && values.All(value => value is int or long))
        {
            return Ogr.Integer64Field;
        }

        return values.All(value => value is double or int or long) ? Ogr.RealField : Ogr.TextField;
    }

    private static bool WriteFeature(nint layer, Geometry shape, object?[] values, string? style)
    {
        nint definition = Ogr.OGR_L_GetLayerDefn(layer);
        using var feature = Ogr.OGR_F_Create(definition);

        // The KML driver puts two fields of its own before ours.
        int first = Ogr.OGR_FD_GetFieldCount(definition) - values.Length;
        for (int field = 0; field < values.Length; field++)
        {
            SetValue(feature, first + field, values[field]);
        }

        if (style is not null)
        {
            Ogr.OGR_F_SetStyleString(feature, style);
        }

        byte[] wkb = shape.AsBinary();
        bool parsed = Ogr.OGR_G_CreateFromWkb(wkb, 0, out var geometry, wkb.Length) == 0;
        using (geometry)
        {
            return parsed && Ogr.OGR_F_SetGeometry(feature, geometry) == 0 && Ogr.OGR_L_CreateFeature(layer, feature) == 0;
        }
    }

    private static void SetValue(FeatureHandle feature, int field, object? value)
    {
        switch (value)
        {
            case double number when double.IsFinite(number):
                Ogr.OGR_F_SetFieldDouble(feature, field, number);
                break;
            case int or long:
                Ogr.OGR_F_SetFieldInteger64(feature, field, Convert.ToInt64(value, CultureInfo.InvariantCulture));
                break;
            case not (null or double):
                Ogr.OGR_F_SetFieldString(feature, field, Convert.ToString(value, CultureInfo.InvariantCulture)!);
                break;
        }
    }
}
