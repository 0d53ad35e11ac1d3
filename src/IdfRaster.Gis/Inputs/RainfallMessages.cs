namespace IdfRaster.Gis.Inputs;

/// <summary>Which rainfall inputs were given, and whether they belong together.</summary>
internal static class RainfallMessages
{
    public static Message NoDailyDepths => new(
        $"No 24-hour depths were given. Name a region, such as mexico, or add {Setting.P24.With("10")}=FILE "
        + $"{Setting.P24.With("100")}=FILE.",
        $"Faltan las láminas de 24 horas. Indique una región, como mexico, o agregue {Setting.P24.With("10")}=ARCHIVO "
        + $"{Setting.P24.With("100")}=ARCHIVO.");

    public static Message NoR => new(
        $"No R was given, and there are no recording gauges to take it from. The bundled zones are taken only for a place that "
        + $"is known to be in Mexico. Give {Setting.R} a number, zones or a raster; {Setting.R.With("mexico")} for those zones; "
        + $"or {Setting.R.With("rain")} to estimate it, only where warm-season storms bring the heaviest rain.",
        $"Falta el factor R, y no hay pluviógrafos de donde tomarlo. Las zonas incluidas solo se toman si se sabe que el lugar "
        + $"está en México. Dé a {Setting.R} un número, zonas o un ráster; {Setting.R.With("mexico")} para usar esas zonas; o "
        + $"{Setting.R.With("rain")} para estimarlo, solo donde las tormentas de verano dan las lluvias máximas.");

    public static Message RGivenTwice => new(
        $"R was given in more than one way. Keep one of {Setting.R}, {Setting.RFromRain}, {Setting.RFromElevation} and "
        + $"{Setting.P1}. To hold the rain's R within zones, give {Setting.R} with {Setting.RBound.With("rain")}.",
        $"R se dio de más de una forma. Deje solo una: {Setting.R}, {Setting.RFromRain}, {Setting.RFromElevation} o "
        + $"{Setting.P1}. Para acotar por zonas el R estimado de la lluvia, dé {Setting.R} con {Setting.RBound.With("rain")}.");

    public static Message IsohyetFieldWithoutIsohyets => new(
        $"{Setting.IsohyetField} has no effect, since no depths come from isohyets.",
        $"{Setting.IsohyetField} no tiene efecto, porque ninguna lámina viene de isoyetas.");

    public static Message FileOfSetting(Message setting, string file) => new($"{setting}: {file}", $"{setting}: {file}");

    public static Message ValueOfSetting(Message setting, string value) => new($"{setting}={value}", $"{setting}={value}");

    public static Message FactorOutOfBounds(Message setting, double least, double most, double factor) => new(
        $"{setting} multiplies the depths, and must be from {least} to {most}, not {factor}. For 13 % more, write 1.13.",
        $"{setting} multiplica las láminas y debe estar entre {least} y {most}, pero se dio {factor}. Para un 13 % más, "
        + $"escriba 1.13.");

    public static Message DailyFactorTwice(string file, double held, double given) => new(
        $"{file} already holds a daily factor of {held}, so {Setting.DailyFactor} {given} would count it twice. Leave "
        + $"{Setting.DailyFactor} out.",
        $"{file} ya incluye un factor por intervalo fijo de {held}, así que {Setting.DailyFactor} {given} lo aplicaría dos "
        + $"veces. Quite {Setting.DailyFactor}.");

    public static Message NamedForAnotherPeriod(Message setting, string file, ReturnPeriod named, ReturnPeriod used) => new(
        $"{setting}: by its name, {file} is for {named}. It was used for {used}.",
        $"{setting}: por su nombre, {file} corresponde a {named}. Se usó para {used}.");

    public static Message UnitIsIntensity(Message input, string unit) => new(
        $"{input} states its unit as '{unit}', which is an intensity. Give 24-hour depths; if it does hold them, add "
        + $"{Setting.Units.With("mm")}.",
        $"{input} declara la unidad '{unit}', que es de intensidad. Dé láminas de 24 horas; si eso es lo que contiene, agregue "
        + $"{Setting.Units.With("mm")}.");

    public static Message UnitConverted(Message input, string unit) => new(
        $"{input} states its unit as '{unit}', and was converted to mm. {Setting.Units} overrides that.",
        $"{input} declara la unidad '{unit}' y se convirtió a mm. Si la unidad es otra, indíquela con {Setting.Units}.");

    public static Message Covers(string file, Message extent) => new($"{file} covers {extent}", $"{file} abarca {extent}");

    public static Message NoOverlap(Message extents) => new(
        $"The inputs do not overlap: {extents}. Check each file's area and CRS.",
        $"Los datos de entrada no se traslapan: {extents}. Revise el área y el sistema de coordenadas de cada archivo.");

    public static Message RarerRainIsLighter(Message frequent, Message rare) => new(
        $"{frequent} is greater than {rare}, but a rarer rain must be heavier. They look swapped: check each one's place and "
        + $"unit.",
        $"{frequent} es mayor que {rare}, pero la lámina debe crecer con el periodo de retorno. Parecen intercambiados: revise "
        + $"el orden y la unidad de cada uno.");

    public static Message HourExceedsDay(Message hour, Message day) => new(
        $"{hour} is greater than {day}, but an hour cannot bring more rain than a day. They look swapped: check each one's "
        + $"place and unit.",
        $"{hour} es mayor que {day}, pero en una hora no puede llover más que en un día. Parecen intercambiados: revise el "
        + $"orden y la unidad de cada uno.");
}
