using IdfRaster.Arithmetic;

namespace IdfRaster.Methods;

/// <summary>What each quality flag says of the cells or sites that have it.</summary>
internal static class QualityMessages
{
    public static Message RHeldAtLimit(Message places, string method, Interval range) => new(
        $"At {places}, R is outside the range of {method} ({range}) and was held at the limit.",
        $"En {places}, R queda fuera del intervalo de {method} ({range}) y se acotó al límite.");

    public static Message InputsFall(Message places) => new(
        $"At {places}, an input depth falls as the return period grows. Check the inputs there.",
        $"En {places}, una lámina de entrada disminuye al crecer el periodo de retorno. Revise ahí los datos.");

    public static Message CurvesCross(Message places) => new(
        $"At {places}, depth falls as the duration or the return period grows.",
        $"En {places}, la lámina disminuye al crecer la duración o el periodo de retorno.");

    public static Message InputGap(Message places) => new(
        $"At {places}, an input has a gap, so there is no result.",
        $"En {places} falta alguno de los datos de entrada, así que no hay resultado.");

    public static Message ZonesOverlap(Message places) => new(
        $"At {places}, polygons with different R overlap. The later one in the file was used.",
        $"En {places} se traslapan polígonos con distinto R. Se usó el que viene después en el archivo.");

    public static Message ImplausibleHour(Message places) => new(
        $"At {places}, the 1-hour depth is implausible: over 80 + 22 ln T mm (181 mm at 100 years), a fifth more than in any "
        + $"agency's table that was checked. Check R and the 24-hour depths there.",
        $"En {places}, la lámina de 1 hora es inverosímil: pasa de 80 + 22 ln T mm (181 mm a 100 años), una quinta parte más que "
        + $"en cualquiera de las tablas oficiales consultadas. Revise ahí R y las láminas de 24 horas.");

    public static Message NoResult(Message places, string method) => new(
        $"At {places}, there is no result: the 1-hour depth exceeds the 24-hour one, or {method} gives a depth that is not "
        + $"above 0.",
        $"En {places} no hay resultado: la lámina de 1 hora supera a la de 24 horas, o {method} da una lámina que no es mayor "
        + $"que 0.");

    public static Message Flagged(long cells, int flag) => new(
        $"{cells:It has|They have} flag {flag} in quality.tif.",
        $"{cells:Esa celda lleva|Esas celdas llevan} la marca {flag} en quality.tif.");

    public static Message UnderOnePercent => new($"under 1 %", $"menos del 1 %");

    public static Message Percent(double percent) => new($"{percent:F0} %", $"el {percent:F0} %");

    public static Message AreaWithoutData(Message share) => new(
        $"There is no data in {share} of the area.", $"No hay datos en {share} del área.");

    public static Message Title(string name, Message credit) => new($"{name} ({credit})", $"{name} ({credit})");

    public static Message Far(Message places, double kilometres) => new(
        $"At {places}, no gauge or isohyet is within {kilometres} km, so the depths are less certain.",
        $"En {places} no hay ninguna estación ni isoyeta a menos de {kilometres} km, así que las láminas son más inciertas.");
}
