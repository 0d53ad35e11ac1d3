using IdfRaster.Frequency.Screening;

namespace IdfRaster.Cli.Messages;

/// <summary>The help page of <c>fit</c>.</summary>
internal static class FitHelp
{
    public static Message Summary => new(
        $"Screen rain gauge records, and fit their annual maxima to give 24-hour depths by return period.",
        $"Depura los registros de las estaciones y ajusta sus máximos anuales, para obtener láminas de 24 horas por periodo "
        + $"de retorno.");

    public static Message Files => new(
        $"SMN daily files, GHCN-Daily, Hidroweb, tables of daily rain or annual maxima, automatic stations' records, or "
        + $"folders of these.",
        $"Archivos diarios del SMN, GHCN-Daily, Hidroweb, tablas de lluvia diaria o de máximos anuales, registros de "
        + $"estaciones automáticas, o carpetas que los contengan.");

    public static Message Out => new(
        $"The station table, .csv or .xlsx. What screening found goes beside it, in NAME-screening, and the records' tests in "
        + $"NAME-tests; with -es, in Spanish. Default: print the levels.",
        $"La tabla de estaciones, .csv o .xlsx. Los hallazgos de la depuración quedan junto a ella, en NOMBRE-screening-es, "
        + $"y las pruebas estadísticas en NOMBRE-tests-es; sin -es, en inglés. Por omisión: imprime las láminas.");

    public static Message Candidates => new(
        $"Compare every distribution's standard error at each gauge, in NAME-candidates or on the screen. The chosen fit stays.",
        $"Compara el error estándar de todas las distribuciones en cada estación, en NOMBRE-candidates o en pantalla. El ajuste "
        + $"elegido no cambia.");

    public static Message Catalogue => new(
        $"The gauges' coordinates: a table, or a layer of points.",
        $"Las coordenadas de las estaciones: una tabla, o una capa de puntos.");

    public static Message Maxima => new(
        $"Also write the annual maxima that were used, as .csv or .xlsx.",
        $"Escribe también los máximos anuales que se usaron, en .csv o .xlsx.");

    public static Message SlidingMaxima => new(
        $"Also write automatic stations' annual maxima for every duration, with and without the fixed-interval factor, as .csv "
        + $"or .xlsx.",
        $"Escribe también los máximos anuales de las estaciones automáticas para cada duración, con el factor por intervalo "
        + $"fijo y sin él, en .csv o .xlsx.");

    public static Message Plots => new(
        $"Draw each gauge on Gumbel paper, with every distribution, in this folder.",
        $"Dibuja cada estación en papel de Gumbel, con todas las distribuciones, en esta carpeta.");

    public static Message PlotFormat => new(
        $"The plots' format. Default: png.", $"El formato de las gráficas. Por omisión: png.");

    public static Message Column => new(
        $"A table's column of rain. Default: found by name.",
        $"La columna de lluvia de una tabla. Por omisión: se busca por su nombre.");

    public static Message Units => new(
        $"The unit of the tables' depths, over any that they state. Default: what they state, or mm.",
        $"La unidad de las láminas de las tablas, aunque indiquen otra. Por omisión: la que indiquen, o mm.");

    public static Message DailyFactor => new(
        $"Turns depths read once a day into 24-hour depths. Default: {GaugeFactor.OfDailyReadings} for a gauge that is read "
        + $"once a day, and 1 for one with maxima of shorter durations too.",
        $"Factor por intervalo fijo: convierte lecturas diarias en láminas de 24 horas. Por omisión: "
        + $"{GaugeFactor.OfDailyReadings} en estaciones de lectura diaria, y 1 en las que tienen máximos de duraciones menores.");

    public static Message Distribution => new(
        $"Fits each gauge alone, with this distribution. With auto, the Gumbel or double Gumbel of least standard error. "
        + $"{Setting.Estimator} by itself means gumbel.",
        $"Ajusta cada estación sola, con esta distribución. Con auto, la de Gumbel o doble Gumbel de menor error estándar. "
        + $"{Setting.Estimator} sin distribución equivale a gumbel.");

    public static Message Estimators(string distribution, IEnumerable<Message> first, string last) => new(
        $"For {distribution}: {first} or {last}.", $"Para {distribution}: {first} o {last}.");

    public static Message DefaultEstimator(string name) => new($"{name} (default)", $"{name} (por omisión)");

    public static Message MinYears(int usual) => new(
        $"The fewest usable years that a gauge needs. Default: {usual}.",
        $"El mínimo de años útiles que necesita una estación. Por omisión: {usual}.");

    public static Message MinCoverage(double usual) => new(
        $"How much of a year needs readings, with wet months counting for more. Default: {usual}.",
        $"Qué porcentaje del año debe tener lecturas; los meses lluviosos pesan más. Por omisión: {usual}.");

    public static Message YearStart => new(
        $"The month in which years begin. Choose a dry one. Default: January.",
        $"El mes en que empiezan los años. Elija uno de estiaje. Por omisión: enero.");

    public static Message Bootstrap(int usual) => new(
        $"Samples drawn for each gauge's intervals; 0 for no intervals. Default: {usual}.",
        $"Muestras que se generan para los intervalos de confianza de cada estación; 0 para no calcularlos. Por omisión: "
        + $"{usual}.");

    public static Message Confidence(double usual) => new(
        $"The confidence of the intervals. Default: {usual}.", $"El nivel de confianza de los intervalos. Por omisión: {usual}.");

    public static Message Seed(int usual) => new(
        $"The bootstrap's random seed. Default: {usual}.", $"La semilla aleatoria del remuestreo. Por omisión: {usual}.");
}
