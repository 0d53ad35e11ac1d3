using IdfRaster.Arithmetic;

namespace IdfRaster.Calibration;

/// <summary>Why curves cannot be fitted, and how their trials are named.</summary>
internal static class CurveFitMessages
{
    public static Message TooFewDurations(double r, int count, Interval minutes, int least) => new(
        $"The ratios for R = {r:0.###} have {count:# duration|# durations} from {minutes} minutes. A fit needs {least} or "
        + $"more.",
        $"Los cocientes de R = {r:0.###} tienen {count:# duración|# duraciones} de {minutes} minutos. El ajuste necesita "
        + $"{least} o más.");

    public static Message NotChensCurve(double r, double a, double c) => new(
        $"The ratios for R = {r:0.###} do not follow Chen's curve: the best fit has a = {a:0.##} and c = {c:0.##}. Check "
        + $"the values, and that the durations are in minutes.",
        $"Los cocientes de R = {r:0.###} no siguen la curva de Chen: el mejor ajuste da a = {a:0.##} y c = {c:0.##}. Revise "
        + $"los valores, y que las duraciones estén en minutos.");

    public static Message WithBuiltIn(string method) => new($"{method}, built in", $"{method}, sin calibrar");

    public static Message WithCalibrated(string method) => new($"{method}, calibrated", $"{method}, calibrado");

    public static Message TooFew(int least, int durations) => new(
        $"An equation needs at least {least} durations, and the table has {durations}.",
        $"Para ajustar una ecuación hacen falta al menos {least} duraciones, y la tabla tiene {durations}.");
}
