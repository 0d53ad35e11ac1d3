using IdfRaster.Gis.Gauges;
using IdfRaster.Methods;

namespace IdfRaster.Gis.Jobs.Comparing;

/// <summary>The settings of a comparison of estimates with observations.</summary>
internal static class CompareSettings
{
    public static Setting[] All => field ??= Setting.ListOf(
        typeof(CompareSettings), [Setting.Columns, Setting.MinRecordYears, Setting.At, Setting.AtCrs, .. RainSettings.All,
        Setting.AsCsv, Setting.Overwrite]);

    public static Setting Method => Setting.Method with
    {
        Help = () => new(
            $"One or several of: {MethodSettings.MethodNames:40}; or all. Default: {MethodCatalogue.DefaultName}, "
            + $"IdfRaster's own variant of Chen's formula.",
            $"Uno o varios de estos métodos: {MethodSettings.MethodNames:40}; o 'all' para todos. Por omisión: "
            + $"{MethodCatalogue.DefaultName}, la variante de la fórmula de Chen propia de IdfRaster."),
    };

    public static Setting Units => Setting.Units with
    {
        Group = HelpGroup.Rain,
        Help = () => new(
            $"The unit of the input depths or, where there are none, of the observed table.",
            $"Unidad de las láminas de entrada o, si no las hay, de la tabla observada."),
    };

    public static Setting Durations => Setting.Durations with
    {
        Help = () => new(
            $"Compare only these durations, such as 5,30min,1h. Default: all that were observed.",
            $"Compara solo estas duraciones, como 5,30min,1h. Por omisión: todas las observadas."),
    };

    public static Setting ReturnPeriods => Setting.ReturnPeriods with
    {
        Help = () => new(
            $"Compare only these return periods, in years. Default: all that were observed.",
            $"Compara solo estos periodos de retorno, en años. Por omisión: todos los observados."),
    };

    public static Setting Out => Setting.Out with
    {
        Help = () => SettingMessages.TableFile(
            new($"the errors by duration and return period", $"los errores por duración y periodo de retorno")),
    };

    public static Setting Plot => Setting.Plot with { Help = () => SettingMessages.Plot(new($"the errors", $"los errores")) };

    extension(Setting)
    {
        public static Setting<string?> Observed => new("observed", Values.Path("FILE|DIR"))
        {
            IsRequired = true,
            Help = () => new(
                $"A table of depths or intensities; annual maxima or automatic stations' records, in a table or a folder; "
                + $"or a folder of rasters named like depth_60min_T10.tif. With no other inputs, its own 1-hour and 24-hour "
                + $"values are the inputs.",
                $"Una tabla de láminas o intensidades observadas; máximos anuales o registros de estaciones automáticas, en "
                + $"una tabla o una carpeta; o una carpeta de rásteres con nombres como depth_60min_T10.tif. Si no hay otros "
                + $"datos de entrada, se parte de sus propios valores de 1 y 24 horas."),
        };

        public static Setting<string?> ObservedColumn => new("observed-column", Values.Text("NAME"))
        {
            Help = () => new(
                $"The column of observed values. Default: depth_mm or intensity_mm_h.",
                $"La columna de los valores observados. Por omisión: depth_mm o intensity_mm_h."),
        };

        public static Setting<string?> Estimated => new("estimated", Values.Path("FILE|DIR"))
        {
            Help = () => new(
                $"Finished estimates to judge, in place of a method's.",
                $"Estimaciones ya hechas, para evaluarlas en lugar de las de un método."),
        };

        public static Setting<string?> EstimatedColumn => new("estimated-column", Values.Text("NAME"))
        {
            Help = () => new(
                $"The column of estimates. Default: depth_mm or intensity_mm_h.",
                $"La columna de los valores estimados. Por omisión: depth_mm o intensity_mm_h."),
        };

        public static Setting<string?> Details => new("details", Values.Path())
        {
            Help = () => new(
                $"Write every value's error, site by site, to .csv or .xlsx.",
                $"Escribe el error de cada valor, sitio por sitio, en un archivo .csv o .xlsx."),
        };
    }
}
