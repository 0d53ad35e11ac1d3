namespace IdfRaster.App.Messages;

/// <summary>The label of each setting on the page, under the setting's own name. Errors and warnings call it the same.</summary>
internal static class SettingWords
{
    public static Message Agency => new($"Agency", $"Dependencia");

    public static Message Area => new($"Area", $"Área");

    public static Message ArealReduction => new($"Areal reduction", $"Reducción por área");

    public static Message Areas => new($"Municipalities", $"Municipios");

    public static Message AssumeCrs => new($"Coordinate system", $"Sistema de coordenadas");

    public static Message At => new($"Place", $"Lugar");

    public static Message Author => new($"Author", $"Elaboró");

    public static Message Background => new($"Background between gauges", $"Fondo entre estaciones");

    public static Message Bounds => new($"Bounds", $"Límites");

    public static Message Catalogue => new($"Gauge catalogue", $"Catálogo de estaciones");

    public static Message CellSize => new($"Cell size", $"Tamaño de celda");

    public static Message ClimateFactor => new($"Climate factor", $"Factor por cambio climático");

    public static Message Columns => new($"Columns", $"Columnas");

    public static Message DailyFactor => new($"Daily factor", $"Factor diario");

    public static Message Date => new($"Date", $"Fecha");

    public static Message Distribution => new($"Distribution", $"Distribución");

    public static Message Duration => new($"Duration", $"Duración");

    public static Message Durations => new($"Durations", $"Duraciones");

    public static Message Edition => new($"Edition of the atlas", $"Edición del atlas");

    public static Message Extrapolate => new($"Extrapolate", $"Extrapolar");

    public static Message Field => new($"Field", $"Campo");

    public static Message Fit => new($"Fit of the gauges", $"Ajuste de las estaciones");

    public static Message Format => new($"Format", $"Formato");

    public static Message IsohyetField => new($"Field of the isohyets", $"Campo de las isoyetas");

    public static Message Lang => new($"Language of the documents", $"Idioma de los documentos");

    public static Message LeaveOut => new($"Leave out", $"Omitir");

    public static Message Mask => new($"Area to map", $"Área del mapa");

    public static Message MaxDistance => new($"Greatest distance from data", $"Distancia máxima a los datos");

    public static Message Method => new($"Method", $"Método");

    public static Message MinYears => new($"Fewest years", $"Mínimo de años");

    public static Message NameField => new($"Field of the names", $"Campo de los nombres");

    public static Message P24 => new($"24-hour rain", $"Lluvia de 24 horas");

    public static Message Paper => new($"Paper", $"Papel");

    public static Message Peak => new($"Place of the peak", $"Posición del pico");

    public static Message Project => new($"Project", $"Proyecto");

    public static Message R => new($"Convectivity R", $"Convectividad R");

    public static Message RBlend => new($"Smoothing of R", $"Suavizado de R");

    public static Message RBound => new($"R within a zone's range", $"R en el intervalo de una zona");

    public static Message RField => new($"Field of R", $"Campo de R");

    public static Message ReturnPeriod => new($"Return period", $"Periodo de retorno");

    public static Message ReturnPeriods => new($"Return periods", $"Periodos de retorno");

    public static Message Step => new($"Time step", $"Intervalo");

    public static Message Terrain => new($"Terrain", $"Relieve");

    public static Message Title => new($"Title", $"Título");

    public static Message Units => new($"Unit", $"Unidad");

    public static Message Where => new($"Polygons to keep", $"Polígonos por conservar");
}
