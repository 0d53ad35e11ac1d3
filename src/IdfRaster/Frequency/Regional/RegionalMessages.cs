namespace IdfRaster.Frequency.Regional;

/// <summary>What is said of gauges that borrow from one another.</summary>
internal static class RegionalMessages
{
    public static Message Pooling => new($"Pooling the gauges", $"Agrupando las estaciones");

    public static Message ByRegion => new(
        $"by regional L-moments, allowing for the parameters' uncertainty",
        $"con momentos L regionales, considerando la incertidumbre de los parámetros");

    public static Message ByStationYears => new($"by the station-year method", $"con el método de estaciones-año");

    public static Message AtSite => new($"each on its own record", $"cada una con su propio registro");

    public static Message OnlyGev(Setting given) => new(
        $"The regional fit is always GEV by L-moments, so leave out {given}. To pool gauges under another distribution, "
        + $"use {Setting.Fit.With("station-year")}.",
        $"El ajuste regional siempre es la GVE por momentos L, así que quite {given}. Para agrupar estaciones con otra "
        + $"distribución, use {Setting.Fit.With("station-year")}.");

    public static Message OnlyGauge => new($"no other gauge was fitted", $"no se ajustó ninguna otra estación");

    public static Message OnlyOneUnplaced => new(
        $"without coordinates, its neighbours are unknown", $"sin coordenadas no se sabe cuáles son sus vecinas");

    public static Message NoneWithin(double kilometres) => new(
        $"no other fitted gauge is known within {kilometres} km",
        $"no se conoce otra estación ajustada a menos de {kilometres} km");

    public static Message Discordant(double discordancy, double critical) => new(
        $"D is {discordancy:F3}, above {critical}", $"D es {discordancy:F3}, mayor que {critical}");

    public static Message Heterogeneous(double heterogeneity) => new($"H is {heterogeneity:F1}", $"H es {heterogeneity:F1}");
}
