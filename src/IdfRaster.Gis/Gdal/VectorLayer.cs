using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gdal.Native;
using IdfRaster.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace IdfRaster.Gis.Gdal;

/// <summary>One layer of an open vector file, for reading.</summary>
internal sealed unsafe class VectorLayer : IFeatureSource
{
    /// <summary>Arcs become chords that stray by 2 millionths of the radius at most.</summary>
    private const double DegreesPerChord = 0.25;

    private readonly Dataset dataset;
    private readonly nint handle;

    public VectorLayer(Dataset dataset, int index)
    {
        using var errors = GdalErrors.Watch();
        this.dataset = dataset;
        handle = Api.GDALDatasetGetLayer(dataset.Handle, index);
        errors.CheckRead(handle != 0, dataset.Name);
        Name = Strings.Borrowed(Ogr.OGR_L_GetName(handle));
    }

    public string Name { get; }

    public Crs? Crs
    {
        get
        {
            using var errors = GdalErrors.Watch();
            return Crs.Borrow(Ogr.OGR_L_GetSpatialRef(handle));
        }
    }

    /// <summary>By the numbers of OGRwkbGeometryType.</summary>
    public Dimension Dimension => Ogr.OGR_GT_Flatten(Ogr.OGR_L_GetGeomType(handle)) switch
    {
        1 or 4 => Dimension.Point,
        2 or 5 or 8 or 9 or 11 or 13 => Dimension.Curve,
        3 or 6 or 10 or 12 or 14 => Dimension.Surface,
        100 => Dimension.False,
        _ => Dimension.Dontcare,
    };

    /// <summary>Numbers are written so that they read back exactly.</summary>
    public (List<string> Fields, List<(Dictionary<string, string> Values, Geometry? Geometry)> Features) Read()
    {
        using var errors = GdalErrors.Watch();
        var fields = Fields();
        var reader = new WKBReader { IsStrict = false };
        var features = new List<(Dictionary<string, string>, Geometry?)>();
        Ogr.OGR_L_ResetReading(handle);
        while (true)
        {
            using var feature = Ogr.OGR_L_GetNextFeature(handle);
            errors.CheckRead(true, dataset.Name);
            if (feature.IsInvalid)
            {
                return ([.. fields.Select(field => field.Name)], features);
            }

            features.Add((Values(feature, fields), GeometryOf(feature, reader, features.Count + 1)));
        }
    }

    private static Dictionary<string, string> Values(FeatureHandle feature, List<(string Name, bool IsReal)> fields)
    {
        var values = new Dictionary<string, string>();
        for (int i = 0; i < fields.Count; i++)
        {
            if (Ogr.OGR_F_IsFieldSetAndNotNull(feature, i) == 0)
            {
                continue;
            }

            string text = fields[i].IsReal
                ? NumberText.Format(Ogr.OGR_F_GetFieldAsDouble(feature, i))
                : Strings.Borrowed(Ogr.OGR_F_GetFieldAsString(feature, i)).Trim();
            if (text.Length > 0)
            {
                values.TryAdd(fields[i].Name, text);
            }
        }

        return values;
    }

    private List<(string Name, bool IsReal)> Fields()
    {
        nint definition = Ogr.OGR_L_GetLayerDefn(handle);
        return [.. Enumerable.Range(0, Ogr.OGR_FD_GetFieldCount(definition))
            .Select(index => Ogr.OGR_FD_GetFieldDefn(definition, index))
            .Select(field => (Strings.Borrowed(Ogr.OGR_Fld_GetNameRef(field)), Ogr.OGR_Fld_GetType(field) == Ogr.RealField))];
    }

    private Geometry? GeometryOf(FeatureHandle feature, WKBReader reader, int number)
    {
        nint stored = Ogr.OGR_F_GetGeometryRef(feature);
        if (stored == 0 || Ogr.OGR_G_IsEmpty(stored) != 0)
        {
            return null;
        }

        using var errors = GdalErrors.Watch();
        using var linear = Ogr.OGR_G_GetLinearGeometry(stored, DegreesPerChord, 0);
        errors.CheckRead(!linear.IsInvalid, dataset.Name);
        Ogr.OGR_G_FlattenTo2D(linear);
        Ogr.OGR_G_CloseRings(linear);
        byte[] wkb = new byte[Ogr.OGR_G_WkbSize(linear)];
        errors.CheckRead(Ogr.OGR_G_ExportToIsoWkb(linear, Ogr.LittleEndian, wkb) == 0, dataset.Name);
        try
        {
            return reader.Read(wkb);
        }
        catch (Exception error) when (error is ParseException or ArgumentException)
        {
            throw new InputException(GdalMessages.UnusableShape(number, dataset.Name, SystemFailure.WordsOf(error)), error);
        }
    }
}
