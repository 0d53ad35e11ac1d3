using IdfRaster.Arithmetic;

namespace IdfRaster.Messages;

/// <summary>Fitting gauges: its settings, stages, warnings and failures.</summary>
internal static class GaugeFitMessages
{
    public static Message Reading => new($"Reading", $"Leyendo");

    public static Message Fitting => new($"Fitting", $"Ajustando");

    public static Message Drawing => new($"Drawing", $"Dibujando");

    public static Message EstimatorFor(string distribution) => new(
        $"{Setting.Estimator} for {distribution}", $"{Setting.Estimator} para {distribution}");

    public static Message NotAMonth(string text) => new(
        $"{Setting.YearStart} takes a month's name, or its number from 1 to 12, not '{text}'.",
        $"{Setting.YearStart} admite el nombre de un mes, o su número del 1 al 12, no '{text}'.");

    public static Message NotAPercentage(Setting setting, Interval range, double given) => new(
        $"{setting} takes a percentage from {range}, not {given:0.######}.",
        $"{setting} admite un porcentaje de {range}, no {given:0.######}.");

    public static Message NoFiles => new(
        $"Give at least one file or folder of gauge records.",
        $"Dé al menos un archivo o una carpeta con registros de estaciones.");

    public static Message NamedForTwoTables(string path) => new(
        $"{path} is named for two tables. Give {Setting.Maxima} another name.",
        $"{path} es el nombre de dos tablas. Dé otro nombre a {Setting.Maxima}.");

    public static Message NoFileRead(int files) => new(
        $"{files:The file could not be read|None of the # files could be read}.",
        $"{files:No se pudo leer el archivo|No se pudo leer ninguno de los # archivos}.");

    public static Message NoSuchGauge(string key, Message? suggestion) => new(
        $"{Setting.LeaveOut} names the gauge '{key}', which is not among those read.{suggestion:+}",
        $"{Setting.LeaveOut} indica la estación '{key}', que no está entre las leídas.{suggestion:+}");

    public static Message NoSuchYear(string key, string year) => new(
        $"{Setting.LeaveOut} names the year {year} of {key}, which has no usable maximum in it.",
        $"{Setting.LeaveOut} indica el año {year} de {key}, que no tiene un máximo utilizable en él.");

    public static Message NoGaugeLongEnough(int years) => new(
        $"No gauge has {years} usable years of daily or 24-hour maxima, for the reasons above. {Setting.MinYears} and "
        + $"{Setting.MinCoverage} set the limits.",
        $"Ninguna estación tiene {years} años útiles de máximos diarios o de 24 horas, por las razones anteriores. "
        + $"{Setting.MinYears} y {Setting.MinCoverage} fijan los límites.");

    public static Message SkippedFile(Message summary, Message problem) => new($"{summary}: {problem}", $"{summary}: {problem}");

    public static Message MoreSkipped(int files) => new(
        $"Skipped: {files:# more file|# more files}.", $"{files:Se omitió # archivo más|Se omitieron # archivos más}.");

    public static Message Example(string key, Message detail) => new($"{key} ({detail})", $"{key} ({detail})");

    public static Message ExampleInYear(string key, int year, Message detail) => new(
        $"{key} in {year} ({detail})", $"{key} en {year} ({detail})");

    public static Message Findings(Message summary, Message examples) => new(
        $"{summary}: {examples}.", $"{summary}: {examples}.");

    public static Message FindingsAndMore(Message summary, Message examples, int more) => new(
        $"{summary}: {examples}; and {more} more.", $"{summary}: {examples}; y {more} más.");

    public static Message Fitted(int fitted, int read, Message how) => new(
        $"Fitted {fitted:N0} of {read:# gauge|# gauges}, {how}.",
        $"{fitted:Se ajustó #|Se ajustaron #} de {read:# estación|# estaciones}, {how}.");

    public static Message FactorAt(double factor, int gauges, Message why) => new(
        $"{factor} at {gauges:# gauge|# gauges}, {why}", $"{factor} en {gauges:# estación|# estaciones}, {why}");

    public static Message OwnFactorAt(int gauges) => new(
        $"that of its step at {gauges:# automatic station|# automatic stations}",
        $"el de su paso de tiempo en {gauges:# estación automática|# estaciones automáticas}");

    public static Message FactorGiven => new($"as given", $"según se indicó");

    public static Message ReadOnceADay => new($"read once a day", $"de lectura diaria");

    public static Message TakenAsReadOnceADay => new(
        $"taken to be read once a day (for maxima of any 24 hours, give {Setting.DailyFactor.With("1")})",
        $"suponiendo lectura diaria (si los máximos son de 24 horas móviles, indique {Setting.DailyFactor.With("1")})");

    public static Message RecordsShortRain => new($"with a recorder's maxima", $"con máximos de pluviógrafo");
}
