using IdfRaster.Grids;

namespace IdfRaster.Studies.Packages;

/// <summary>What a package says of itself and of its files.</summary>
internal static class PackageMessages
{
    public static Message Label => new($"Package", $"Paquete");

    public static Message Writing => new($"Writing the package", $"Escribiendo el paquete");

    public static Message Holds(string file) => new(
        $"{file} holds the GIS layers, their metadata and the documents, to hand in.",
        $"{file} reúne las capas de SIG, sus metadatos y los documentos, para entregar.");

    public static Message IsInDegrees => new(
        $"Its layers are in degrees, like the maps. For metres, make the maps with {Setting.Crs}, as in "
        + $"{Setting.Crs.With("EPSG:6372")} for Mexico.",
        $"Sus capas están en grados, como los mapas. Para tenerlas en metros, genere los mapas con {Setting.Crs}, como "
        + $"{Setting.Crs.With("EPSG:6372")} en México.");

    public static Message NotAStudy(string folder) => new(
        $"{folder} holds no finished study to make a package of.",
        $"{folder} no contiene un estudio terminado con el cual hacer un paquete.");

    public static Message Heading => new($"Contents of the package", $"Contenido del paquete");

    public static Message HowToOpen(string crs, string cell) => new(
        $"Unzip the whole package, and keep its folders together. Every layer is in {crs}, and the maps have cells of "
        + $"{cell}.",
        $"Descomprima todo el paquete y mantenga juntas sus carpetas. Todas las capas están en {crs}, y los mapas tienen "
        + $"celdas de {cell}.");

    public static Message File => new($"File", $"Archivo");

    public static Message WhatItIs => new($"What it is", $"Qué es");

    public static Message Metadata => new($"Metadata", $"Metadatos");

    public static Message Layers => new($"Layers", $"Capas");

    public static Message OtherFiles => new($"The files beside each layer", $"Archivos que acompañan a cada capa");

    public static Message WhereLayersAre(string file) => new(
        $"Each map is a GeoTIFF of values. Each Shapefile is also a layer of the same name in {file}. A title leads to the "
        + $"layer's entry in the dictionary.",
        $"Cada mapa es un GeoTIFF de valores. Cada Shapefile es también una capa del mismo nombre en {file}. El título "
        + $"lleva a la ficha de la capa en el diccionario.");

    public static Message IsPdf => new($"The atlas, ready to print.", $"El atlas, listo para imprimir.");

    public static Message IsReport => new(
        $"The calculation report for one place, in Word.", $"La memoria de cálculo de un sitio, en Word.");

    public static Message IsProject => new(
        $"The QGIS project, with every layer and a print layout. Tick a map to show it; the layout follows.",
        $"El proyecto de QGIS, con todas las capas y una composición de impresión. Marque un mapa para verlo; la "
        + $"composición lo sigue.");

    public static Message IsDictionary => new(
        $"The data dictionary: the metadata, classes and fields of each layer.",
        $"El diccionario de datos: los metadatos, las clases y los campos de cada capa.");

    public static Message IsFieldTable => new(
        $"The fields of all layers, as a table for a spreadsheet.",
        $"Los campos de todas las capas, en una tabla para hoja de cálculo.");

    public static Message IsGeoPackage => new(
        $"All vector layers, in one GeoPackage.", $"Todas las capas vectoriales, en un solo GeoPackage.");

    public static Message IsStyle => new(
        $"Its colours and labels, which QGIS applies when it opens the file.",
        $"Sus colores y etiquetas, que QGIS aplica al abrir el archivo.");

    public static Message IsQgisMetadata => new(
        $"Its metadata, which QGIS shows among the layer's properties.",
        $"Sus metadatos, que QGIS muestra en las propiedades de la capa.");

    public static Message IsStatistics => new(
        $"The statistics and the histogram of a GeoTIFF.", $"Las estadísticas y el histograma de un GeoTIFF.");

    public static Message AreShapefileParts => new(
        $"The rest of a Shapefile: its table, its index, its CRS and its encoding (UTF-8). Copy them with it.",
        $"El resto de un Shapefile: su tabla, su índice, su sistema de coordenadas y su codificación (UTF-8). Cópielos "
        + $"junto con él.");

    public static Message Standards => new(
        $"The metadata follow ISO 19115, as ISO 19139 XML. They were not checked against the rules of INEGI, CENAPRED or "
        + $"any other body, which may ask for more, such as a person to contact or a licence.",
        $"Los metadatos siguen la norma ISO 19115, en el XML de ISO 19139. No se cotejaron con las normas del INEGI, del "
        + $"CENAPRED ni de otro organismo, que pueden pedir más datos, como una persona de contacto o una licencia.");

    public static Message Keyword => new($"extreme rainfall", $"lluvias máximas");

    public static Message Maps => new($"Maps", $"Mapas");

    public static Message Sheet => new($"Sheet", $"Hoja");

    public static Message Grid(string crs, string cell) => new($"{crs}; cells of {cell}.", $"{crs}; celdas de {cell}.");
}
