namespace IdfRaster.Gis.Vocabulary;

/// <summary>The roles, with their headings in Spanish, English and Portuguese.</summary>
internal sealed partial class Role
{
    /// <summary>Codes come before names: where a table has both, its "station" is the name.</summary>
    public static Role Key { get; } = new(
        "station",
        RoleNames.Key,
        "clave, cve | station id, id estacion, id estacao, gauge id, site id, site no | codigo, code, cod, codigo bna"
            + " | key | numero estacion, num estacion, no estacion, station number, station no | station, estacion, estacao"
            + " | gauge, site, sitio, posto | id",
        "estacion estacao station gauge posto climatologica hidrometrica meteorologica pluviometrica sitio site");

    public static Role Name { get; } = new(
        "name",
        RoleNames.Name,
        "name, nombre, nome, nom | estacion, station, estacao",
        "estacion estacao station gauge posto climatologica hidrometrica meteorologica pluviometrica sitio site");

    /// <summary>What a place is called in results.</summary>
    public static Role Site { get; } = new(
        "site",
        RoleNames.Site,
        "site | sitio | station | estacion | clave | id | key | code | codigo | name | nombre | lugar | place | "
            + "localidad | punto | point | ciudad, cidade | city | municipio | obra | estacao | nome",
        "estacion estacao station gauge posto climatologica hidrometrica meteorologica pluviometrica sitio site");

    /// <summary>What tells two gauges of one name apart, where there are no keys or positions.</summary>
    public static Role State { get; } = new(
        "state",
        RoleNames.State,
        "estado, state, entidad, entidad federativa, edo, uf, departamento, provincia, province, region, municipio, county",
        "nombre nom name");

    public static Role Latitude { get; } = new(
        "lat",
        RoleNames.Latitude,
        "lat | latitude | latitud | y | northing, norte",
        "n s norte sur sul north south g gr grados graus deg degrees dd dec decimal decimales gms dms wgs84 coord "
            + "coordenada coordenadas geografica utm estacion station rad radianes radians");

    public static Role Longitude { get; } = new(
        "lon",
        RoleNames.Longitude,
        "lon | longitude | longitud | long, lng | x | easting, este, leste",
        "w o e oeste este west east g gr grados graus deg degrees dd dec decimal decimales gms dms wgs84 coord "
            + "coordenada coordenadas geografica utm estacion station rad radianes radians");

    public static Role LatitudeMinutes { get; } = new(
        "lat-min",
        RoleNames.LatitudeMinutes,
        "lat min, lat minutos, lat minutes, lat m, latitud min, latitud minutos, latitud minutes, latitud m, latitude"
            + " min, latitude minutos, latitude minutes, latitude m",
        "n norte");

    public static Role LatitudeSeconds { get; } = new(
        "lat-sec",
        RoleNames.LatitudeSeconds,
        "lat seg, lat segundos, lat sec, lat seconds, latitud seg, latitud segundos, latitud sec, latitud seconds, "
            + "latitude seg, latitude segundos, latitude sec, latitude seconds",
        "n norte");

    public static Role LatitudeSide { get; } = new(
        "lat-side",
        RoleNames.LatitudeSide,
        "ns, n s | lat hemisferio, lat hemisphere, lat hem, lat dir, latitud hemisferio, latitud hemisphere, latitud "
            + "hem, latitud dir, latitude hemisferio, latitude hemisphere, latitude hem, latitude dir");

    public static Role LongitudeMinutes { get; } = new(
        "lon-min",
        RoleNames.LongitudeMinutes,
        "lon min, lon minutos, lon minutes, lon m, long min, long minutos, long minutes, long m, longitud min, "
            + "longitud minutos, longitud minutes, longitud m, longitude min, longitude minutos, longitude minutes, "
            + "longitude m",
        "w o oeste");

    public static Role LongitudeSeconds { get; } = new(
        "lon-sec",
        RoleNames.LongitudeSeconds,
        "lon seg, lon segundos, lon sec, lon seconds, long seg, long segundos, long sec, long seconds, longitud seg, "
            + "longitud segundos, longitud sec, longitud seconds, longitude seg, longitude segundos, longitude sec, "
            + "longitude seconds",
        "w o oeste");

    public static Role LongitudeSide { get; } = new(
        "lon-side",
        RoleNames.LongitudeSide,
        "ew, e w, e o | lon hemisferio, lon hemisphere, lon hem, lon dir, long hemisferio, long hemisphere, long hem,"
            + " long dir, longitud hemisferio, longitud hemisphere, longitud hem, longitud dir, longitude hemisferio, "
            + "longitude hemisphere, longitude hem, longitude dir");

    public static Role Elevation { get; } = new(
        "elevation",
        RoleNames.Elevation,
        "elevation, elev | altitud, altitude, alt, elevacion | msnm | altura",
        "m msnm snm estacion station");

    public static Role Date { get; } = new(
        "date",
        RoleNames.Date,
        "date, fecha, data | datetime, fecha hora, fecha y hora, fecha tiempo, data hora, año mes dia, año mes"
            + " | time, system time start | timestamp",
        "medicion medicao observacion observacao observation lectura leitura registro measurement obs local utc gmt valid");

    public static Role Year { get; } = new(
        "year",
        RoleNames.Year,
        "year, año, anio, annio, anho, agno, a?o | años, years | yr, yyyy, aaaa | water year",
        "medicion medicao observacion observacao observation lectura leitura registro measurement obs local utc gmt "
            + "hidrologico calendario");

