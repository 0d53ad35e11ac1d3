namespace IdfRaster.Gis.Jobs.Summaries;

/// <summary>A map set summed up by polygon.</summary>
internal static class AreaSummaryMessages
{
    public static Message NoSuchLayer(Setting setting, string wanted, IEnumerable<string> present) => new(
        $"{setting}: the map set has no layer for {wanted}. It has: {present:40}.",
        $"{setting}: los mapas no tienen ninguna capa para {wanted}. Tienen: {present:40}.");

    public static Message TooWideForGeoPackage(int columns) => new(
        $"The result has {columns:N0} columns, more than a GeoPackage holds. Write it as .csv, or choose fewer layers with "
        + $"{Setting.Durations}, {Setting.ReturnPeriods} or {Setting.Quantities}.",
        $"El resultado tiene {columns:N0} columnas, más de las que caben en un GeoPackage. Guárdelo como .csv, o elija "
        + $"menos capas con {Setting.Durations}, {Setting.ReturnPeriods} o {Setting.Quantities}.");

    public static Message NoPolygonHasData(string file, Message polygons, Message maps) => new(
        $"No polygon of {file} has data in the maps. The polygons span {polygons}, and the maps {maps}. Check the file and "
        + $"its CRS.",
        $"Ningún polígono de {file} tiene datos en los mapas. Los polígonos abarcan {polygons}, y los mapas, {maps}. "
        + $"Revise el archivo y su sistema de coordenadas.");

    public static Message WithoutData(int count, IEnumerable<Message> polygons) => new(
        $"The maps have no data in {count:# polygon|# polygons}, whose values are left empty: {polygons}.",
        $"Los mapas no tienen datos en {count:# polígono|# polígonos}, cuyos valores quedan vacíos: {polygons}.");

    public static Message WithGaps(double percent, int count, IEnumerable<Message> polygons) => new(
        $"The maps cover under {percent} % of {count:# polygon|# polygons}, whose values are for the part with data (see "
        + $"data_share): {polygons}.",
        $"Los mapas cubren menos del {percent} % de {count:# polígono|# polígonos}, cuyos valores son los de la parte con "
        + $"datos (vea data_share): {polygons}.");

    public static Message RepeatedIds(IEnumerable<Message> polygons) => new(
        $"More than one polygon goes by {polygons}. Each has its own row.",
        $"Más de un polígono se identifica como {polygons}. Cada uno tiene su propia fila.");
}
