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

    public static Message NothingBeyondADay => new(
        $"No method holds beyond 24 hours. For longer rain, fit the gauges' maxima of several days.",
        $"Ningún método vale más allá de 24 horas. Para lluvias más largas, ajuste los máximos de varios días de las "
        + $"estaciones.");

    public static Message MeaninglessBeyondADay => new(
        $"Depths beyond 24 hours are meaningless: they follow from R, which says nothing of longer rain, and can be wrong "
        + $"by half or more. Do not design with them. Fit the gauges' maxima of several days instead.",
        $"Las láminas de más de 24 horas carecen de sentido: salen de R, que nada dice de lluvias más largas, y pueden errar "
        + $"por la mitad o más. No diseñe con ellas. Ajuste mejor los máximos de varios días de las estaciones.");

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
