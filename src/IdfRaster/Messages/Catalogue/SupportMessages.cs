namespace IdfRaster.Messages;

/// <summary>The gauges that an answer rests on.</summary>
internal static class SupportMessages
{
    public static Message Gauges => new($"Rain gauges", $"Estaciones");

    public static Message Nearest => new($"Nearest gauges:", $"Estaciones más cercanas:");

    public static Message NearestToCentre => new(
        $"Gauges nearest to the basin's centre:", $"Estaciones más cercanas al centro de la cuenca:");

    public static Message Unknown => new(
        $"These depths came with no list of gauges, so the distance to the nearest and the length of its record are unknown. "
        + $"If you have the list, give it with {Setting.Gauges}.",
        $"Estas láminas no traen una lista de estaciones, así que se desconocen la distancia a la más cercana y sus años de "
        + $"registro. Si tiene la lista, indíquela con {Setting.Gauges}.");

    public static Message GaugesWithoutPosition => new(
        $"The gauges of {Setting.Gauges} were not used, since no position was given.",
        $"No se usaron las estaciones de {Setting.Gauges}, pues no se indicó una posición.");

    public static Message FarFlag => new($"Far from any gauge or isohyet", $"Lejos de toda estación o isoyeta");

    public static Message FarAndOtherFlag => new($"Far, and another flag", $"Lejos, y con otra marca");

    public static Message NearestTo(Message site) => new($"Gauges nearest to {site}:", $"Estaciones más cercanas a {site}:");

    public static Message Gauge(string label, double kilometres) => new(
        $"  {label}: {kilometres:F1} km", $"  {label}: a {kilometres:F1} km");

    public static Message Record(double years) => new(
        $"{years:# year|# years} of record", $"{years:# año|# años} de registro");

    public static Message Span(int first, int last) => new($"{first} to {last}", $"de {first} a {last}");

    public static Message Flags(IEnumerable<Message> flags) => new($"flagged {flags}", $"con aviso de {flags}");

    public static Message Far(Message places, double kilometres) => new(
        $"At {places}, no gauge or isohyet is within {kilometres} km, so the depths are less certain.",
        $"En {places} no hay ninguna estación ni isoyeta a menos de {kilometres} km, así que las láminas son más inciertas.");

    public static Message SiteAway(Message site, double kilometres) => new(
        $"{site} (the nearest is {kilometres:F1} km away)", $"{site} (la más cercana está a {kilometres:F1} km)");

    public static Message SitesFar(double kilometres, IEnumerable<Message> sites) => new(
        $"No gauge is within {kilometres} km of {sites:5}. The depths there are less certain.",
        $"No hay ninguna estación a menos de {kilometres} km de {sites:5}. Ahí las láminas son más inciertas.");

    public static Message SiteRecord(Message site, double years) => new(
        $"{site} ({years:# year|# years})", $"{site} ({years:# año|# años})");

    public static Message BeyondAtSites(ReturnPeriod period, double multiple, IEnumerable<Message> sites) => new(
        $"A return period of {period} is over {multiple} times the median record of the gauges nearest to {sites:5}. The "
        + $"records say little of so rare a rain.",
        $"Un periodo de retorno de {period} pasa de {multiple} veces la mediana del registro de las estaciones más cercanas a "
        + $"{sites:5}. Los registros dicen poco de una lluvia tan rara.");

    public static Message BeyondOnMap(IEnumerable<double> periods, double multiple, double years) => new(
        $"The maps for {periods} years go beyond {multiple} times the median record of the gauges in or near them "
        + $"({years:# year|# years}). The records say little of so rare a rain.",
        $"Los mapas de {periods} años pasan de {multiple} veces la mediana del registro de las estaciones de la zona "
        + $"({years:# año|# años}). Los registros dicen poco de una lluvia tan rara.");
}
