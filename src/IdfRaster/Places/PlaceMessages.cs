namespace IdfRaster.Places;

/// <summary>Places that are given by name, or in projected coordinates.</summary>
internal static class PlaceMessages
{
    public static Message Credit => CreditTo("GeoNames, CC BY 4.0");

    public static Message CreditTo(string source) => new($"Place names: {source}.", $"Localidades: {source}.");

    public static Message Unknown(string text) => new(
        $"{Setting.At}: no place is known as '{text}'. Only Mexican towns of about 1,000 people or more go by name; for any "
        + $"other place give its latitude and longitude, such as 19.4326,-99.1332.",
        $"{Setting.At}: no se encontró '{text}'. Solo se buscan por nombre las localidades de México con unos 1,000 "
        + $"habitantes o más; para otro sitio, dé su latitud y longitud, como 19.4326,-99.1332.");

    public static Message NearNames => new($"Near names:", $"Nombres parecidos:");

    public static Message Ambiguous(string text, int count) => new(
        $"'{text}' may be any of {count} places. Choose one:",
        $"'{text}' puede ser cualquiera de {count} localidades. Elija una:");

    public static Message IsAState(string text) => new(
        $"'{text}' is a whole state. Name a town, such as:", $"'{text}' es todo un estado. Indique una localidad, como:");

    public static Message Namesakes(string text, string chosen) => new(
        $"'{text}' was taken to be {chosen}. It may also be:", $"'{text}' se tomó como {chosen}. También puede ser:");

    public static Message People(int population) => new(
        $"{population:# person|# people}", $"{population:# habitante|# habitantes}");

    public static Message NoSuchState(Message setting, string text, Message? suggestion) => new(
        $"{setting}: '{text}' is not a state of Mexico.{suggestion:+} Give its name, its abbreviation or INEGI's number, such "
        + $"as Sonora, Son or 26.",
        $"{setting}: '{text}' no es un estado mexicano.{suggestion:+} Dé su nombre, su abreviatura o su clave del INEGI, "
        + $"como Sonora, Son o 26.");
}
