using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Areas;

namespace IdfRaster.Gis.Jobs.Points;

/// <summary>The settings of depths at places.</summary>
internal static class PointSettings
{
    public static Setting[] All => field ??= Setting.ListOf(
        typeof(PointSettings), [Setting.At, Setting.AtCrs, .. BasinSettings.All, Setting.Columns, Setting.Durations,
        Setting.ReturnPeriods, .. RainSettings.OrMaps, .. ErrorSettings.All, Setting.Format, Setting.Overwrite]);

    public static Setting Bounds => Setting.Bounds with
    {
        Help = () => new(
            $"Also give 90 % bounds, from the errors of the inputs and of the method.",
            $"Da también los límites de confianza al 90 %, a partir de los errores de los datos y del método."),
    };

    public static Setting Out => Setting.Out with
    {
        Help = () => new(
            $"Write to a .csv, .xlsx, .json or .txt file.",
            $"Guarda el resultado en un archivo .csv, .xlsx, .json o .txt."),
    };

    public static Setting Plot => Setting.Plot with
    {
        Help = () => SettingMessages.Plot(new($"the intensity and depth curves", $"las curvas de intensidad y de lámina")),
    };

    extension(Setting)
    {
        public static Setting<string?> Sites => new("sites", Values.Path())
        {
            Help = () => new(
                $"A table of places, with the columns site, lat and lon.",
                $"Una tabla de sitios, con las columnas sitio, lat y lon."),
        };

        public static Setting<bool> RRange => new("r-range", Values.Flag)
        {
            Help = () => new(
                $"Also give the results for the lower and the upper end of the zone's R.",
                $"Da también los resultados con los extremos inferior y superior del R de la zona."),
        };

        public static Setting<bool> Equation => new("equation", Values.Flag)
        {
            Help = () => new(
                $"Also give i = a / (d + b)^c for each return period, and i = k T^m / (d + c)^n for all if it errs by 10 % or "
                + $"less.",
                $"Da también i = a / (d + b)^c para cada periodo de retorno, e i = k T^m / (d + c)^n para todos si su error no "
                + $"pasa de 10 %."),
        };

        public static Setting<bool> Explain => new("explain", Values.Flag)
        {
            Help = () => new(
                $"Show the working: R, the 24-hour depths, the coefficients and the formula.",
                $"Muestra la memoria de cálculo: R, las láminas de 24 horas, los coeficientes y la fórmula."),
        };
    }
}
