using IdfRaster.Arithmetic;

namespace IdfRaster.Gis.Answers;

/// <summary>Answers that are read from a folder of finished maps.</summary>
internal static class FinishedMapMessages
{
    public static Message NoBounds => new(
        $"The maps have no confidence bounds. To get them, make the maps again with {Setting.Bounds}.",
        $"Los mapas no tienen límites de confianza. Para obtenerlos, vuelva a generarlos con {Setting.Bounds}.");

    public static Message OutsideMask => new(
        $"The place is outside the maps' mask, or in a gap.",
        $"El lugar queda fuera de la máscara de los mapas, o en un hueco de los datos.");

    public static Message Fixed(string folder, IEnumerable<Message> settings) => new(
        $"{folder} holds finished maps, so {settings} cannot apply. Leave such options out, or give the maps' own inputs.",
        $"{folder} contiene mapas ya generados, así que no se puede aplicar {settings}. Omita esas opciones, o indique los "
        + $"datos con que se hicieron los mapas.");

    public static Message DurationsOutside(string folder, IEnumerable<double> mapped, IEnumerable<double> asked) => new(
        $"The maps in {folder} are for {mapped:30} min, and are not extrapolated to {asked:5} min. Keep the durations, and a "
        + $"storm's step, within that range, or make maps that reach further with {Setting.Durations}.",
        $"Los mapas de {folder} son de {mapped:30} min, y no se extrapolan a {asked:5} min. Use duraciones (y, en una tormenta, "
        + $"un intervalo) dentro de ese rango, o genere mapas que lo amplíen con {Setting.Durations}.");

    public static Message PeriodsOutside(string folder, IEnumerable<double> mapped, IEnumerable<double> asked) => new(
        $"The maps in {folder} are for {mapped:30} years, and are not extrapolated to {asked:5} years. Keep within that range, "
        + $"or make maps that reach further with {Setting.ReturnPeriods}.",
        $"Los mapas de {folder} son de {mapped:30} años, y no se extrapolan a {asked:5} años. Use periodos dentro de ese rango, "
        + $"o genere mapas que lo amplíen con {Setting.ReturnPeriods}.");

    public static Message DurationsInterpolated(IEnumerable<double> asked, IEnumerable<double> mapped) => new(
        $"There is no map for {asked:5} min. Those depths were interpolated, on logarithmic scales, among the maps for "
        + $"{mapped:30} min.",
        $"No hay mapa de {asked:5} min. Esas láminas se interpolaron, en escalas logarítmicas, entre los mapas de "
        + $"{mapped:30} min.");

    public static Message PeriodsInterpolated(IEnumerable<double> asked, IEnumerable<double> mapped) => new(
        $"There is no map for {asked:5} years. Those depths were interpolated, linearly in Gumbel's variate, among the maps for "
        + $"{mapped:30} years.",
        $"No hay mapa de {asked:5} años. Esas láminas se interpolaron, linealmente en la variable de Gumbel, entre los mapas de "
        + $"{mapped:30} años.");

    public static Message WideStep(Interval minutes) => new(
        $"The maps leap from {minutes} min, and interpolation over so wide a step tends to give too little rain. Make maps of "
        + $"the durations between, with {Setting.Durations}.",
        $"Los mapas saltan de {minutes} min, e interpolar en un tramo tan amplio tiende a dar láminas bajas. Genere mapas de "
        + $"las duraciones intermedias, con {Setting.Durations}.");

    public static Message NearestCell(Message places) => new(
        $"At {places}, just inside the mask's edge, the maps' own cell is empty, so the nearest with data was read.",
        $"En {places}, junto al borde de la máscara, la celda de los mapas está vacía, así que se leyó la más cercana con "
        + $"datos.");

    public static Message WhenMade(Message warning) => new(
        $"When the maps were made: {warning}", $"Al generar los mapas: {warning}");
}
