using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Grids;

namespace IdfRaster.App.Studies;

/// <summary>The CRS of a study's package, which is that of its maps once they have the present choices.</summary>
internal static class PackageCrs
{
    /// <summary>INEGI's Lambert conformal conic, on ITRF2008.</summary>
    private const string MexicanCrs = "EPSG:6372";

    /// <summary>Its name and, if it is in degrees, one in metres that suits the area.</summary>
    public static object Describe(StudyState state)
    {
        var crs = Of(state.Present);
        return new { Name = crs.ToString(), InMetres = crs.IsGeographic ? MetricCrsOf(StudyReview.AreaOf(state.Folder)) : "" };
    }

    /// <summary>The study's edits with another one chosen.</summary>
    /// <exception cref="InputException">The text is no CRS.</exception>
    public static FormFile Choose(StudyState state, string text)
    {
        var edit = new StudyForm().With(Setting.Crs, text);
        var edits = state.With(edit, new Dictionary<string, ListEdit>());
        Of(edit);
        return edits;
    }

    private static Crs Of(StudyForm form) =>
        form.TextOf(Setting.Crs) is [_, ..] text ? Crs.Parse(text, Setting.Crs) : Crs.Wgs84;

    /// <summary>Outside Mexico, the UTM zone of the area's middle, on WGS 84.</summary>
    private static string MetricCrsOf(Mask area)
    {
        if (Mexico.HoldsMostOf(Ground.Of(area)))
        {
            return MexicanCrs;
        }

        var extent = area.ExtentIn(Crs.Wgs84);
        int zone = 1 + ((int)((((extent.West + extent.East) / 2) + 180) / 6) % 60);
        return FormattableString.Invariant($"EPSG:{(extent.South + extent.North < 0 ? 32700 : 32600) + zone}");
    }
}
