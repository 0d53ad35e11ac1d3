namespace IdfRaster.Messages;

/// <summary>What a site is called, and why it has no rain.</summary>
internal static class SiteMessages
{
    public static Message ThisPlace => new($"this place", $"este lugar");

    public static Message InsideButInAGap => new(
        $"The place is inside that extent, but at sea or in a gap.",
        $"El lugar está dentro de esa extensión, pero en el mar o en un hueco de los datos.");

    public static Message LongitudeSignLooksWrong => new(
        $"The longitude's sign looks wrong: west is negative.",
        $"El signo de la longitud parece equivocado: al oeste es negativa.");

    public static Message LatitudeSignLooksWrong => new(
        $"The latitude's sign looks wrong: south is negative.", $"El signo de la latitud parece equivocado: al sur es negativa.");

    public static Message CheckPosition => new($"Check the position.", $"Revise las coordenadas.");

    public static Message Unnamed(Position position) => new($"{position}", $"{position}");

    /// <summary>The Spanish has its article, so it must not follow "a" or "de".</summary>
    public static Message Named(string name, Position? position) => new(
        $"site {name} ({position})", $"el sitio {name} ({position})");

    public static Message RepeatedNames(string table, IEnumerable<string> names) => new(
        $"{table} has more than one site named {names}. Results keep the table's order.",
        $"{table} tiene más de un sitio con el nombre {names}. Los resultados siguen el orden de la tabla.");

    public static Message NeedsPosition(string source) => new(
        $"{source} varies from place to place. Say where, with {Setting.At.With("LAT,LON")}.",
        $"{source} varía de un lugar a otro. Indique el sitio con {Setting.At.With("LAT,LON")}.");

    public static Message NoData(Message place, string source, Message coverage) => new(
        $"There is no data at {place}: {source} has no value there. The inputs cover {coverage}.",
        $"No hay datos en {place}: {source} no tiene valor ahí. Los datos de entrada abarcan {coverage}.");

    public static Message MoreOutside(int count, IEnumerable<Message> sites) => new(
        $"{count:# more site|# more sites} outside: {sites}.",
        $"{count:Queda fuera # sitio más|Quedan fuera # sitios más}: {sites}.");

    public static Message LeftEmpty(int count) => new(
        $"{count:# site has|# sites have} empty values.", $"{count:# sitio queda|# sitios quedan} con valores vacíos.");

    public static Message WithoutData(Message place) => new($"At {place}, there is no data", $"En {place} no hay datos");
}