    public static Role Month { get; } = new(
        "month",
        RoleNames.Month,
        "month, mes | mo, mon",
        "medicion medicao observacion observacao observation lectura leitura registro measurement obs local utc gmt");

    public static Role Day { get; } = new(
        "day",
        RoleNames.Day,
        "day, dia | dy, dd",
        "medicion medicao observacion observacao observation lectura leitura registro measurement obs local utc gmt");

    public static Role DayOfYear { get; } = new(
        "day-of-year",
        RoleNames.DayOfYear,
        "doy, yday, day of year, julian day, dia juliano, dia del año");

    public static Role Time { get; } = new(
        "time",
        RoleNames.Time,
        "time, hora, hour, hhmm, hora minuto, hour minute | horas, horario, hh, hr, tiempo",
        "medicion medicao observacion observacao observation lectura leitura registro measurement obs local utc gmt");

    public static Role Minute { get; } = new("minute", RoleNames.Minute, "minute, minuto | minutes, minutos, min, mi, mn");

    public static Role TimeZone { get; } = new(
        "time-zone", RoleNames.TimeZone, "time zone, zona horaria, huso horario, huso, fuso horario, tz, tz cd, utc offset");

    public static Role Duration { get; } = new(
        "duration",
        RoleNames.Duration,
        "duration, duracion, duracao, dur | minutes, minutos | min | d | t min, t h | tiempo | hours, horas",
        "min mins minutos minutes h hr hrs horas hours");

    public static Role ReturnPeriod { get; } = new(
        "return-period",
        RoleNames.ReturnPeriod,
        "return period, periodo de retorno, tempo de retorno, tiempo de retorno, periodo re, return per | tr, ari | "
            + "periodo | t años, t years, t yr",
        "años anios yr yrs years tr");

    /// <summary>Known by <see cref="Heading.IsRain"/>. These words count only where no heading is.</summary>
    public static Role Rain { get; } = new("rain", RoleNames.Rain, "altura");

    public static Role Intensity { get; } = new(
        "intensity",
        RoleNames.Intensity,
        "intensity, intensidad, intensidade | i",
        "lluvia chuva rain rainfall precipitacion max maxima");

    public static Role R { get; } = new("r", RoleNames.R, "r | factor r | convectividad, convectivity, factor de convectividad");

    public static Role TenDayRatio { get; } = new(
        "ten-day-ratio", RoleNames.TenDayRatio, "ten day ratio, 10 day ratio, razon de diez dias, razon de 10 dias");

    public static Role Flow { get; } = new(
        "flow",
        RoleNames.Flow,
        "flow, gasto, caudal, discharge, vazao, streamflow | q",
        "medio media diario diaria mean daily");

    public static Role Peak { get; } = new(
        "peak",
        RoleNames.Peak,
        "peak, pico | gasto maximo, caudal maximo, vazao maxima, gasto max | qmax, qmi, qp",
        "flow gasto caudal vazao discharge instantaneo instantanea anual annual");

    public static Role Area { get; } = new("area", RoleNames.Area, "area | ac", "cuenca bacia basin drainage drenada drenagem");

    public static Role DurationDays { get; } = new(
        "days",
        RoleNames.DurationDays,
        "duration, duracion, duracao | days, dias | n",
        "days dias");

    public static Role Variable { get; } = new(
        "variable",
        RoleNames.Variable,
        "variable, variavel, parametro, parameter, element, elemento, datatype | etiqueta",
        "nombre name id");

    public static Role Unit { get; } = new("unit", RoleNames.Unit, "unit, units, unidad, unidades, unidade", "medida measure");

    public static Role Series { get; } = new(
        "series",
        RoleNames.Series,
        "serie, series, descripcion serie | escenario, scenario, cenario",
        "nombre name tipo");

    public static Role Quality { get; } = new(
        "flag",
        RoleNames.Quality,
        "prcp attributes | qflag, quality flag | flag, bandera, calidad, quality, calificador");

    public static Role DaysObserved { get; } = new(
        "days-observed",
        RoleNames.DaysObserved,
        "n days, n dias, num dias, dias con datos, days observed | days, dias");

    public static Role DailyFactor { get; } = new("daily-factor", RoleNames.DailyFactor, "daily factor, factor diario");

    public static Role FactorToApply { get; } =
        new("factor-to-apply", RoleNames.FactorToApply, "factor to apply, factor por aplicar");

    public static Role Years { get; } = new("years", RoleNames.Years, "years, años, anios | n years, n años", "registro record");

    public static Role FirstYear { get; } = new("first-year", RoleNames.FirstYear, "first year, primer año, año inicial");

    public static Role LastYear { get; } = new("last-year", RoleNames.LastYear, "last year, ultimo año, año final");

    public static Role Agency { get; } = new("agency", RoleNames.Agency, "agency | organismo | dependencia | institucion");

    /// <summary>Lets the user keep a column from taking any role.</summary>
    public static Role Unused { get; } = new("unused", TableAccountMessages.UnusedRole, "");

    public static IReadOnlyList<Role> All { get; } =
    [
        Key, Name, Site, Latitude, Longitude, LatitudeMinutes, LatitudeSeconds, LatitudeSide, LongitudeMinutes,
        LongitudeSeconds, LongitudeSide, Elevation, Date, Year, Month, Day, DayOfYear, Duration, ReturnPeriod, Rain,
        Intensity, R, TenDayRatio, Flow, Peak, Area, DurationDays, Variable, Unit, Series, Quality, DaysObserved, DailyFactor,
        Years,
        FirstYear, LastYear, Agency, Time, Minute, TimeZone, State, FactorToApply, Unused,
    ];
}
