using IdfRaster.Gis.Inputs;
using IdfRaster.Methods;

namespace IdfRaster.Gis;

/// <summary>The settings that say where rainfall comes from.</summary>
internal static class RainSettings
{
    /// <summary>The same, for a job that finished maps can serve too.</summary>
    public static Setting[] OrMaps =>
    [
        Setting.Region with
        {
            Help = () => new(
                $"{Setting.Region.Help!()} A folder of finished maps will do too.",
                $"{Setting.Region.Help!()} También sirve una carpeta de mapas ya generados."),
        },
        .. All,
    ];

    public static Setting[] All => field ??= Setting.ListOf(
        typeof(RainSettings), [Setting.P24, Setting.P1, .. MethodSettings.All]);

    public static Setting Units => Setting.Units with
    {
        Group = HelpGroup.Rain,
        Help = () => new(
            $"The unit of the depths given. Default: what a file states, or mm.",
            $"La unidad de las láminas dadas. Por omisión, la que indique el archivo, o mm."),
    };

    public static Setting DailyFactor => Setting.DailyFactor with { Group = HelpGroup.Rain };

    public static Setting AssumeCrs => Setting.AssumeCrs with { Group = HelpGroup.Rain };

    extension(Setting)
    {
        public static Setting<string?> Region => new("region", Values.Text("REGION"))
        {
            IsOperand = true,
            Help = () => new(
                $"A bundled region (mexico), a region.toml, or a folder that holds one. Options override it.",
                $"Una región incluida (mexico), un region.toml o la carpeta que lo contiene. Las opciones prevalecen sobre "
                + $"ella."),
        };

        public static Setting<string?> R => new(
            "r", Values.Text("VALUE|FILE", Takes.Number | Takes.Layer | Takes.Region) with { Words = RWords.Ways })
        {
            Group = HelpGroup.Rain,
            GivesR = true,
            Label = () => new($"Convectivity R", $"Convectividad R"),
            Offers = () =>
            [
                ("", SettingMessages.Automatic),
                ("gauges", new($"From the recording gauges", $"De los pluviógrafos")),
                ("mexico", new($"From Mexico's zones", $"De las zonas de México")),
                ("rain", new($"From the rain", $"De la lluvia")),
            ],
            Help = () => new(
                $"R, the ratio of 1-hour to 24-hour rain: a number, polygons, a raster; mexico for its zones; gauges, or "
                + $"rain, to take it from them. Default: ten or more recording gauges; else Mexico's zones; else the "
                + $"recording gauges' mean.",
                $"El factor de convectividad R, lluvia de 1 hora entre lluvia de 24: un número, polígonos, un ráster; "
                + $"mexico para usar sus zonas; 'gauges' o 'rain' para obtenerlo de los pluviógrafos o de la lluvia. Por "
                + $"omisión: diez pluviógrafos o más; si no, las zonas de México; si no, el promedio de los pluviógrafos."),
        };

        public static Setting<string?> RField => new("r-field", Values.Text("NAME"))
        {
            Group = HelpGroup.Rain,
            Lapses = (given, _) => given.GivesR,
            Label = () => new($"Field of R", $"Campo de R"),
            Help = () => new(
                $"The polygons' field that holds R. Default: found by name.",
                $"El campo de los polígonos que contiene R. Por omisión se busca por su nombre."),
        };

        /// <summary>Whoever names the field of R wants its values, which an estimate from the rain would pass over.</summary>
        public static Setting<ZoneBound?> RBound => new("r-bound", Values.OneOf<ZoneBound>())
        {
            Group = HelpGroup.Rain,
            Lapses = (given, saved) => given.GivesR || (given.Has(Setting.RField) && saved.Get(Setting.RBound) == ZoneBound.Rain),
            Label = () => new($"R within a zone's range", $"R en el intervalo de una zona"),
            Offers = () =>
            [
                ("", SettingMessages.Automatic),
                ("mid", new($"Middle", $"Valor medio")),
                ("lower", new($"Lower end", $"Límite inferior")),
                ("upper", new($"Upper end", $"Límite superior")),
                ("rain", new($"From the rain", $"De la lluvia")),
            ],
            Help = () => new(
                $"Which R to take from a zone's range. With 'rain', the 24-hour depth chooses. Default: rain in Mexico, and "
                + $"mid elsewhere.",
                $"Qué R tomar del intervalo de una zona: el centro, el inferior, el superior o, con 'rain', el que indique "
                + $"la lámina de 24 horas. Por omisión: 'rain' en México, y 'mid' en otros lugares."),
        };

