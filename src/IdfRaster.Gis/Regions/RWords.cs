using IdfRaster.Rain;
using IdfRaster.Text;

namespace IdfRaster.Gis.Regions;

/// <summary>The values of <see cref="Setting.R"/> that name no file.</summary>
internal static class RWords
{
    public const string FromGauges = "gauges";
    public const string FromRain = "rain";

    public static bool IsWay(string value) => value is FromGauges or FromRain;

    /// <summary>Whether a value names a file from this folder, and not a way, a number or a bundled region.</summary>
    public static bool IsFile(string value, string folder) => !IsWay(value)
        && ConvectivityRange.Parse(value) is null && !NumberText.TryParse(value, out _) && !NumberText.IsAmbiguous(value)
        && !BundledRegions.IsMeant(value, Path.Combine(folder, value));
}
