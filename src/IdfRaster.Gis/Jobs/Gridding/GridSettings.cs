using IdfRaster.Gis.Gauges;
using IdfRaster.Grids;
using IdfRaster.Text;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>The settings of gridding.</summary>
internal static class GridSettings
{
    private const double MostKilometres = 2000;

    public static Setting[] All => field ??= Setting.ListOf(
        typeof(GridSettings), [Setting.Field, Setting.Columns, Setting.DailyFactor, Setting.AssumeCrs, .. FrameSettings.All,
        Setting.Threads, Setting.Overwrite]);

    public static Setting Files => Setting.Files with
    {
        Help = () => new(
            $"A station table (lat, lon, T2, T5, ...), or files of isohyet lines or bands, each as FILE or T=FILE.",
            $"Una tabla de estaciones (lat, lon, T2, T5, ...), o archivos de isoyetas en líneas o franjas, cada uno como "
            + $"ARCHIVO o T=ARCHIVO."),
    };

    public static Setting Out => Setting.Out with
    {
        Placeholder = "DIR",
        IsRequired = true,
        Help = () => new($"The folder for the grids.", $"La carpeta donde se guardan las mallas."),
    };

    public static Setting ReturnPeriod => Setting.ReturnPeriod with
    {
        Help = () => new(
            $"The return period of the isohyets or of {Setting.Field}, or the one to take from a table.",
            $"El periodo de retorno de las isoyetas o de {Setting.Field}, o el único que se toma de una tabla."),
    };

    public static Setting Units => Setting.Units with
    {
        Help = () => new(
            $"The unit of the depths given. Default: what a heading states, or mm.",
            $"La unidad de las láminas dadas. Por omisión: la que indique el encabezado, o mm."),
    };

    extension(Setting)
    {
        public static Setting<GridMethod?> GridMethod => new("method", Values.OneOf<GridMethod>())
        {
            Help = () => new(
                $"For gauges: kriging, or inverse distance. Default: kriging.",
                $"Para estaciones: kriging, o inverso de la distancia (idw). Por omisión: kriging."),
        };

        public static Setting<string?> Background => new("background", Values.Text("mexico|none"))
        {
            Label = () => new($"Background between gauges", $"Fondo entre estaciones"),
            Offers = () =>
            [
                ("", SettingMessages.Automatic),
                ("mexico", new($"Mexico's bundled grid", $"La malla incluida de México")),
                ("none", new($"None", $"Ninguno")),
            ],
            Help = () => new(
                $"For gauges: a grid whose pattern the depths follow between them. Default: mexico, for gauges there that "
                + $"do not contradict it.",
                $"Para estaciones: una malla cuyo patrón siguen las láminas entre ellas. Por omisión: mexico, si las "
                + $"estaciones están ahí y no la contradicen."),
        };

        public static Setting<string?> Covariate => new("covariate", Values.Text("RASTER", Takes.Layer))
        {
            Help = () => new(
                $"For kriging: a raster that rain follows, such as elevation.",
                $"Para kriging: un ráster de una variable relacionada con la lluvia, como la altitud."),
        };

        public static Setting<double?> Power => new("power", Values.Number("P"))
        {
            Help = () => new(
                $"For inverse distance: the power of the distance. Default: 2.",
                $"Para el inverso de la distancia: el exponente de la distancia. Por omisión: 2."),
        };

        /// <summary>In km. It is given with its unit, since a bare number could be metres.</summary>
        public static Setting<double?> MaxDistance => new(
            "max-distance", Values.One<double?>("DISTANCE", (text, _) => Reach(text), null))
        {
            Label = () => new($"Greatest distance from data", $"Distancia máxima a los datos"),
            Help = () => new(
                $"How far from a gauge, or beyond the isohyets, cells have data. Default: {GaugeGrids.UsualReach}km, or "
                + $"twice the lines' spacing.",
                $"Hasta qué distancia de una estación, o más allá de las isoyetas, tienen datos las celdas. Por omisión: "
                + $"{GaugeGrids.UsualReach}km, o el doble de la separación de las líneas."),
        };

        public static Setting<string?> Like => new("like", Values.Text("RASTER", Takes.Layer))
        {
            Group = HelpGroup.Grid,
            Help = () => new(
                $"Use this raster's grid. Default: cells of 30 arc-seconds over the data.",
                $"Usa la malla de este ráster. Por omisión: celdas de 30 segundos de arco sobre los datos."),
        };
    }

    private static double Reach(string text) => Distance.Kilometres(text) is > 0 and <= MostKilometres and double kilometres
        ? kilometres
        : throw new InputException(GridMessages.BadDistance(text, MostKilometres));
}
