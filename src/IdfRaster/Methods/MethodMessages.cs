using IdfRaster.Arithmetic;

namespace IdfRaster.Methods;

/// <summary>What may be asked of a method, and what is doubtful about its results.</summary>
internal static class MethodMessages
{
    public static Message WasExtrapolated => new($"The formula was extrapolated.", $"La fórmula se extrapoló.");

    public static Message ChooseAnotherDuration => new(
        $"Choose another duration or {Setting.Method}, or add {Setting.Extrapolate}.",
        $"Elija otra duración u otro {Setting.Method}, o agregue {Setting.Extrapolate}.");

    public static Message ChooseAnotherPeriod => new(
        $"Choose another return period or {Setting.Method}, or add {Setting.Extrapolate}.",
        $"Elija otro periodo de retorno u otro {Setting.Method}, o agregue {Setting.Extrapolate}.");

    public static Message BeyondTenDays(Duration duration) => new(
        $"A duration of {duration} is beyond the limit of 10 days.", $"Una duración de {duration} pasa del límite de 10 días.");

    public static Message StopsShortOfADay(Duration duration, string method, double minutes) => new(
        $"Rain of {duration} follows from that of 24 hours, but {method} stops at {minutes} minutes. Choose another "
        + $"{Setting.Method}.",
        $"La lluvia de {duration} se obtiene de la de 24 horas, pero {method} solo llega a {minutes} minutos. Elija otro "
        + $"{Setting.Method}.");

    public static Message NoTenDayRatio(Duration duration) => new(
        $"These data say nothing of rain beyond 24 hours, such as {duration}. That takes gauges' daily records, or their "
        + $"annual maxima of 48 hours or more: make a study from those, or give {Setting.TenDayRatio} if you know it.",
        $"Estos datos no dicen nada de lluvias de más de 24 horas, como la de {duration}. Hacen falta los registros diarios de "
        + $"las estaciones, o sus máximos anuales de 48 horas o más: haga un estudio con ellos, o dé {Setting.TenDayRatio} si "
        + $"la conoce.");

    public static Message NoTenDayRatioAt(Message place) => new(
        $"At {place}, the ratio of 10-day to 24-hour rain has no value, so there is no depth beyond 24 hours.",
        $"En {place}, la razón entre la lluvia de 10 días y la de 24 horas no tiene valor, así que no hay láminas de más de "
        + $"24 horas.");

    public static Message GumbelLineRunsLow => new(
        $"That line undersizes frequent rain where tails are heavy, as in Mexico: from 10 and 100 years, its 2-year depth "
        + $"is 19 to 32 % too low. Give those depths, or use {Setting.Method.With("chen-scaled")}.",
        $"Esa recta subestima la lluvia frecuente donde las colas son pesadas, como en México: a partir de 10 y 100 años, su "
        + $"lámina de 2 años queda de 19 a 32 % baja. Dé esas láminas, o use {Setting.Method.With("chen-scaled")}.");

    public static Message DurationOutsideRange(IEnumerable<double> minutes, string method, Interval range) => new(
        $"A duration of {minutes} minutes is outside the range of {method}, {range} minutes.",
        $"Una duración de {minutes} minutos queda fuera del intervalo de {method}, de {range} minutos.");

    public static Message PeriodOutsideRange(IEnumerable<double> years, string method, Interval range) => new(
        $"A return period of {years} years is outside the range of {method}, {range} years.",
        $"Un periodo de retorno de {years} años queda fuera del intervalo de {method}, de {range} años.");

    public static Message ScaledByBell(ReturnPeriod given, IEnumerable<double> years) => new(
        $"24-hour depths were given only for {given}, so those for {years} years were scaled by Bell's ratio, which is a "
        + $"rough guide. Give a second {Setting.P24} if you have one.",
        $"Solo se dieron láminas de 24 horas para {given}, así que las de {years} años se escalaron con la razón de Bell, que "
        + $"es una guía burda. Dé un segundo {Setting.P24} si lo tiene.");

