namespace IdfRaster.Settings;

/// <summary>The settings that jobs of several kinds take.</summary>
internal static class CommonSettings
{
    extension(Setting)
    {
        public static Setting<IReadOnlyList<string>> Files => new("files", Values.Texts("FILE", Takes.Period | Takes.Path))
        {
            IsOperand = true,
            IsRequired = true,
        };

        public static Setting<string?> Out => new("out", Values.Path());

        public static Setting<string?> Plot => new("plot", Values.Path());

        public static Setting<bool> AsCsv => new("format", Values.OneOf(("table", false), ("csv", true)))
        {
            Label = () => new($"Format", $"Formato"),
            Help = () => new(
                $"What goes to standard output. Default: table.",
                $"Lo que se imprime en pantalla. Por omisión: table."),
        };

        public static Setting<bool> Overwrite => new("overwrite", Values.Flag)
        {
            Group = HelpGroup.General,
            Help = () => new($"Replace this command's earlier results.", $"Reemplaza los resultados anteriores de este comando."),
        };

        public static Setting<int?> Threads => new("threads", Values.Count(1, Workers.MaxThreads))
        {
            Group = HelpGroup.General,
            Help = () => new(
                $"How many threads to use. Default: one for each core.",
                $"Cuántos hilos usar. Por omisión: uno por núcleo."),
        };

        public static Setting<Language> Lang => new("lang", Values.OneOf(Language.Choices))
        {
            Group = HelpGroup.General,
            Label = () => new($"Language of the documents", $"Idioma de los documentos"),
            Offers = () =>
            [
                ("", SettingMessages.Automatic),
                ("es", Message.Verbatim("Español")),
                ("en", Message.Verbatim("English")),
            ],
            Help = () => new(
                $"The language. By default, messages follow IDFRASTER_LANG or the system, and pictures are in Spanish.",
                $"El idioma. Por omisión, los mensajes siguen a IDFRASTER_LANG o al sistema, y las figuras salen en español."),
        };

        public static Setting<string?> At => new("at", Values.Text("NAME|LAT,LON"))
        {
            Label = () => new($"Place", $"Lugar"),
            Help = () => new(
                $"The place: a Mexican town, such as \"Hermosillo, Sonora\", or WGS 84 degrees, such as 19.43,-99.13.",
                $"El sitio: una localidad de México, como \"Hermosillo, Sonora\", o grados WGS 84, como 19.43,-99.13."),
        };

        public static Setting<string?> AtCrs => new("at-crs", Values.Text("CRS", Takes.Crs))
        {
            Lapses = (given, _) => given.Has(Setting.At),
            Help = () => new(
                $"Reads {Setting.At} as X,Y in this projected CRS, such as EPSG:32614 for UTM zone 14.",
                $"Lee {Setting.At} como X,Y en este sistema proyectado, como EPSG:32614 para la zona UTM 14."),
        };

        public static Setting<string?> Against => new("against", Values.Path("DIR"))
        {
            Help = () => new(
                $"Earlier maps: adds percent changes, and a table of the largest.",
                $"Mapas anteriores: agrega los cambios en porcentaje y una tabla de los mayores."),
        };

        public static Setting<string?> AssumeCrs => new("assume-crs", Values.Text("CRS", Takes.Crs))
        {
            Label = () => new($"Coordinate system", $"Sistema de coordenadas"),
            Help = () => new(
                $"The CRS of input files that state none, such as EPSG:4326.",
                $"El sistema de coordenadas de los archivos que no lo indican, como EPSG:4326."),
        };

        public static Setting<string?> Columns => new("columns", Values.Text("LIST"))
        {
            Label = () => new($"Column", $"Columna"),
            Help = () => new(
                $"What a table's columns hold, by heading or number, where they are not recognised: station=CODIGO,lat=3. "
                + $"To pass over one: unused=HEADING.",
                $"Qué contiene cada columna de una tabla, por encabezado o número, si no se reconoce: station=CODIGO,lat=3. "
                + $"Para omitir una: unused=ENCABEZADO."),
        };

        public static Setting<string?> Units => new("units", Values.Text("mm|cm|in|in/1000|m|mm/10"))
        {
            Lapses = (given, _) => given.Has(Setting.P24),
            Label = () => new($"Unit", $"Unidad"),
            Help = () => new(
                $"The unit of the tables' depths, over any that they state. Default: what they state, or mm.",
                $"La unidad de las láminas de las tablas, aunque indiquen otra. Por omisión: la que indiquen, o mm."),
        };

        public static Setting<double?> DailyFactor => new("daily-factor", Values.Number())
        {
            Lapses = (given, _) => given.Has(Setting.P24),
            Label = () => new($"Daily factor", $"Factor diario"),
            Help = () => new(
                $"Turns depths read once a day into 24-hour depths, where they hold no such factor yet. Mexico uses 1.13. "
                + $"Default: 1.",
                $"Factor por intervalo fijo: convierte lecturas diarias en láminas de 24 horas, si aún no lo incluyen. "
                + $"México usa 1.13. Por omisión: 1."),
        };

        public static Setting<IReadOnlyDictionary<ReturnPeriod, string>> P24 => new("p24", Values.ByPeriod())
        {
            Group = HelpGroup.Rain,
            Label = () => new($"24-hour rain", $"Lluvia de 24 horas"),
            Help = () => new(
                $"The 24-hour depth for T years: a number, a raster, or isohyet lines or bands. Repeat it for each T.",
                $"La lámina de 24 horas para T años: un número, un ráster, o isoyetas en líneas o bandas. Repítala para "
                + $"cada T."),
        };

        public static Setting<IReadOnlyDictionary<ReturnPeriod, string>> P1 => new("p1", Values.ByPeriod())
        {
            Group = HelpGroup.Rain,
            GivesR = true,
            Help = () => new($"The 1-hour depth for T years, in place of R.", $"La lámina de 1 hora para T años, en lugar de R."),
        };

        public static Setting<IReadOnlyList<Duration>?> Durations => new(
            "durations", Values.List((text, _) => Duration.Parse(text)))
        {
            Label = () => new($"Durations", $"Duraciones"),
            Help = () => new(
                $"Such as 5,30min,1h,3d. Default: 5,10,15,30,60,120,360,720,1440, cut to the method's range. Up to 10 days, "
                + $"from gauges' daily records.",
                $"Las duraciones, como 5,30min,1h,3d. Por omisión: 5,10,15,30,60,120,360,720,1440, dentro del intervalo del "
                + $"método. Hasta 10 días, con los registros diarios de las estaciones."),
        };

        public static Setting<IReadOnlyList<ReturnPeriod>?> ReturnPeriods => new(
            "return-periods", Values.List((text, _) => ReturnPeriod.Parse(text)))
        {
            Label = () => new($"Return periods", $"Periodos de retorno"),
            Help = () => new(
                $"Return periods in years. Default: 2,5,10,25,50,100.",
                $"Periodos de retorno, en años. Por omisión: 2,5,10,25,50,100."),
        };

        public static Setting<ReturnPeriod?> ReturnPeriod => new("return-period", Values.Period())
        {
            Label = () => new($"Return period", $"Periodo de retorno"),
        };
    }
}
