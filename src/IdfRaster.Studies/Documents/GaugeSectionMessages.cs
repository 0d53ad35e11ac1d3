namespace IdfRaster.Studies.Documents;

/// <summary>What a report says of a gauge's record and its fit.</summary>
internal static class GaugeSectionMessages
{
    public static Message Heading => new($"Records of the nearest gauges", $"Registros de las estaciones más cercanas");

    public static Message Introduction => new(
        $"The 24-hour depths are interpolated between the fitted depths of all the study's gauges, so they need not equal any "
        + $"one gauge's. The nearest weigh most, and their records follow, with no climate factor. The tests look for records "
        + $"that are not homogeneous, independent or stationary; no gauge is left out for failing one.",
        $"Las láminas de 24 horas se interpolan entre las láminas ajustadas de todas las estaciones del estudio, así que no "
        + $"tienen por qué coincidir con las de una de ellas. Las más cercanas son las que más pesan, y aquí se dan sus "
        + $"registros, sin factor climático. Las pruebas buscan registros que no sean homogéneos, independientes o "
        + $"estacionarios; ninguna estación se descarta por no pasar una.");

    public static Message TestsNote => new(
        $"The limits are at 5 % significance, but for Helmert's, which a third of sound records fail by chance. Anderson's "
        + $"statistic is the percentage of the correlogram that is out of bounds.",
        $"Los límites son al 5 % de significancia, salvo el de Helmert, que rechaza por azar una de cada tres series. El "
        + $"estadístico de Anderson es el porcentaje del correlograma que queda fuera de sus límites.");

    public static Message Year => new($"Year", $"Año");

    public static Message Test => new($"Test", $"Prueba");

    public static Message Statistic => new($"Statistic", $"Estadístico");

    public static Message Limit => new($"Limit", $"Límite");

    public static Message PValue => new($"p-value", $"Valor p");

    public static Message Verdict => new($"Result", $"Resultado");

    public static Message Location => new($"location", $"ubicación");

    public static Message Scale => new($"scale", $"escala");

    public static Message Shape => new($"shape", $"forma");

    public static Message SecondLocation => new($"second location", $"segunda ubicación");

    public static Message SecondScale => new($"second scale", $"segunda escala");

    public static Message Weight => new($"weight", $"peso");

    /// <summary>In the order of the station table's columns.</summary>
    public static IReadOnlyList<Message> ParameterNames => [Location, Scale, Shape, SecondLocation, SecondScale, Weight];

    public static Message Gauge(string label) => new($"Gauge {label}", $"Estación {label}");

    public static Message Parameter(Message name, double value) => new($"{name} {value:0.####}", $"{name} {value:0.####}");

    public static Message Interval(double percent) => new($"{percent:0.#} % interval", $"Intervalo al {percent:0.#} %");

    public static Message MaximaCaption(string gauge) => new($"Annual maxima at {gauge}", $"Máximos anuales en {gauge}");

    public static Message BeforeFactor(double factor) => new(
        $"They are as they were read. The fit and the figure take them times the daily factor, {factor:0.####}.",
        $"Se dan como se leyeron. El ajuste y la figura los multiplican por el factor por intervalo fijo, {factor:0.####}.");

    public static Message Screening(Message findings) => new($"Screening: {findings}.", $"Revisión: {findings}.");

    public static Message Fit(Message fit, int years, IEnumerable<Message> parameters, double error) => new(
        $"Fit to {years} years: {fit}. Parameters: {parameters}. Standard error of fit: {error:F1} mm.",
        $"Ajuste a {years} años: {fit}. Parámetros: {parameters}. Error estándar de ajuste: {error:F1} mm.");

    public static Message LevelsCaption(string gauge) => new(
        $"Fitted 24-hour depths at {gauge}", $"Láminas de 24 horas ajustadas en {gauge}");

    public static Message PlotCaption(string gauge) => new(
        $"Annual maxima and fitted depths at {gauge}", $"Máximos anuales y láminas ajustadas en {gauge}");

    public static Message PlotDescription(string gauge) => new(
        $"The maxima of {gauge} at their Weibull positions, with the fitted depths. The tables above give the values.",
        $"Los máximos de {gauge} en sus posiciones de Weibull, con las láminas ajustadas. Las tablas anteriores dan los "
        + $"valores.");

    public static Message TestsCaption(string gauge) => new(
        $"Tests of the record of {gauge}", $"Pruebas del registro de {gauge}");
}
