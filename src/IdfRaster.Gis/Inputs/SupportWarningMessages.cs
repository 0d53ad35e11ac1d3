namespace IdfRaster.Gis.Inputs;

/// <summary>Answers that lie far from the gauges, or far beyond their records.</summary>
internal static class SupportWarningMessages
{
    public static Message GaugesWithoutPosition => new(
        $"The gauges of {Setting.Gauges} were not used, since no position was given.",
        $"No se usaron las estaciones de {Setting.Gauges}, pues no se indicó una posición.");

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
