namespace IdfRaster.Studies.Inspections;

/// <summary>The labels in a description of a file, and the roles of its fields.</summary>
internal static class InspectLabels
{
    public static Message Kind => new($"Kind", $"Tipo");

    public static Message Problem => new($"Not read", $"No se leyó");

    public static Message Choices => new($"Choose one", $"Elija una");

    public static Message Size => new($"Size", $"Tamaño");

    public static Message Cell => new($"Cell", $"Celda");

    public static Message Crs => new($"CRS", $"Coordenadas");

    public static Message Extent => new($"Extent", $"Extensión");

    public static Message NoData => new($"Nodata", $"Sin datos");

    public static Message Unit => new($"Stated unit", $"Unidad declarada");

    public static Message Values => new($"Values", $"Valores");

    public static Message LayerPeriod => new($"Return period", $"Periodo de retorno");

    public static Message LayerDuration => new($"Duration (min)", $"Duración (min)");

    public static Message DailyFactor => new($"Daily factor", $"Factor diario");

    public static Message Notice => new($"Notice", $"Aviso");

    public static Message Source => new($"Source", $"Fuente");

    public static Message LooksLike => new($"Looks like", $"Parece");

    public static Message Shapes => new($"Shapes", $"Geometrías");

    public static Message Warning => new($"Warning", $"Advertencia");

    public static Message Method => new($"Method", $"Método");

    public static Message Durations => new($"Durations, min", $"Duraciones, min");

    public static Message ReturnPeriods => new($"Return periods, years", $"Periodos de retorno, años");

    public static Message File => new($"File", $"Archivo");

    public static Message Files => new($"Files", $"Archivos");

    public static Message Missing => new($"Missing", $"Faltan");

    public static Message Trait => new($"Trait", $"Característica");

    public static Message Traits => new($"Traits fitted", $"Características ajustadas");

    public static Message Gauges => new($"Gauges", $"Estaciones");

    public static Message LongestDays => new($"Longest duration, days", $"Duración máxima, días");

    public static Message Field => new($"Field", $"Campo");

    public static Message Sample => new($"Sample", $"Ejemplo");

    public static Message Role => new($"Read as", $"Se lee como");

    public static Message Unused => new($"unused", $"no se usa");

    public static Message RLower => new($"lower end of R", $"límite inferior de R");

    public static Message RUpper => new($"upper end of R", $"límite superior de R");

    public static Message IsohyetDepth => new($"isohyet depth", $"lámina de la isoyeta");

    public static Message ReturnPeriod => new($"return period", $"periodo de retorno");

    public static Message GaugeKey => new($"gauge key", $"clave de la estación");

    public static Message Elevation => new($"elevation", $"altitud");

    public static Message Name => new($"name", $"nombre");

    public static Message NoticeRole => new($"notice", $"aviso");

    public static Message SourceRole => new($"source", $"fuente");
}
