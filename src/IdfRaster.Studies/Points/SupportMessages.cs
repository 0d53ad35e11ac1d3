using IdfRaster.Gis;

namespace IdfRaster.Studies.Points;

/// <summary>The gauges that an answer rests on.</summary>
internal static class SupportMessages
{
    public static Message Nearest => new($"Nearest gauges:", $"Estaciones más cercanas:");

    public static Message NearestToCentre => new(
        $"Gauges nearest to the basin's centre:", $"Estaciones más cercanas al centro de la cuenca:");

    public static Message Unknown => new(
        $"These depths came with no list of gauges, so the distance to the nearest and the length of its record are unknown. "
        + $"If you have the list, give it with {Setting.Gauges}.",
        $"Estas láminas no traen una lista de estaciones, así que se desconocen la distancia a la más cercana y sus años de "
        + $"registro. Si tiene la lista, indíquela con {Setting.Gauges}.");

    public static Message NearestTo(Message site) => new($"Gauges nearest to {site}:", $"Estaciones más cercanas a {site}:");

    public static Message Gauge(string label, double kilometres) => new(
        $"  {label}: {kilometres:F1} km", $"  {label}: a {kilometres:F1} km");

    public static Message Record(double years) => new(
        $"{years:# year|# years} of record", $"{years:# año|# años} de registro");

    public static Message Span(int first, int last) => new($"{first} to {last}", $"de {first} a {last}");

    public static Message Flags(IEnumerable<Message> flags) => new($"flagged {flags}", $"con aviso de {flags}");
}
