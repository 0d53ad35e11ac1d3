namespace IdfRaster.App.Messages;

/// <summary>The fixed words of the screen "My studies".</summary>
internal static class ReviewWords
{
    public static Message None => new($"There are no studies yet.", $"Todavía no hay estudios.");

    public static Message Begin => new(
        $"Make maps from your files, or from the sample",
        $"Haga mapas con sus archivos, o con el ejemplo");

    public static Message Unfinished => new($"No maps yet", $"Aún sin mapas");

    public static Message Running => new($"Being made…", $"En proceso…");

    public static Message Atlas => new($"Open the atlas", $"Abrir el atlas");

    public static Message Pdf => new($"Atlas (PDF)", $"Atlas (PDF)");

    public static Message Report => new($"Report (Word)", $"Memoria (Word)");

    public static Message Package => new($"Package to hand in", $"Paquete para entregar");

    public static Message PackageZip => new($"Download the package", $"Descargar el paquete");

    public static Message PackageHelp => new(
        $"One zip with the printed maps as GeoTIFFs, their isohyets and bands as a GeoPackage and Shapefiles, their metadata, "
        + $"a QGIS project, the PDF and the report.",
        $"Un solo zip con los mapas impresos en GeoTIFF, sus isoyetas y franjas en GeoPackage y Shapefile, sus metadatos, un "
        + $"proyecto de QGIS, el PDF y la memoria.");

    public static Message PackageChoices => new(
        $"Your agency, the date, lines for signatures and your own classes are under “Advanced”, in",
        $"Su dependencia, la fecha, las líneas de firma y sus propias clases están en «Opciones avanzadas», en");

    public static Message PackageCrs => new(
        $"Its layers are in the maps' system:", $"Sus capas van en el sistema de los mapas:");

    public static Message InDegrees => new(
        $"The maps are in degrees, and offices usually ask for metres. For that, they must be made again in another system.",
        $"Los mapas están en grados, y las dependencias suelen pedirlos en metros. Para ello hay que rehacerlos en otro "
        + $"sistema.");

    public static Message PackagePending => new(
        $"The maps lack some saved changes, so they will be made again first.",
        $"A los mapas les faltan cambios guardados, así que primero se harán de nuevo.");

    public static Message WriteInMetres => new($"Remake the maps, and write it", $"Rehacer los mapas y generarlo");

    public static Message WriteInDegrees => new($"Write it in degrees", $"Generarlo en grados");

    public static Message WritePackage => new($"Write the package", $"Generar el paquete");

    public static Message Folder => new($"Open the folder", $"Abrir la carpeta");

    public static Message Qgis => new($"Open in QGIS", $"Abrir en QGIS");

    public static Message Edit => new($"Change files or choices", $"Cambiar archivos u opciones");

    public static Message Opened => new($"Your system was asked to open:", $"Se pidió a su sistema abrir:");

    public static Message NotOpened => new(
        $"No program was found to open it. It is at:",
        $"No se encontró un programa para abrirlo. Está en:");

    public static Message Current => new(
        $"The results are those of the present choices.", $"Los resultados corresponden a las opciones actuales.");

    public static Message Stale => new(
        $"The results are not those of the present choices. They lack these changes:",
        $"Los resultados no corresponden a las opciones actuales. Les faltan estos cambios:");

    public static Message CutOff => new(
        $"The last run was cut off before it finished, and left no new maps.",
        $"La última ejecución se interrumpió antes de terminar, y no dejó mapas nuevos.");

    public static Message Unused => new($"Files that were not used", $"Archivos que no se usaron");

    public static Message Where => new($"Publish and take away", $"Publique y lleve los resultados");

    public static Message Publish => new(
        $"To publish the web atlas, copy this whole folder to any web server. It opens at index.html.",
        $"Para publicar el atlas web, copie toda esta carpeta a cualquier servidor web. Se abre con index.html.");

    public static Message GeoTiffs => new(
        $"The GeoTIFFs are in this folder, one for each duration and return period, with their styles and the QGIS project.",
        $"Los GeoTIFF están en esta carpeta, uno por duración y periodo de retorno, con sus estilos y el proyecto de QGIS.");

    public static Message OpenAtlasFolder => new($"Open the atlas's folder", $"Abrir la carpeta del atlas");

    public static Message OpenMapsFolder => new($"Open the GeoTIFFs' folder", $"Abrir la carpeta de los GeoTIFF");

    public static Message Decisions => new($"What the study chose", $"Lo que eligió el estudio");

    public static Message Gauges => new($"Review the gauges", $"Revise las estaciones");

    public static Message GaugesHelp => new(
        $"Choose one here or on the map. Leave out a gauge or a year only if you have reason to doubt its data.",
        $"Elija una aquí o en el mapa. Omita una estación o un año solo si tiene motivos para dudar de sus datos.");

    public static Message Gauge => new($"Gauge", $"Estación");

    public static Message NearGauges => new($"Those that bear on the area", $"Las que influyen en el área");

    public static Message FarGauges => new($"Farther away", $"Más lejanas");

    public static Message Previous => new($"Previous", $"Anterior");

    public static Message Next => new($"Next", $"Siguiente");

    public static Message Plot => new($"Annual maxima and fitted curve of", $"Máximos anuales y curva ajustada de");

    public static Message LeaveGauge => new($"Leave out this gauge", $"Omitir esta estación");

    public static Message Year => new($"Year and its maximum, as read", $"Año y su máximo, tal como se leyó");

    public static Message LeaveYear => new($"Leave out this year", $"Omitir este año");

    public static Message LeftOut => new($"Left out", $"Se omite");

    public static Message PutBack => new($"Put back", $"Restituir");

    public static Message Pending => new(
        $"There are saved changes that the maps do not have yet.", $"Hay cambios guardados que los mapas aún no tienen.");

    public static Message Again => new($"Make the maps again", $"Hacer los mapas de nuevo");

    public static Message Repeat => new($"Repeat it with a command", $"Repítalo con un comando");

    public static Message RepeatHelp => new(
        $"The study is an ordinary folder, and study.toml in it holds every choice.",
        $"El estudio es una carpeta común, y su study.toml guarda todas las opciones.");
}
