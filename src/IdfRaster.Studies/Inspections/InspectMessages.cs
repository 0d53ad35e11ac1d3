using IdfRaster.Gis.Jobs.Flows;

namespace IdfRaster.Studies.Inspections;

/// <summary>What a file is, and how it would be read.</summary>
internal static class InspectMessages
{
    public static Message Raster(string format) => new($"raster ({format})", $"ráster ({format})");

    public static Message Features(string format) => new($"vector layer ({format})", $"capa vectorial ({format})");

    public static Message LayerSet(string format, int count) => new(
        $"{count} layers, bands or variables ({format})",
        $"{count} capas, bandas o variables ({format})");

    public static Message NotDescribed(int count) => new(
        $"{count:# more is|# more are} not described. Name one after # to see it.",
        $"{count:Queda # más|Quedan # más} sin describir. Indique una después de # para verla.");

    public static Message Region => new($"region", $"región");

    public static Message Grids => new(
        $"folder of grids, which is read as a region",
        $"carpeta de mallas, que se lee como una región");

    public static Message Maps => new($"folder of maps", $"carpeta de mapas");

    public static Message Folder(int count) => new(
        $"folder of {count:# file|# files}. Name one to see how it is read.",
        $"carpeta con {count:# archivo|# archivos}. Indique uno para ver cómo se lee.");

    public static Message FlowModel => new(
        $"regional flow model, for {Setting.Model}",
        $"modelo regional de gastos, para {Setting.Model}");

    public static Message Size(int width, int height) => new(
        $"{width:# column|# columns} x {height:# row|# rows}",
        $"{width:# columna|# columnas} x {height:# fila|# filas}");

    public static Message Cell(double width, double height, Message? unit) => new(
        $"{width:0.######} x {height:0.######}{unit:+}",
        $"{width:0.######} x {height:0.######}{unit:+}");

    public static Message Degrees => new($"degrees", $"grados");

    public static Message NotStated => new($"not stated", $"no se declara");

    public static Message NoValues => new($"no cell has data", $"ninguna celda tiene datos");

    public static Message Range(double least, double most) => new(
        $"{least:0.####} to {most:0.####}",
        $"de {least:0.####} a {most:0.####}");

    public static Message InSample(Message range) => new(
        $"{range}, in a sample of its cells",
        $"{range}, en una muestra de sus celdas");

    public static Message Depths => new($"depths of rain", $"láminas de lluvia");

    public static Message DepthsOrElevation => new(
        $"depths of rain or elevation: its values could be either",
        $"láminas de lluvia o altitud: sus valores admiten ambas");

    public static Message NothingKnown => new(
        $"neither 24-hour depths, R nor elevation",
        $"ni láminas de 24 horas, ni R, ni altitud");

    public static Message Polygons(int count) => new($"{count:# polygon|# polygons}", $"{count:# polígono|# polígonos}");

    public static Message Lines(int count) => new($"{count:# line|# lines}", $"{count:# línea|# líneas}");

    public static Message Points(int count) => new($"{count:# point|# points}", $"{count:# punto|# puntos}");

    public static Message Taken => new($"yes", $"sí");

    public static Message TakenOncePlaced => new($"yes, once it has a CRS", $"sí, cuando tenga sistema de coordenadas");

    public static Message Refused(Message reason) => new($"no. {reason}", $"no. {reason}");

    public static Message Period(ReturnPeriod period) => new($"{period}", $"{period}");

    public static Message List(IEnumerable<string> items) => new($"{items:30}", $"{items:30}");
}
