using IdfRaster.Arithmetic;

namespace IdfRaster.Gis.Inputs;

/// <summary>The record of what went into a result.</summary>
internal static class ProvenanceMessages
{
    public static Message RFromRain => Message.Join(RFromRainAlone, WhereRainGivesR);

    public static Message RFromRainAlone => new(
        $"R is estimated from the 24-hour depth.", $"R se estimó de la lámina de 24 horas.");

    public static Message WhereRainGivesR => new(
        $"That holds only where warm-season storms bring the heaviest rain.",
        $"Eso solo vale donde las tormentas de verano dan las lluvias máximas.");

    public static Message RFromRainInRange => new(
        $"R is estimated from the 24-hour depth, within its zone's range.",
        $"R se estimó de la lámina de 24 horas, dentro del intervalo de su zona.");

    public static Message RFromElevation => new(
        $"R is estimated from the elevation, by a formula fitted to ten Mexican gauges.",
        $"R se estimó de la altitud, con una fórmula ajustada a diez estaciones de México.");

    public static Message RAtLowerEnd => new(
        $"R is the lower end of its range.", $"R es el extremo inferior de su intervalo.");

    public static Message RAtUpperEnd => new(
        $"R is the upper end of its range.", $"R es el extremo superior de su intervalo.");

    public static Message AnnualSeries => new($"Annual series.", $"Serie anual.");

    public static Message ExtrapolationAllowed => new($"Extrapolation was allowed.", $"Se permitió extrapolar.");

    public static Message DailyRain => new($"24-hour rain", $"Lluvia de 24 horas");

    public static Message HourlyRain => new($"1-hour rain", $"Lluvia de 1 hora");

    public static Message Elevation => new($"Elevation", $"Altitud");

    public static Message TenDayRatio => new($"Ten-day ratio", $"Razón de diez días");

    public static Message Method(Message method) => new($"Method: {method}", $"Método: {method}");

    public static Message Sources(Message sources) => new($"Sources: {sources}", $"Fuentes: {sources}");

    public static Message Sentence(Message words) => new($"{words}.", $"{words}.");

    public static Message Coefficients(string name) => new($"Coefficients: {name}.", $"Coeficientes: {name}.");

    public static Message DailyFactor(Message factors) => new(
        $"Daily factor: {factors}.", $"Factor por intervalo fijo: {factors}.");

    public static Message FactorIn(Message factor, IEnumerable<string> sources) => new(
        $"{factor} in {sources:20}", $"{factor} en {sources:20}");

    public static Message FactorByGauge(Interval factors) => new(
        $"from {factors}, by gauge", $"de {factors}, según la estación");

    public static Message NoFactor => new($"none", $"ninguno");

    public static Message Input(Message role, IEnumerable<string> names) => new($"{role}: {names:20}.", $"{role}: {names:20}.");

    public static Message InputWithSource(Message role, Message source, IEnumerable<string> names) => new(
        $"{role}: {source} ({names:20}).", $"{role}: {source} ({names:20}).");

    public static Message Source(string folder) => new(
        $"Read from the finished maps in {folder}.", $"Lectura de los mapas ya generados en {folder}.");
}
