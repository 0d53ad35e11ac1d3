using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Web;
using IdfRaster.Uncertainty;

namespace IdfRaster.App.Messages;

/// <summary>The fixed words of the screen "Ask about a place".</summary>
internal static class AskWords
{
    public static Message Source => new($"Rainfall data", $"Datos de lluvia");

    public static Message Example => new($"A town, degrees or UTM", $"Localidad, grados o UTM");

    public static Message Find => new($"Find", $"Buscar");

    public static Message Quantity => WebAtlasMessages.Quantity;

    public static Message Depth => ChartMessages.Depth;

    public static Message Intensity => ChartMessages.Intensity;

    public static Message Results => new($"Results", $"Resultados");

    public static Message Welcome => new($"How hard can it rain there?", $"¿Cuánto puede llover ahí?");

    public static Message Start => new(
        $"Click the map, or type a town, or paste coordinates: 19.43, -99.13, or 19°26'N 99°08'W, or 14Q 486000 2148700.",
        $"Haga clic en el mapa, escriba una localidad o pegue coordenadas: 19.43, -99.13, o 19°26'N 99°08'O, o 14Q 486000 "
        + $"2148700.");

    public static Message Promise => new(
        $"You get the place's intensity–duration–frequency curves and table, with their bounds. Then download a workbook, a "
        + $"design storm or a calculation report.",
        $"Obtendrá las curvas y la tabla de intensidad, duración y periodo de retorno del lugar, con sus límites. Después "
        + $"puede descargar un libro de Excel, una tormenta de diseño o una memoria de cálculo.");

    public static Message OwnData => new(
        $"Have your own gauges or isohyets? Make maps from them.",
        $"¿Tiene sus propias estaciones o isoyetas? Haga mapas con ellas.");

    public static Message Bounds => new(
        $"{BoundsPlan.ConfidencePercent} % bounds", $"Límites del {BoundsPlan.ConfidencePercent} %");

    public static Message BoundsBelow => new(
        $"Under each value, its {BoundsPlan.ConfidencePercent} % bounds.",
        $"Bajo cada valor, sus límites del {BoundsPlan.ConfidencePercent} %.");

    public static Message Band => new(
        $"The band holds the {BoundsPlan.ConfidencePercent} % bounds of the chosen return period.",
        $"La franja abarca los límites del {BoundsPlan.ConfidencePercent} % del periodo de retorno elegido.");

    public static Message Curves => WebAtlasMessages.Curves;

    public static Message Cautions => new($"Cautions", $"Advertencias");

    public static Message Gauges => new($"Nearest gauges", $"Estaciones más cercanas");

    public static Message NoGauges => new(
        $"These data come with no list of gauges. A study made from gauges has one.",
        $"Estos datos no traen una lista de estaciones. Un estudio hecho con estaciones sí la tiene.");

    public static Message Origin => new($"Method and sources", $"Método y fuentes");

    public static Message Workbook => new($"Excel workbook", $"Libro de Excel");

    public static Message Storm => new($"Design storm", $"Tormenta de diseño");

    public static Message Report => new($"Calculation report", $"Memoria de cálculo");

    public static Message Download => new($"Download", $"Descargar");

    public static Message StormHelp => new(
        $"By alternating blocks. The peak goes from 0, the start, to 1, the end.",
        $"Por bloques alternos. El pico va de 0, el inicio, a 1, el final.");

    public static Message ReportHelp => new(
        $"A Word document with the tables, the curves, the working and the design storm below.",
        $"Un documento de Word con las tablas, las curvas, el desarrollo y la tormenta de diseño de abajo.");

    public static Message Basin => new($"Basin", $"Cuenca");

    public static Message BasinStart => new(
        $"For a basin, drop its file on this page, or press “Basin”.",
        $"Para una cuenca, suelte su archivo en esta página u oprima «Cuenca».");

    public static Message BasinHelp => new(
        $"You get the mean rain over the basin, reduced by its area and the duration. Give GeoJSON, KML, KMZ, GeoPackage, or a "
        + $"shapefile, zipped or with all its parts.",
        $"Obtendrá la lluvia media en la cuenca, reducida según su área y la duración. Dé un GeoJSON, KML, KMZ, GeoPackage o "
        + $"shapefile, comprimido o con todas sus partes.");

    public static Message AddBasin => new($"Add a file…", $"Agregar un archivo…");

    public static Message BasinFile => new($"File", $"Archivo");

    public static Message RemoveBasin => new($"Remove", $"Quitar");

    public static Message RemoveBasinQuestion => new(
        $"Remove the app's copy of this file, and of any that came with it?",
        $"¿Quitar la copia que la aplicación tiene de este archivo, y de los que venían con él?");

    public static Message Polygon => new($"Polygon", $"Polígono");

    public static Message ChoosePolygon => new($"Choose one…", $"Elija uno…");

    public static Message AllPolygons => new($"All of them together", $"Todos juntos");

    public static Message CrsExample => new($"If the file has none: EPSG:32614", $"Si el archivo no lo trae: EPSG:32614");

    public static Message ReductionExample => new($"Automatic, or 0.9; 1 for none", $"Automático, o 0.9; 1 para no reducir");

    public static Message UseBasin => new($"Use this basin", $"Usar esta cuenca");

    public static Message NoBasinFile => new(
        $"None of those files holds a basin. A shapefile needs its .shp, .shx, .dbf and .prj together.",
        $"Ninguno de esos archivos contiene una cuenca. Un shapefile necesita juntos su .shp, .shx, .dbf y .prj.");

    public static Message Factor => new($"Areal factor", $"Factor por área");
}
