namespace IdfRaster.Frequency.Diagnostics;

/// <summary>The tests of a gauge's record, in its table and on its plot. Programs read the table's English.</summary>
internal static class RecordTestWords
{
    public static Message Homogeneous => new($"homogeneous", $"homogénea");

    public static Message NotHomogeneous => new($"not homogeneous", $"no homogénea");

    public static Message Independent => new($"independent", $"independiente");

    public static Message NotIndependent => new($"not independent", $"no independiente");

    public static Message NoTrend => new($"no trend", $"sin tendencia");

    public static Message Rising => new($"rising trend", $"tendencia creciente");

    public static Message Falling => new($"falling trend", $"tendencia decreciente");

    public static Message NoChange => new($"no change", $"sin cambio");

    public static Message Change => new($"change", $"con cambio");

    public static Message ChangeFrom(int year) => new($"change from {year}", $"cambio a partir de {year}");

    public static Message OfHomogeneity(Message helmert, Message student, Message cramer) => new(
        $"Helmert: {helmert}. Student's t: {student}. Cramer: {cramer}.",
        $"Helmert: {helmert}. t de Student: {student}. Cramer: {cramer}.");

    public static Message OfSequence(Message anderson, Message mannKendall, Message pettitt) => new(
        $"Anderson: {anderson}. Mann-Kendall: {mannKendall}. Pettitt: {pettitt}.",
        $"Anderson: {anderson}. Mann-Kendall: {mannKendall}. Pettitt: {pettitt}.");

    public static Message UntestedRecord => new(
        $"The record names no years, so it was not tested for homogeneity, independence, trend or change.",
        $"La serie no indica los años, así que no tiene pruebas de homogeneidad, independencia, tendencia ni cambio.");

    public static Message Tally(int tested, int uneven, int dependent, int trending, int changed) => new(
        $"Tested {tested:# record|# records}: {uneven:N0} not homogeneous, {dependent:N0} not independent, {trending:N0} with a "
        + $"trend, {changed:N0} with a sudden change. The tests remove nothing.",
        $"{tested:Se probó # serie|Se probaron # series}: {uneven:# no homogénea|# no homogéneas}, "
        + $"{dependent:# no independiente|# no independientes}, {trending:N0} con tendencia, {changed:N0} con cambio brusco. "
        + $"Las pruebas no descartan nada.");

    public static Message UntestedTally(int records) => new(
        $"{records:# record names no years, and was|# records name no years, and were} not tested.",
        $"{records:# serie no indica los años y quedó|# series no indican los años y quedaron} sin probar.");
}
