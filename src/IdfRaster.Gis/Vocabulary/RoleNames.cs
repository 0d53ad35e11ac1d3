namespace IdfRaster.Gis.Vocabulary;

/// <summary>What a table's column was read as.</summary>
internal static class RoleNames
{
    public static Message Key => new($"key", $"clave");

    public static Message Name => new($"name", $"nombre");

    public static Message Site => new($"site", $"sitio");

    public static Message Latitude => new($"latitude", $"latitud");

    public static Message Longitude => new($"longitude", $"longitud");

    public static Message LatitudeMinutes => new($"minutes of latitude", $"minutos de latitud");

    public static Message LatitudeSeconds => new($"seconds of latitude", $"segundos de latitud");

    public static Message LatitudeSide => new($"hemisphere of latitude", $"hemisferio de la latitud");

    public static Message LongitudeMinutes => new($"minutes of longitude", $"minutos de longitud");

    public static Message LongitudeSeconds => new($"seconds of longitude", $"segundos de longitud");

    public static Message LongitudeSide => new($"hemisphere of longitude", $"hemisferio de la longitud");

    public static Message Elevation => new($"elevation", $"altitud");

    public static Message Date => new($"date", $"fecha");

    public static Message Year => new($"year", $"año");

    public static Message Month => new($"month", $"mes");

    public static Message Day => new($"day", $"día");

    public static Message DayOfYear => new($"day of the year", $"día del año");

    public static Message Time => new($"time of day", $"hora");

    public static Message Minute => new($"minute", $"minuto");

    public static Message Duration => new($"duration", $"duración");

    public static Message ReturnPeriod => new($"return period", $"periodo de retorno");

    public static Message Rain => new($"rain", $"lluvia");

    public static Message Intensity => new($"intensity", $"intensidad");

    public static Message R => new($"convectivity R", $"convectividad R");

    public static Message TenDayRatio => new($"ten-day ratio", $"razón de diez días");

    public static Message Flow => new($"flow", $"gasto");

    public static Message Peak => new($"peak flow", $"gasto máximo");

    public static Message Area => new($"area", $"área");

    public static Message DurationDays => new($"duration in days", $"duración en días");

    public static Message Variable => new($"variable", $"variable");

    public static Message Unit => new($"unit", $"unidad");

    public static Message Series => new($"series", $"serie");

    public static Message Quality => new($"quality flag", $"marca de calidad");

    public static Message DaysObserved => new($"days observed", $"días con datos");

    public static Message DailyFactor => new($"daily factor", $"factor por intervalo fijo");

    public static Message FactorToApply => new($"daily factor to apply", $"factor por intervalo fijo por aplicar");

    public static Message Years => new($"years of record", $"años de registro");

    public static Message FirstYear => new($"first year", $"primer año");

    public static Message LastYear => new($"last year", $"último año");

    public static Message Agency => new($"agency", $"organismo");

    public static Message TimeZone => new($"time zone", $"huso horario");

    public static Message State => new($"state or municipality", $"estado o municipio");
}
