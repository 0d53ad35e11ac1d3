using IdfRaster.Gis.Jobs.Fitting;

namespace IdfRaster.Studies.Gauges;

/// <summary>The words on a gauge's plot, and over the printed table of fits.</summary>
internal static class GaugeFitLabels
{
    public static Message PeriodAxis => new(
        $"Return period (years), on Gumbel's scale", $"Periodo de retorno (años), en escala de Gumbel");

    public static Message DepthAxis => new($"Annual maximum (mm)", $"Lluvia máxima anual (mm)");

    public static Message ConfidenceInterval(double percent) => new(
        $"Confidence interval, {percent:0.#} %", $"Intervalo de confianza, {percent:0.#} %");

    public static Message ChosenCurve(Message fit, double error) => new(
        $"Chosen: {fit} ({error:F1} mm)", $"Elegida: {fit} ({error:F1} mm)");

    public static Message Curve(Message fit, double error) => new($"{fit} ({error:F1} mm)", $"{fit} ({error:F1} mm)");

    public static Message Fitted => new($"Fitted", $"Ajustada");

    public static Message Observed => new($"Observed", $"Observada");

    public static Message Suspect => new($"Suspect, kept in the fit", $"Sospechosa, incluida en el ajuste");

    public static Message UndatedRecord(int years, double error) => new(
        $"{years} years. Standard error of fit: {error:F1} mm.", $"{years} años. Error estándar de ajuste: {error:F1} mm.");

    public static Message DatedRecord(int years, int first, int last, double error) => new(
        $"{years} years, {first}–{last}. Standard error of fit: {error:F1} mm.",
        $"{years} años, {first}–{last}. Error estándar de ajuste: {error:F1} mm.");

    public static Message Level(ReturnPeriod period, double depth) => new($"{period}: {depth:F1} mm", $"{period}: {depth:F1} mm");

    public static Message Ratio(double r) => new($"R = {r:F2}", $"R = {r:F2}");

    public static Message PlottingNote(double dailyFactor) => new(
        $"In brackets, each fit's standard error. Weibull plotting positions. Daily factor: {dailyFactor}.",
        $"Entre paréntesis, el error estándar de cada ajuste. Posiciones de Weibull. "
        + $"Factor por intervalo fijo: {dailyFactor}.");

    public static Message TimesFactor(double dailyFactor) => new(
        $"The maxima are drawn times the daily factor, {dailyFactor:0.####}.",
        $"Los máximos se dibujan multiplicados por el factor diario, {dailyFactor:0.####}.");

    public static Message Station => new($"station", $"estación");

    public static Message Years => new($"years", $"años");

    public static Message Distribution => new($"distribution", $"distribución");

    public static Message Estimator => new($"estimator", $"estimador");

    public static Message StandardError => new($"standard error (mm)", $"error estándar (mm)");

    public static Message R => new($"r", $"R");

    public static Message Region(int gauges, int years) => new(
        $"Region: {gauges:# gauge|# gauges}, {years:N0} years",
        $"Región: {gauges:# estación|# estaciones}, {years:N0} años");

    public static Message Heterogeneity(double value) => new($"heterogeneity H = {value:F1}", $"heterogeneidad H = {value:F1}");

    public static Message Discordancy(double value) => new($"discordancy D = {value:F1}", $"discordancia D = {value:F1}");

    public static Message Drawing => new($"Drawing", $"Dibujando");

    public static Message NamedForTwoTables(string path) => new(
        $"{path} is named for two tables. Give {Setting.Maxima} another name.",
        $"{path} es el nombre de dos tablas. Dé otro nombre a {Setting.Maxima}.");
}
