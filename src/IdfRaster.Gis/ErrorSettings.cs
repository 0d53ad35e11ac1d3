using IdfRaster.Gis.Disk;
using IdfRaster.Methods;

namespace IdfRaster.Gis;

/// <summary>The settings that state the inputs' standard errors. Only bounds use them.</summary>
internal static class ErrorSettings
{
    public static ValueKind<StatedError?> OneError =>
        Values.One<StatedError?>("X%|FILE", Read, null) with { Takes = Takes.Number | Takes.Layer };

    public static Setting[] All => field ??= Setting.ListOf(typeof(ErrorSettings));

    extension(Setting)
    {
        public static Setting<IReadOnlyList<StatedError>> P24Error => new("p24-error", ByPeriod("[T=]X%|FILE"))
        {
            Group = HelpGroup.Rain,
            Lapses = (given, _) => ReplacesDailyErrors(given),
            Help = () => new(
                $"For the bounds: the standard error of the 24-hour depths. A percentage, or for each return period a "
                + $"percentage or a grid in the depths' unit.",
                $"Para los límites: el error estándar de las láminas de 24 horas. Un porcentaje o, para cada periodo de "
                + $"retorno, un porcentaje o una malla en la unidad de las láminas."),
        };

        public static Setting<IReadOnlyList<StatedError>> P24SamplingError => new("p24-sampling-error", ByPeriod("[T=]X%"))
        {
            Group = HelpGroup.Rain,
            Lapses = (given, _) => ReplacesDailyErrors(given),
            Help = () => new(
                $"The gauges' sampling error, where {Setting.P24Error} leaves it out.",
                $"El error de muestreo de las estaciones, cuando {Setting.P24Error} no lo incluye."),
        };

        public static Setting<string?> TenDayRatioError => new(
            "ten-day-ratio-error", Values.One<string?>("X%", ReadPercentage, null))
        {
            Group = HelpGroup.Rain,
            Lapses = (given, _) => given.Has(Setting.TenDayRatio),
            Help = () => new(
                $"For the bounds: the standard error of {Setting.TenDayRatio}, as a percentage.",
                $"Para los límites: el error estándar de {Setting.TenDayRatio}, en porcentaje."),
        };

        public static Setting<StatedError?> RError => new("r-error", OneError)
        {
            Group = HelpGroup.Rain,
            Lapses = (given, _) => given.GivesR,
            Help = () => new(
                $"For the bounds: the standard error of R, or of the 1-hour depths. A percentage, or a grid in units of R.",
                $"Para los límites: el error estándar de R, o de las láminas de 1 hora. Un porcentaje, o una malla en "
                + $"unidades de R."),
        };
    }

    public static ValueKind<IReadOnlyList<StatedError>> ByPeriod(string placeholder) =>
        Values.Many<StatedError>(placeholder, (text, subject) => [ReadWithPeriod(text, subject)]) with
        {
            Takes = Takes.Period | Takes.Number | Takes.Layer,
        };

    public static bool ReplacesDailyErrors(Choices given) => given.Has(Setting.P24, Setting.P24Error, Setting.P24SamplingError);

    private static StatedError ReadWithPeriod(string text, Message subject) => PeriodPrefix.Split(text) is ({ } years, var error)
        ? Read(error, subject) with { Period = ReturnPeriod.Parse(years) }
        : Read(text, subject);

    private static StatedError Read(string text, Message subject)
    {
        var error = new StatedError(text);
        if (!error.IsGrid)
        {
            error.Share(subject);
        }

        return error;
    }

    private static string ReadPercentage(string text, Message subject)
    {
        new StatedError(text).Share(subject);
        return text;
    }
}
