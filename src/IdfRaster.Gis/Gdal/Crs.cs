using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gdal.Native;

namespace IdfRaster.Gis.Gdal;

/// <summary>
/// A geographic or projected coordinate reference system. Coordinates always come easting or longitude first, whatever
/// order its authority gives. It holds no handle, so threads can share it.
/// </summary>
internal sealed unsafe class Crs
{
    /// <summary>The length of a degree on the equator, for the rough conversion of cell sizes and margins.</summary>
    public const double MetresPerDegree = 111_320;

    private static readonly Lazy<Crs> Geographic = new(() => Parse("EPSG:4326", Message.Verbatim("WGS 84")));

    private Crs(SpatialReferenceHandle reference, string wkt)
    {
        Wkt = wkt;
        Name = Strings.Borrowed(Osr.OSRGetName(reference));
        IsGeographic = Osr.OSRIsGeographic(reference) != 0;
        MetresPerUnit = IsGeographic ? MetresPerDegree : Osr.OSRGetLinearUnits(reference, 0);
        string authority = Strings.Borrowed(Osr.OSRGetAuthorityName(reference, 0));
        Code = authority.Length == 0 ? null : $"{authority}:{Strings.Borrowed(Osr.OSRGetAuthorityCode(reference, 0))}";
    }

    public static Crs Wgs84 => Geographic.Value;

    public string Wkt { get; }

    public string Name { get; }

    /// <summary>Such as <c>EPSG:6372</c>, when it has one.</summary>
    public string? Code { get; }

    public bool IsGeographic { get; }

    public double MetresPerUnit { get; }

    /// <summary>Reads a code such as <c>EPSG:6372</c> or <c>6372</c>, WKT, a PROJ string or the path of a .prj file.</summary>
    public static Crs Parse(string text, Message setting)
    {
        text = text.Trim();
        if (LocalPath.IsRemote(text) && !text.Contains('[', StringComparison.Ordinal))
        {
            throw new InputException(GdalMessages.IsAddress(setting, text));
        }

        using var errors = GdalErrors.Watch();
        using var reference = Osr.OSRNewSpatialReference(0);
        string definition = text.All(char.IsAsciiDigit) ? "EPSG:" + text : text;
        if (Osr.OSRSetFromUserInput(reference, definition) == 0 && From(reference) is { } crs)
        {
            return crs;
        }

        throw new InputException(GdalMessages.Unknown(setting, text, errors.Explanation));
    }

    /// <summary>The CRS that a dataset or layer holds, or null when it states none that places it on the Earth.</summary>
    public static Crs? Borrow(nint reference)
    {
        if (reference == 0)
        {
            return null;
        }

        using var copy = Osr.OSRClone(reference);
        return From(copy);
    }

    public SpatialReferenceHandle NewHandle()
    {
        using var errors = GdalErrors.Watch();
        var reference = Osr.OSRNewSpatialReference(0);
        if (Osr.OSRSetFromUserInput(reference, Wkt) != 0 || errors.Any)
        {
            reference.Dispose();
            throw new InputException(GdalMessages.UnreadableCrs(Name, errors.Explanation));
        }

        Osr.OSRSetAxisMappingStrategy(reference, Osr.TraditionalGisOrder);
        return reference;
    }

    /// <summary>Whether coordinates mean the same in both.</summary>
    public bool IsSameAs(Crs other)
    {
        if (Wkt == other.Wkt || (Code is not null && Code == other.Code))
        {
            return true;
        }

        using var errors = GdalErrors.Watch();
        using var first = NewHandle();
        using var second = other.NewHandle();
        var options = Strings.List("IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES", "CRITERION=EQUIVALENT_EXCEPT_AXIS_ORDER_GEOGCRS");
        return Osr.OSRIsSameEx(first, second, options) != 0;
    }

    public override string ToString() => Code is null ? Name : $"{Code} ({Name})";

    private static Crs? From(SpatialReferenceHandle reference)
    {
        // A GeoPackage without a CRS names a placeholder.
        if ((Osr.OSRIsGeographic(reference) == 0 && Osr.OSRIsProjected(reference) == 0)
            || Strings.Borrowed(Osr.OSRGetName(reference)).StartsWith("Undefined", StringComparison.OrdinalIgnoreCase)
            || Osr.OSRDemoteTo2D(reference, 0) != 0
            || Osr.OSRExportToWktEx(reference, out byte* text, Strings.List("FORMAT=WKT2_2019", "MULTILINE=NO")) != 0)
        {
            return null;
        }

        string wkt = Strings.Borrowed(text);
        Cpl.VSIFree(text);
        return new Crs(reference, wkt);
    }
}
