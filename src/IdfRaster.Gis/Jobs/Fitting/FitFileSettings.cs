using IdfRaster.Frequency;

namespace IdfRaster.Gis.Jobs.Fitting;

/// <summary>The settings of a fit, with the files that it writes.</summary>
internal static class FitFileSettings
{
    public static Setting[] All => field ??= Setting.ListOf(
        typeof(FitFileSettings), [.. GaugeSettings.All, Setting.Threads, Setting.Overwrite]);

    public static Setting Files => Setting.Files with
    {
        Help = () => new(
            $"SMN daily files, GHCN-Daily, Hidroweb, tables of daily rain or annual maxima, automatic stations' records, or "
            + $"folders of these.",
            $"Archivos diarios del SMN, GHCN-Daily, Hidroweb, tablas de lluvia diaria o de máximos anuales, registros de "
            + $"estaciones automáticas, o carpetas que los contengan."),
    };

    public static Setting Out => Setting.Out with
    {
        Help = () => new(
            $"The station table, .csv or .xlsx. What screening found goes beside it, in NAME-screening, and the records' "
            + $"tests in NAME-tests; with -es, in Spanish. Default: print the levels.",
            $"La tabla de estaciones, .csv o .xlsx. Los hallazgos de la depuración quedan junto a ella, en "
            + $"NOMBRE-screening-es, y las pruebas estadísticas en NOMBRE-tests-es; sin -es, en inglés. Por omisión: imprime "
            + $"las láminas."),
    };

    extension(Setting)
    {
        public static Setting<bool> Candidates => new("candidates", Values.Flag)
        {
            Help = () => new(
                $"Compare every distribution's standard error at each gauge, in NAME-candidates or on the screen. The "
                + $"chosen fit stays.",
                $"Compara el error estándar de todas las distribuciones en cada estación, en NOMBRE-candidates o en "
                + $"pantalla. El ajuste elegido no cambia."),
        };

        public static Setting<string?> Maxima => new("maxima", Values.Path())
        {
            Help = () => new(
                $"Also write the annual maxima that were used, as .csv or .xlsx.",
                $"Escribe también los máximos anuales que se usaron, en .csv o .xlsx."),
        };

        public static Setting<string?> SlidingMaxima => new("sliding-maxima", Values.Path())
        {
            Help = () => new(
                $"Also write automatic stations' annual maxima for every duration, with and without the fixed-interval "
                + $"factor, as .csv or .xlsx.",
                $"Escribe también los máximos anuales de las estaciones automáticas para cada duración, con el factor por "
                + $"intervalo fijo y sin él, en .csv o .xlsx."),
        };

        public static Setting<string?> Plots => new("plots", Values.Path("DIR"))
        {
            Help = () => new(
                $"Draw each gauge on Gumbel paper, with every distribution, in this folder.",
                $"Dibuja cada estación en papel de Gumbel, con todas las distribuciones, en esta carpeta."),
        };

        public static Setting<bool> PlotsAreSvg => new("plot-format", Values.OneOf(("png", false), ("svg", true)))
        {
            Help = () => new($"The plots' format. Default: png.", $"El formato de las gráficas. Por omisión: png."),
        };
    }
}
