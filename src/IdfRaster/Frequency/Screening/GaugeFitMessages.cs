using IdfRaster.Arithmetic;

namespace IdfRaster.Frequency.Screening;

/// <summary>Fitting gauges: its settings, stages, warnings and failures.</summary>
internal static class GaugeFitMessages
{
    public static Message Fitting => new($"Fitting", $"Ajustando");

    public static Message EstimatorFor(string distribution) => new(
        $"{Setting.Estimator} for {distribution}", $"{Setting.Estimator} para {distribution}");

    public static Message NotAPercentage(Setting setting, Interval range, double given) => new(
        $"{setting} takes a percentage from {range}, not {given:0.######}.",
        $"{setting} admite un porcentaje de {range}, no {given:0.######}.");

    public static Message NoSuchGauge(string key, Message? suggestion) => new(
        $"{Setting.LeaveOut} names the gauge '{key}', which is not among those read.{suggestion:+}",
        $"{Setting.LeaveOut} indica la estación '{key}', que no está entre las leídas.{suggestion:+}");

    public static Message NoSuchYear(string key, string year) => new(
        $"{Setting.LeaveOut} names the year {year} of {key}, which has no usable maximum in it.",
        $"{Setting.LeaveOut} indica el año {year} de {key}, que no tiene un máximo utilizable en él.");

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

    public static Message OneFit => new(
        $"Give only one of {Setting.Fit}, {Setting.Regional} and {Setting.StationYear}.",
        $"Dé solo una de estas opciones: {Setting.Fit}, {Setting.Regional} o {Setting.StationYear}.");

    public static Message NotAMonth(Message setting, string text) => new(
        $"{setting} takes a month's name, or its number from 1 to 12, not '{text}'.",
        $"{setting} admite el nombre de un mes, o su número del 1 al 12, no '{text}'.");

    public static Message Estimators(string distribution, IEnumerable<Message> first, string last) => new(
        $"For {distribution}: {first} or {last}.", $"Para {distribution}: {first} o {last}.");

    public static Message DefaultEstimator(string name) => new($"{name} (default)", $"{name} (por omisión)");
}