        public static Setting<string?> RBlend => new("r-blend", Values.Text("DISTANCE"))
        {
            Group = HelpGroup.Rain,
            Lapses = (given, _) => given.GivesR,
            Example = "10km",
            Label = () => new($"Smoothing of R", $"Suavizado de R"),
            Help = () => new(
                $"Smooths the zones' R across their borders; 0 for not at all. Default: {FieldOpener.UsualBlend}.",
                $"Suaviza R en los bordes de las zonas; 0 para no suavizar. Por omisión: {FieldOpener.UsualBlend}."),
        };

        public static Setting<bool> RFromRain => new("r-from-rain", Values.Flag)
        {
            Group = HelpGroup.Rain,
            GivesR = true,
            Help = () => new(
                $"Estimate R from the 24-hour depth, in place of {Setting.R}. For climates where warm-season storms bring "
                + $"the heaviest rain.",
                $"Estima R de la lámina de 24 horas, en lugar de {Setting.R}. Para climas donde las tormentas de verano dan "
                + $"las lluvias máximas."),
        };

        public static Setting<string?> RFromElevation => new(
            "r-from-elevation", Values.Text("VALUE|FILE", Takes.Number | Takes.Layer))
        {
            Group = HelpGroup.Rain,
            GivesR = true,
            Help = () => new($"Elevation in metres, in place of {Setting.R}.", $"La altitud en metros, en lugar de {Setting.R}."),
        };

        public static Setting<string?> IsohyetField => new("isohyet-field", Values.Text("NAME"))
        {
            Group = HelpGroup.Rain,
            Lapses = (given, _) => given.Has(Setting.P24),
            Label = () => new($"Field of the isohyets", $"Campo de las isoyetas"),
            Help = () => new(
                $"The isohyets' field that holds the depth. Default: found by name.",
                $"El campo de las isoyetas que contiene la lámina. Por omisión se busca por su nombre."),
        };

        public static Setting<double?> ClimateFactor => new("climate-factor", Values.Number())
        {
            Group = HelpGroup.Rain,
            Lapses = (given, _) => given.Has(Setting.Warming),
            Label = () => new($"Climate factor", $"Factor por cambio climático"),
            Help = () => new(
                $"Multiplies every depth, such as 1.1 for 10 % more. Default: 1.",
                $"Multiplica todas las láminas; 1.1 da 10 % más. Por omisión: 1."),
        };

        public static Setting<double?> Warming => new("warming", Values.Number("DEGREES"))
        {
            Group = HelpGroup.Rain,
            Lapses = (given, _) => given.Has(Setting.ClimateFactor),
            Label = () => new($"Warming (°C)", $"Calentamiento (°C)"),
            Help = () => new(
                $"Warming in °C since the years of the data, in place of {Setting.ClimateFactor}. Each degree adds 7 %.",
                $"El calentamiento en °C desde los años de los datos, en lugar de {Setting.ClimateFactor}. Cada grado suma 7 %."),
        };

        public static Setting<string?> Gauges => new("gauges", Values.Path())
        {
            Group = HelpGroup.Rain,
            Lapses = (given, _) => given.Has(Setting.P24),
            Help = () => new(
                $"A table of the gauges behind the 24-hour depths, to name the nearest and warn far from them.",
                $"Una tabla de las estaciones en que se basan las láminas de 24 horas, para nombrar las más cercanas y "
                + $"avisar si quedan lejos."),
        };
    }
}
