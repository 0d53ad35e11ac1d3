namespace IdfRaster.Gis.Gauges;

/// <summary>About automatic stations' records. A subject names the file and the column.</summary>
internal static class LoggerMessages
{
    public static Message FormatName => new($"automatic station's record", $"registro de estación automática");

    public static Message MaximaFormatName => new($"table of sliding maxima", $"tabla de máximos móviles");

    public static Message LabelRows => new($"the logger's units and labels", $"unidades y etiquetas del registrador");

    public static Message UnusedRows => new($"maxima that screening left out", $"máximos que la depuración descartó");

    public static Message Step => new($"step", $"intervalo");

    public static Message Coverage => new($"coverage", $"cobertura");

    public static Message NotATime => new(
        $"has no time of day that can be read. Write it as 13:10 or 1:10 p.m.",
        $"no tiene una hora que se pueda leer. Escríbala como 13:10 o 1:10 p. m.");

    public static Message NotAStep => new(
        $"is not a step. Give whole minutes from 1 to 60, and no more than the duration.",
        $"no es un intervalo de registro. Dé minutos enteros, de 1 a 60, sin pasar de la duración.");

    public static Message NotAMaximum => new(
        $"cannot be a year's maximum for that duration. Correct it, or empty the cell.",
        $"no puede ser el máximo de un año para esa duración. Corríjalo o vacíe la celda.");

    public static Message AtGauge(Message subject, string key) => new($"{subject}, gauge {key}", $"{subject}, estación {key}");

    public static Message HoldsIntensities(Message subject, string cure) => new(
        $"{subject}: these are intensities, and a logger's are often a peak or an instant's, which give no depth. Give the "
        + $"rain of each step; or, if each is the mean over its step, add {Setting.Columns} {cure}.",
        $"{subject}: son intensidades, y las de un registrador suelen ser picos o valores instantáneos, que no dan una "
        + $"lámina. Dé la lluvia de cada intervalo; o, si cada una es la media de su intervalo, agregue {Setting.Columns} "
        + $"{cure}.");

    public static Message ColumnForEachHour(string source) => new(
        $"{source} has a column for each time of day. Give a row for each reading, with its date, time and rain.",
        $"{source} tiene una columna por cada hora del día. Dé una fila por lectura, con su fecha, hora y lluvia.");

    public static Message FactorsAtStep(int step, double hour, double day) => new(
        $"at steps of {step} min, {hour:0.000} for 1 hour and {day:0.000} for 24",
        $"con intervalos de {step} min, {hour:0.000} para 1 hora y {day:0.000} para 24");

    public static Message IntervalFactor(int gauges, Message factors) => new(
        $"The sliding maxima of {gauges:# automatic gauge|# automatic gauges} are multiplied by Weiss's fixed-interval factor, "
        + $"n / (n - 1/8) for n steps: {factors}. They take no daily factor.",
        $"Los máximos móviles de {gauges:# estación automática|# estaciones automáticas} se multiplican por el factor de Weiss "
        + $"por intervalo fijo, n / (n - 1/8) para n intervalos: {factors}. No se les aplica el factor de las lecturas diarias.");
}