    public static Message ExtendedAlongGumbelLine(Interval given, IEnumerable<double> years) => new(
        $"24-hour depths were given for {given} years, so those for {years} years were extended along a Gumbel line.",
        $"Se dieron láminas de 24 horas de {given} años, así que las de {years} años se prolongaron sobre una recta de Gumbel.");

    public static Message ExtendedAlongRootLine(Interval given, IEnumerable<double> years) => new(
        $"24-hour depths were given for {given} years, so those for {years} years were extended along a line in the "
        + $"square root of the depth.",
        $"Se dieron láminas de 24 horas de {given} años, así que las de {years} años se prolongaron sobre una recta en la "
        + $"raíz cuadrada de la lámina.");

    public static Message CoefficientsUnused(string name, string method) => new(
        $"{Setting.Coefficients} {name} has no effect on {method}. It is for {Setting.Method.With("chen")} and chen-bell.",
        $"{Setting.Coefficients} {name} no tiene efecto en {method}. Es para {Setting.Method.With("chen")} y chen-bell.");

    public static Message SeriesUnused(string method) => new(
        $"{Setting.Series.With("annual")} has no effect on {method}. It is for {Setting.Method.With("chen")} and chen-bell.",
        $"{Setting.Series.With("annual")} no tiene efecto en {method}. Es para {Setting.Method.With("chen")} y chen-bell.");

    public static Message HourlyDepthsOnlySetR(string method) => new(
        $"R is the 10-year 1-hour depth over the 10-year 24-hour depth. At other return periods the 1-hour results follow from "
        + $"{method}, and will differ from the {Setting.P1} depths given for them.",
        $"R es la lámina de 1 hora entre la de 24 horas, ambas de 10 años. En los demás periodos de retorno, los resultados de "
        + $"1 hora salen de {method} y diferirán de las láminas dadas con {Setting.P1}.");

    public static Message PairsOutOfBounds(int durations, int periods, long pairs, int most) => new(
        $"{durations:# duration|# durations} and {periods:# return period|# return periods} make {pairs:# pair|# pairs}. A run "
        + $"takes from 1 to {most:N0} pairs: change {Setting.Durations} or {Setting.ReturnPeriods}.",
        $"{durations:# duración|# duraciones} y {periods:# periodo|# periodos} de retorno dan "
        + $"{pairs:# combinación|# combinaciones}. Se admiten de 1 a {most:N0}: cambie {Setting.Durations} o "
        + $"{Setting.ReturnPeriods}.");

    public static Message ImpossibleR(double r) => new(
        $"R must be above 0 and at most 1, but {r} was given.", $"R debe ser mayor que 0 y no pasar de 1, pero se dio {r}.");

    public static Message ImpossibleDailyDepths => new(
        $"Give one 24-hour depth or more, each above 0 mm.", $"Dé una o más láminas de 24 horas, todas mayores que 0 mm.");

    public static Message ThisPlace => new($"this place", $"este sitio");

    public static Message ImpossibleRAt(Message place, double r) => new(
        $"At {place} the inputs give R = {r:0.###}, but R must be above 0 and at most 1. Check the 1-hour and 24-hour depths "
        + $"there.",
        $"En {place} los datos dan R = {r:0.###}, pero R debe ser mayor que 0 y no pasar de 1. Revise ahí las láminas de 1 y de "
        + $"24 horas.");

    public static Message NoDepthAt(Message place, string method, Duration duration, ReturnPeriod period) => new(
        $"At {place}, {method} gives no depth above 0 for {duration} and {period}. Choose another duration, return period or "
        + $"{Setting.Method}.",
        $"En {place}, {method} no da una lámina mayor que 0 para {duration} y {period}. Elija otra duración, otro periodo de "
        + $"retorno u otro {Setting.Method}.");
}
