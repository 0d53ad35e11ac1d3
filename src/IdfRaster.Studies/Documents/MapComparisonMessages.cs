namespace IdfRaster.Studies.Documents;

/// <summary>How a report's figures stand to those of its study's maps.</summary>
internal static class MapComparisonMessages
{
    public static Message Heading => new($"Comparison with the study's maps", $"Comparación con los mapas del estudio");

    public static Message AtSite => new($"At the site (mm)", $"En el sitio (mm)");

    public static Message InCell => new($"In the map's cell (mm)", $"En la celda del mapa (mm)");

    public static Message Difference => new($"Difference (%)", $"Diferencia (%)");

    public static Message OfBasin => new(
        $"The study's maps and web page give rain at a point, so their figures are not those of the basin.",
        $"Los mapas y la página web del estudio dan lluvia puntual, así que sus valores no son los de la cuenca.");

    public static Message AtSiteItself => new(
        $"The rain is worked out at the site itself, whereas the study's maps and web page give it at the centre of a cell.",
        $"La lluvia se calcula en el sitio mismo, mientras que los mapas y la página web del estudio la dan en el centro de "
        + $"una celda.");

    public static Message OtherSettings => new(
        $"This report was given settings of the rain that the study's maps and web page were not.",
        $"Esta memoria se calculó con opciones de lluvia distintas de las de los mapas y la página web del estudio.");

    public static Message BeforeReduction => new(
        $"The maps hold point rain, so the site's depths are given here before their areal reduction.",
        $"Los mapas contienen lluvia puntual, así que las láminas del sitio se dan aquí antes de su reducción por área.");

    public static Message DifferBy(double percent) => new(
        $"Their point depths differ here by up to {percent:F1} %.",
        $"Sus láminas puntuales difieren aquí hasta en {percent:F1} %.");

    public static Message Cells(Message size) => new(
        $"The study's GeoTIFFs and web page hold one value for each cell of {size}, worked out at its centre. This report's is "
        + $"worked out at the site's own coordinates.",
        $"Los GeoTIFF y la página web del estudio tienen un valor por cada celda de {size}, calculado en su centro. El de esta "
        + $"memoria se calcula en las coordenadas del sitio.");

    public static Message Caption(ReturnPeriod period) => new(
        $"Depths for {period} at the site and in its cell", $"Láminas para {period} en el sitio y en su celda");
}
