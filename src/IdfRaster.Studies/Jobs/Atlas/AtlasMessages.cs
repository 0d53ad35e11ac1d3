using IdfRaster.Gis;
using IdfRaster.Gis.Areas;
using IdfRaster.Grids;

namespace IdfRaster.Studies.Jobs.Atlas;

/// <summary>An atlas's progress and errors, and what its sheets and its web page both say.</summary>
internal static class AtlasMessages
{
    public static Message NoAreasToName(string maps) => new(
        $"{Setting.NameField} names the areas, but the maps in {maps} have no mask. Add {Setting.Areas} FILE.",
        $"{Setting.NameField} da nombre a las áreas, pero los mapas de {maps} no tienen máscara. Agregue {Setting.Areas} "
        + $"ARCHIVO.");

    public static Message AreasMissMaps(string areas, string maps) => new(
        $"No polygon of {areas} reaches the maps in {maps}. Check its area and its CRS.",
        $"Ningún polígono de {areas} toca los mapas de {maps}. Revise qué región cubre el archivo y su sistema de coordenadas.");

    public static Message DefaultTitle => new($"Rainfall atlas", $"Atlas de lluvias");

    public static Message BadLogo(string file, double megapixels) => new(
        $"{Setting.Logo} needs a whole PNG or JPEG picture of up to {megapixels} megapixels, and {file} is not one.",
        $"{Setting.Logo} necesita una imagen PNG o JPEG completa, de hasta {megapixels} megapixeles, y {file} no lo es.");

    public static Message TooManyLineFiles(int most) => new(
        $"{Setting.Lines} can be given up to {most} times. Merge some of the files.",
        $"{Setting.Lines} se puede indicar hasta {most} veces. Combine algunos archivos en uno.");

    public static Message MissesMaps(Message setting, string file) => new(
        $"Nothing in {file}, given for {setting}, reaches the maps. Check its area and its CRS.",
        $"Nada de {file}, indicado en {setting}, toca los mapas. Revise qué región cubre y su sistema de coordenadas.");

    public static Message CitiesWithoutNames(string file, Message fields) => new(
        $"{file}, given for {Setting.Cities}, has no field of names. {fields}",
        $"{file}, indicado en {Setting.Cities}, no tiene un campo de nombres. {fields}");

    public static Message NoGaugesToShow(string maps) => new(
        $"The maps in {maps} have no list of gauges, so {Setting.ShowGauges} shows none. Make them again with {Setting.Gauges}.",
        $"Los mapas de {maps} no tienen una lista de estaciones, así que {Setting.ShowGauges} no muestra ninguna. Genérelos de "
        + $"nuevo con {Setting.Gauges}.");

    public static Message AreasBeyondMask(double percent, string areas) => new(
        $"The maps have no data in {percent:0.#} % of the areas, which the sheets show in grey. If that is along the border, "
        + $"make the maps with {areas} as their {Setting.Mask}.",
        $"Los mapas no tienen datos en el {percent:0.#} % de las áreas, que las hojas muestran en gris. Si es a lo largo del "
        + $"límite, genere los mapas con {areas} como {Setting.Mask}.");

    public static Message NeedsAreas => new(
        $"{Setting.State} and {Setting.Where} choose among the polygons of {Setting.Areas}, which was not given. To limit "
        + $"the maps themselves to a state, make them with {Setting.Where.With("name=Sonora")}.",
        $"{Setting.State} y {Setting.Where} eligen entre los polígonos de {Setting.Areas}, que no se dio. Para recortar los "
        + $"mapas a un estado, genérelos con {Setting.Where.With("name=Sonora")}.");

    public static Message AreasUnnamed(string areas) => new(
        $"{areas} has keys but no names, so the atlas shows each area's key. For names, give {Setting.Areas} a file with a "
        + $"field of them, such as NOMGEO in INEGI's Marco Geoestadístico. {Setting.NameField} chooses the field.",
        $"{areas} tiene claves pero no nombres, así que el atlas muestra la clave de cada área. Para ver los nombres, dé en "
        + $"{Setting.Areas} un archivo con un campo de nombres, como NOMGEO en el Marco Geoestadístico del INEGI. "
        + $"{Setting.NameField} elige el campo.");
}
