namespace IdfRaster.Gis.Vocabulary;

/// <summary>What is wrong with a unit, a duration or a position as it was written.</summary>
internal static class VocabularyMessages
{
    public static Message UnknownUnit(Message subject, string unit) => new(
        $"{subject} states the unit '{unit}', which is not a known unit of rain. Give the true one with {Setting.Units}.",
        $"{subject} declara la unidad '{unit}', que no es una unidad de lluvia conocida. Indique la correcta con "
        + $"{Setting.Units}.");

    public static Message UnitOverridden(Message subject, string stated, string given) => new(
        $"{subject} states '{stated}', but was read as {Setting.Units.With(given)} says.",
        $"{subject} declara '{stated}', pero se leyó según {Setting.Units.With(given)}.");

    public static Message NearPole(Position position) => new(
        $"{position} is near a pole; the latitude and the longitude may be swapped",
        $"{position} está cerca de un polo; la latitud y la longitud podrían estar intercambiadas");

    public static Message Remarked(string name, Message remark) => new($"{name} ({remark})", $"{name} ({remark})");

    public static Message DoubtfulPositions(string source, int count, IEnumerable<Message> places) => new(
        $"{source} has {count:# doubtful position|# doubtful positions}: {places:3}.",
        $"{source} tiene {count:# ubicación dudosa|# ubicaciones dudosas}: {places:3}.");

    public static Message UnitPerHour(string given, string length) => new(
        $"{Setting.Units} takes a length. For a table of intensities in {given}, give {Setting.Units.With(length)}.",
        $"{Setting.Units} recibe una longitud. Para una tabla de intensidades en {given}, dé {Setting.Units.With(length)}.");

    public static Message InAsia(Position position) => new(
        $"{position} is in Asia; in Mexico the longitude needs a minus sign",
        $"{position} está en Asia; en México la longitud lleva signo negativo");
}
