using IdfRaster.Storms;

namespace IdfRaster.Gis.Jobs.Storms;

/// <summary>What is wrong with a request for a design storm.</summary>
internal static class StormJobMessages
{
    public static Message BadPeak(double peak) => new(
        $"{Setting.Peak} must be from 0 to 1, not {peak}. For a peak a third of the way through, write 0.33.",
        $"{Setting.Peak} debe estar entre 0 y 1, pero se dio {peak}. Para que el pico caiga a un tercio de la tormenta, "
        + $"escriba 0.33.");

    public static Message NotAStart(Message setting, string text) => new(
        $"{setting} must be a date and a time, with the year first, such as \"2027-06-01 00:00\", not '{text}'.",
        $"{setting} debe ser una fecha y una hora, con el año primero, como \"2027-06-01 00:00\", pero se dio '{text}'.");

    public static Message NotATable(string path) => new(
        $"{Setting.Out} writes .csv or .xlsx. For an SWMM time series, give {path} to {Setting.Swmm}.",
        $"{Setting.Out} escribe .csv o .xlsx. Para una serie de tiempo de SWMM, dé {path} a {Setting.Swmm}.");
}
