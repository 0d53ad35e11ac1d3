using IdfRaster.Arithmetic;
using IdfRaster.Storms;

namespace IdfRaster.Flows;

/// <summary>Mean flow factors, the regional model and the design flood: errors and warnings.</summary>
internal static class FlowMessages
{
    public static Message YearsUnpaired(string gauge, IEnumerable<int> years) => new(
        $"Gauge {gauge}, {years:20}: left out, since the peak or the daily flows are missing or zero.",
        $"Estación {gauge}: se omitió el registro de {years:20}, porque el gasto pico o los gastos diarios faltan o valen "
        + $"cero.");

    public static Message PeakBelowDaily(string gauge, IEnumerable<int> years) => new(
        $"Gauge {gauge}, {years:20}: left out, since the peak is below the largest daily flow.",
        $"Estación {gauge}: se omitió el registro de {years:20}, porque el gasto pico es menor que el mayor gasto diario.");

    public static Message YearsIncomplete(string gauge, IEnumerable<int> years, int days) => new(
        $"Gauge {gauge}, {years:20}: used with fewer than {days} days. If a gap hides the flood, the factors come out too "
        + $"low.",
        $"Estación {gauge}: se usó el registro de {years:20}, con menos de {days} días por año. Si la avenida ocurrió en "
        + $"días sin datos, los factores quedan subestimados.");

    public static Message WindowMissing(string gauge, IEnumerable<int> years, int days) => new(
        $"Gauge {gauge}, {years:20}: no {days} days in a row have flows, so only the shorter durations count.",
        $"Estación {gauge}: en {years:20} no hay {days} días seguidos con gastos, así que solo cuentan las duraciones "
        + $"menores.");

    public static Message TooFewDurations(string gauge) => new(
        $"Gauge {gauge} needs factors for at least two durations. Add them, or remove its column.",
        $"La estación {gauge} necesita factores de al menos dos duraciones. Agréguelos, o quite su columna.");

    public static Message TooFewBasins(int least, int count) => new(
        $"A regional model needs {least} gauges with factors and traits, but there {count:is #|are #}. Add gauges, and "
        + $"check that both tables write their keys alike.",
        $"Un modelo regional necesita {least} estaciones con factores y características de la cuenca, pero hay {count}. "
        + $"Agregue estaciones, y revise que sus claves se escriban igual en las dos tablas.");

    public static Message SameSlope => new(
        $"All gauges have the same a1, so no regional line can be fitted.",
        $"Todas las estaciones tienen el mismo a1, así que no se puede ajustar una recta regional.");

    public static Message NoUsableTrait => new(
        $"No trait has a number for every gauge and differs among them. Add one, such as area_km2.",
        $"Ninguna característica tiene valor en todas las estaciones y varía entre ellas. Agregue una, como area_km2.");

    public static Message ModelRough(string trait, double percent) => new(
        $"At gauges left out of the fit, the factors from {trait} were off by {percent:F0} % on average. Take the results "
        + $"as a rough guide.",
        $"En la validación cruzada, los factores estimados con {trait} tuvieron un error medio de {percent:F0} %. Tome los "
        + $"resultados solo como orientación.");

    public static Message PeakNotPositive(double peak) => new(
        $"{Setting.Peak} must be above 0 m³/s, not {peak}.", $"{Setting.Peak} debe ser mayor que 0 m³/s, pero se dio {peak}.");

    /// <summary>The subject of a message about a name that is not among the choices.</summary>
    public static Message TraitOfModel => new($"With this model, the trait", $"Con este modelo, la característica");

    public static Message OtherTrait(string chosen, string used) => new(
        $"The model chose {chosen}, but {used} was used. To follow it, give {Setting.Trait} {chosen}=VALUE.",
        $"El modelo eligió {chosen}, pero se usó {used}. Para seguir al modelo, dé {Setting.Trait} {chosen}=VALOR.");

    public static Message OutsideFittedBasins(string trait, double value, Interval fitted) => new(
        $"{trait} is {value}, outside the fitted basins' range of {fitted}.",
        $"{trait} vale {value}, fuera del intervalo de las cuencas del ajuste, que va de {fitted}.");

    public static Message OutsideFittedDurations(double days) => new(
        $"The model was fitted up to {days:# day|# days}; longer durations are extrapolated.",
        $"El modelo se ajustó hasta {days:# día|# días}; las duraciones mayores se extrapolan.");

    public static Message Impossible(Message faults, Message remedy) => new(
        $"For this basin the model gives {faults}. {remedy}", $"Para esta cuenca, el modelo da {faults}. {remedy}");

    public static Message BothFaults(Message first, Message second) => new($"{first}, and {second}", $"{first}, y {second}");

    public static Message ImpossibleFactor(Message days) => new(
        $"a factor outside 0 to 1 at {days}", $"un factor fuera del intervalo de 0 a 1 en {days}");

    public static Message NegativeFlow(Message days) => new(
        $"a negative daily flow at {days}", $"un gasto diario negativo en {days}");

    public static Message GrowingMean(Message days) => new(
        $"a mean flow that grows with the duration at {days}", $"un gasto medio que crece, en vez de disminuir, en {days}");

    public static Message OneDuration(int days) => new($"{days:# day|# days}", $"la duración de {days:# día|# días}");

    public static Message SeveralDurations(int first, int last) => new(
        $"{first} to {last} days", $"las duraciones de {first} a {last} días");

    public static Message UseFewerDays(int days) => new(
        $"Use {Setting.Days} {days} or fewer.", $"Use {Setting.Days} {days} o menos.");

    public static Message BasinTooUnlike => new(
        $"The basin is too unlike the gauged ones for this model.",
        $"La cuenca es demasiado distinta de las cuencas aforadas para usar este modelo.");
}
