using IdfRaster.Arithmetic;
using IdfRaster.Frequency;
using IdfRaster.Methods;

namespace IdfRaster.Gis.Jobs.Calibrating;

/// <summary>The fit of Chen's coefficients to a user's gauges: its errors, its warnings and its report.</summary>
internal static class CalibrationMessages
{
    public static Message NotAFraction(Message setting, double value) => new(
        $"{setting} must be from 0.001 to 1, not {value}. For 40 %, write 0.40.",
        $"{setting} debe ir de 0.001 a 1, pero se dio {value}. Para 40 %, escriba 0.40.");

    public static Message NoTables => new(
        $"No table was given. Give recording gauges' annual maxima or IDF tables, or one table of ratios.",
        $"No se dio ninguna tabla. Dé máximos anuales o tablas IDF de pluviógrafos, o una tabla de cocientes.");

    public static Message GaugeInTwoFiles(string gauge) => new(
        $"Gauge {gauge} is in more than one file. Put all of a gauge's rows in one file.",
        $"La estación {gauge} está en más de un archivo. Ponga todas las filas de cada estación en un solo archivo.");

    public static Message GaugeNeeds(int durations, int years) => new(
        $"A gauge needs the 60-minute and the 1440-minute rain, the first not above the second, and {durations} durations "
        + $"in all; annual maxima need {years} years of each ({Setting.MinYears}).",
        $"Cada estación necesita la lluvia de 60 minutos y la de 1440, sin que la primera supere a la segunda, y "
        + $"{durations} duraciones en total; con máximos anuales se requieren {years} años de cada duración "
        + $"({Setting.MinYears}).");

    public static Message NoUsableGauge(Message needs) => new(
        $"No gauge can be used. {needs}", $"No se puede usar ninguna estación. {needs}");

    public static Message GaugesUnusable(int count, IEnumerable<string> gauges, Message needs) => new(
        $"Left out {count:# gauge|# gauges}: {gauges}. {needs}",
        $"Se {count:omitió # estación|omitieron # estaciones}: {gauges}. {needs}");

    public static Message NoGaugeInRange(Interval wanted, Interval found) => new(
        $"No gauge has an R from {wanted}: they run from {found}. Change {Setting.MinR} or {Setting.MaxR}.",
        $"Ninguna estación tiene un factor R de {wanted}: sus valores van de {found}. Cambie {Setting.MinR} o "
        + $"{Setting.MaxR}.");

    public static Message NoColumnInRange(Interval wanted, Interval found) => new(
        $"No column has an R from {wanted}: they run from {found}. Change {Setting.MinR} or {Setting.MaxR}.",
        $"Ninguna columna tiene un factor R de {wanted}: sus valores van de {found}. Cambie {Setting.MinR} o {Setting.MaxR}.");

    public static Message GaugesOutsideRange(int count, Interval wanted) => new(
        $"Left out {count:# gauge|# gauges} with an R outside {wanted}.",
        $"Se {count:omitió # estación|omitieron # estaciones} con R fuera del intervalo de {wanted}.");

    public static Message ColumnsOutsideRange(int count, Interval wanted) => new(
        $"Left out {count:# column|# columns} with an R outside {wanted}.",
        $"Se {count:omitió # columna|omitieron # columnas} con R fuera del intervalo de {wanted}.");

    public static Message NoShortDurations(IEnumerable<double> r) => new(
        $"For R = {r}, no duration is 15 minutes or less, so the curve is a guess for short rains.",
        $"Para R = {r}, no hay duraciones de 15 minutos o menos, así que la curva es incierta para lluvias cortas.");

    public static Message NoLongDurations(IEnumerable<double> r) => new(
        $"For R = {r}, no duration is 12 hours or more, so the curve is a guess for long rains.",
        $"Para R = {r}, no hay duraciones de 12 horas o más, así que la curva es incierta para lluvias largas.");

    public static Message DepthFalls(IEnumerable<double> r) => new(
        $"For R = {r}, c is above 1, so with {Setting.Method.With("chen")} the depth falls as the duration nears 24 hours.",
        $"Para R = {r}, c es mayor que 1, así que con {Setting.Method.With("chen")} la lámina disminuye cuando la duración "
        + $"se acerca a 24 horas.");

    public static Message PoorFit(IEnumerable<double> r) => new(
        $"For R = {r}, the ratios miss Chen's curve by over 10 %. Check the data.",
        $"Para R = {r}, los cocientes se apartan más de 10 % de la curva de Chen. Revise los datos.");

    public static Message OneGroup(double r) => new(
        $"There is one group, so these coefficients hold only near R = {r:0.###}. With few gauges, "
        + $"{Setting.MinGauges.With("1")} makes more groups.",
        $"Hay un solo grupo, así que estos coeficientes solo valen cerca de R = {r:0.###}. Con pocas estaciones, "
        + $"{Setting.MinGauges.With("1")} forma más grupos.");

    public static Message RatiosNotAlone(string table) => new(
        $"{table} is a table of ratios, which cannot be joined with other files. Give it alone.",
        $"{table} es una tabla de cocientes, y no se puede combinar con otros archivos. Dé solo esa tabla.");
}
