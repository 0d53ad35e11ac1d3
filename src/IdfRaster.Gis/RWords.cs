namespace IdfRaster.Gis;

/// <summary>The values of <c>Setting.R</c> that name no file.</summary>
internal static class RWords
{
    public const string FromGauges = "gauges";
    public const string FromRain = "rain";

    public static string[] Ways => [FromGauges, FromRain];
}
