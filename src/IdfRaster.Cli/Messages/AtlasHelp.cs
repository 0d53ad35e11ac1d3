namespace IdfRaster.Cli.Messages;

/// <summary>The help of <c>atlas</c>.</summary>
internal static class AtlasHelp
{
    public static Message Summary => new(
        $"Make printable sheets, a PDF and a web atlas from a set of maps.",
        $"Hace hojas para imprimir, un PDF y un atlas web a partir de un juego de mapas.");

    public static Message Maps => new($"A folder that 'maps' wrote.", $"Una carpeta generada con 'maps'.");

    public static Message Out => new($"The folder for the atlas.", $"La carpeta donde se guarda el atlas.");

    public static Message Against => new(
        $"Earlier maps: adds percent changes, and a table of the largest.",
        $"Mapas anteriores: agrega los cambios en porcentaje y una tabla de los mayores.");

    public static Message Areas => new(
        $"Polygons to outline and search, such as municipalities. Default: the maps' mask.",
        $"Polígonos que se dibujan y se pueden buscar, como los municipios. Por omisión: la máscara de los mapas.");

    public static Message NameField => new(
        $"The field with the areas' names. Default: found by name.",
        $"El campo con los nombres de las áreas. Por omisión: se reconoce por su nombre.");

    public static Message Title => new(
        $"The atlas's title. Default: made from the region's name.",
        $"El título del atlas. Por omisión: se forma con el nombre de la región.");

    public static Message Paper => new(
        $"The size of the sheets. Default: letter.", $"El tamaño de las hojas. Por omisión: letter (carta).");

    public static Message Agency => new(
        $"The office that publishes it, for the cover and each page.",
        $"La dependencia que lo publica, para la portada y cada página.");

    public static Message Logo => new($"Its logo, as PNG or JPEG.", $"Su logotipo, en PNG o JPEG.");

    public static Message Date => new(
        $"The date, as it is to be printed. Default: none.", $"La fecha, tal como debe imprimirse. Por omisión: ninguna.");

    public static Message SignedBy => new(
        $"Adds a line for a signature, with this under it. Can be repeated.",
        $"Agrega una línea de firma, con este texto debajo. Se puede repetir.");

    public static Message Edition => new(
        $"short prints only the depths of 1 and 24 hours, for six return periods. Default: full.",
        $"short imprime solo las láminas de 1 y 24 horas, para seis periodos de retorno. Por omisión: full (completa).");

    public static Message Classes => new(
        $"Whether each sheet has its own classes, or all return periods share them. Default: own.",
        $"Si cada hoja tiene sus propias clases (own) o las comparten todos los periodos de retorno. Por omisión: own.");

    public static Message Cities => new(
        $"Named points to label, the most important first. Default: Mexico's towns.",
        $"Puntos con nombre que se rotulan, primero los más importantes. Por omisión: las localidades de México.");

    public static Message Lines => new(
        $"Lines to draw, such as rivers. Can be repeated.", $"Líneas que se dibujan, como los ríos. Se puede repetir.");

    public static Message Isohyets => new($"Draw labelled isohyets.", $"Dibuja isoyetas rotuladas.");

    public static Message ShowGauges => new($"Mark the gauges on every sheet.", $"Marca las estaciones en todas las hojas.");
}
