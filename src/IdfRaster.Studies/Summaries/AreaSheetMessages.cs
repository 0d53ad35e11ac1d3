namespace IdfRaster.Studies.Summaries;

/// <summary>The words of the sheets that give each municipality's or basin's figures to a reader.</summary>
internal static class AreaSheetMessages
{
    public static Message Summary => new($"Summary", $"Resumen");

    public static Message SummaryTitle => new($"Design rainfall by area", $"Lluvia de diseño por área");

    public static Message MeanDepths => new($"Mean depth by area", $"Lámina media por área");

    public static Message MeanIntensities => new($"Mean intensity by area", $"Intensidad media por área");

    public static Message Name => new($"Name", $"Nombre");

    public static Message LargestLocality => new($"Largest town", $"Localidad más poblada");

    public static Message State => new($"State", $"Estado");

    public static Message Number => new($"Polygon", $"Polígono");

    public static Message Area => new($"Area (km²)", $"Superficie (km²)");

    public static Message Coverage => new($"Coverage (%)", $"Cobertura (%)");

    public static Message MeanR => new($"Mean R", $"R medio");

    public static Message Least => new($"Minimum", $"Mínima");

    public static Message Mean => new($"Mean", $"Media");

    public static Message Most => new($"Maximum", $"Máxima");

    public static Message HowToRead => new(
        $"T is the return period, and R the 1-hour depth over the 24-hour one. Means are weighted by area, over the part that "
        + $"the maps cover. They are means of point rain, with no areal reduction. The sheet 'results' has the minimum, mean "
        + $"and maximum of every map.",
        $"Tr es el periodo de retorno, y R, la lámina de 1 hora entre la de 24 horas. Las medias se ponderan por superficie, en "
        + $"la parte que cubren los mapas. Son medias de lluvia puntual, sin reducción por área. La hoja 'results' tiene el "
        + $"mínimo, la media y el máximo de todos los mapas.");

    public static Message LocalityNote => new(
        $"The polygons have no names, so each shows its largest town of about 1,000 people or more, if it has one. That may "
        + $"not be the municipality's name.",
        $"Los polígonos no traen nombre, así que se da su localidad más poblada, si tienen alguna de unos 1,000 habitantes o "
        + $"más. Puede no ser el nombre del municipio.");

    public static Message DepthIn(Message duration) => new($"Depth in {duration} (mm)", $"Lámina en {duration} (mm)");

    public static Message IntensityOver(Message duration) => new(
        $"Intensity over {duration} (mm/h)", $"Intensidad en {duration} (mm/h)");

    public static Message WithPeriod(Message rain, ReturnPeriod period) => new($"{rain}\nT = {period}", $"{rain}\nTr = {period}");

    public static Message Units => new(
        $"Depths are in mm and intensities in mm/h.", $"Las láminas están en mm y las intensidades en mm/h.");

    public static Message InTheMaps(Message warning) => new($"In the maps: {warning}", $"En los mapas: {warning}");

    public static Message UnknownEnding(string path) => new(
        $"{path} must end in .csv, .xlsx or .gpkg, which says what to write.",
        $"{path} debe terminar en .csv, .xlsx o .gpkg, que es lo que indica qué escribir.");
}
