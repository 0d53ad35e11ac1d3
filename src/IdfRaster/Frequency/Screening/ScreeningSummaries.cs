namespace IdfRaster.Frequency.Screening;

/// <summary>What heads the warning about each kind of finding.</summary>
internal static class ScreeningSummaries
{
    public static Message UnreadableFile => new($"Skipped", $"Archivo omitido");

    public static Message UnreadableLines => new($"Files with lines that were skipped", $"Archivos con renglones omitidos");

    public static Message ImpossibleValue => new(
        $"Years with impossible values, taken as missing", $"Años con valores imposibles, tomados como faltantes");

    public static Message RejectedValue => new(
        $"Years with days that their publisher marks as unreliable, taken as missing",
        $"Años con días que la fuente marca como no confiables, tomados como faltantes");

    public static Message IncompleteYear => new($"Incomplete years left out", $"Años incompletos descartados");

    public static Message ZeroYear => new($"Years of 0 mm left out", $"Años de 0 mm descartados");

    public static Message LeftOutByUser => new($"Left out on request", $"Omitidos a petición");

    public static Message CopiedYear => new($"Years left out as copies of another", $"Años descartados por ser copia de otro");

    public static Message ChangedUnits => new(
        $"Years left out as a likely change of unit or a lost decimal mark, until they are corrected in the file",
        $"Años descartados por un probable cambio de unidades o un punto decimal perdido, hasta que se corrijan en el archivo");

    public static Message HourAboveDay => new(
        $"Years left out with more rain in 1 hour than in 24", $"Años descartados por tener más lluvia en 1 hora que en 24");

    public static Message ShortRecord => new(
        $"Gauges too short to fit", $"Estaciones con un registro demasiado corto para el ajuste");

    public static Message ConstantRecord => new(
        $"Gauges whose maxima do not vary, left out", $"Estaciones descartadas porque sus máximos no varían");

    public static Message DuplicateGauge => new($"Duplicate gauges left out", $"Estaciones duplicadas descartadas");

    public static Message StuckValue => new(
        $"Automatic gauges stuck at one depth, taken as missing",
        $"Estaciones automáticas atascadas en una misma lámina, tomada como faltante");

    public static Message UnusableStep => new(
        $"Readings at a step that does not divide an hour, taken as missing",
        $"Lecturas con un intervalo que no es divisor de una hora, tomadas como faltantes");

    public static Message ImpossibleSum => new(
        $"Years left out with more rain than the world record", $"Años descartados por tener más lluvia que el récord mundial");

    public static Message DryYear => new(
        $"Years left out as too dry for a working gauge",
        $"Años descartados por ser demasiado secos para un pluviómetro que funciona");

    public static Message Gaps => new($"Years with gaps in their readings", $"Años con huecos en sus lecturas");

    public static Message LowerBound => new(
        $"Maxima of storms with missing readings, used although more rain may have fallen",
        $"Máximos de tormentas con lecturas faltantes, que se usan aunque pudo llover más");

    public static Message DoubtfulReading => new(
        $"Suspiciously heavy or even readings, kept", $"Lecturas sospechosamente altas o iguales, conservadas");

    public static Message ChangedStep => new(
        $"Automatic gauges whose step changes", $"Estaciones automáticas cuyo intervalo cambia");

    public static Message Counter => new($"Records read as accumulated rain", $"Registros leídos como lluvia acumulada");

    public static Message Repeated => new(
        $"Records with days or years given twice, counted once", $"Registros con días o años repetidos, contados una sola vez");

    public static Message SharedKey => new(
        $"Different gauges with the same key, renamed", $"Estaciones distintas con la misma clave, renombradas");

    public static Message SharedValues => new(
        $"Gauges that repeat another's maxima, kept", $"Estaciones que repiten los máximos de otra, conservadas");

    public static Message IncompleteKept => new(
        $"Incomplete years kept for their large maximum", $"Años incompletos conservados por su máximo alto");

    public static Message HighOutlier => new($"Suspiciously high maxima, kept", $"Máximos sospechosamente altos, conservados");

    public static Message LowOutlier => new($"Suspiciously low maxima, kept", $"Máximos sospechosamente bajos, conservados");

    public static Message DoubtfulUnits => new(
        $"Gauges with unlikely depths, kept", $"Estaciones con láminas poco creíbles, conservadas");

    public static Message TailRefused => new(
        $"Gauges given Gumbel because the double Gumbel ran wild",
        $"Estaciones ajustadas con Gumbel porque la doble Gumbel dio una cola inverosímil");

    public static Message WildTail => new(
        $"Fits with a wild tail, kept as asked", $"Ajustes con una cola inverosímil, conservados como se pidió");

    public static Message Discordant => new(
        $"Gauges unlike the rest of their region, kept", $"Estaciones discordantes con su región, conservadas");

    public static Message Heterogeneous => new(
        $"Gauges too unlike to share one curve (H is 2 or more); give fewer, or use {Setting.Fit.With("regional")}",
        $"Estaciones demasiado distintas para compartir una curva (H es 2 o más); dé menos, o use "
        + $"{Setting.Fit.With("regional")}");

    public static Message NoRegion => new(
        $"Gauges with no other to borrow from", $"Estaciones sin otra en la cual apoyarse");

    public static Message NoRatio => new(
        $"Gauges with 1-hour maxima but no R", $"Estaciones con máximos de 1 hora, pero sin factor R");

    public static Message NoPosition => new($"Gauges without coordinates", $"Estaciones sin coordenadas");

    public static Message DoubtfulPosition => new($"Gauges with doubtful coordinates", $"Estaciones con coordenadas dudosas");
}
