namespace IdfRaster.Frequency.Screening;

/// <summary>The detail of a finding about an automatic gauge. Each is a clause, for a table's cell or for brackets.</summary>
internal static class LoggerFindings
{
    public static Message ReadAsCounter => new(
        $"each step's rain is the rise since the reading before", $"la lluvia de cada intervalo es el aumento entre lecturas");

    public static Message Readings(int count, string first, double greatest) => new(
        $"{count:# reading|# readings} from {first}, up to {greatest:0.##} mm",
        $"{count:# lectura|# lecturas} desde el {first}, con hasta {greatest:0.##} mm");

    public static Message TimesRepeated(int count) => new(
        $"{count:# time stamp|# time stamps} given again, with the same depth",
        $"{count:# lectura repetida|# lecturas repetidas}, con la misma lámina");

    public static Message TimesClash(int count, int clashes, Message example) => new(
        $"{count:# time stamp|# time stamps} given again, {clashes} with another depth, of which the greater is used: {example}",
        $"{count:# lectura repetida|# lecturas repetidas}, {clashes} con otra lámina; se usa la mayor: {example}");

    public static Message Overlapping(int count) => new(
        $"{count:# reading overlaps|# readings overlap} another file's; the shorter step is used, and then the greater depth",
        $"{count:# lectura se traslapa|# lecturas se traslapan} con otro archivo; se usa el intervalo más corto y, si son "
        + $"iguales, la lámina mayor");

    public static Message Gaps(int count, string start, string end) => new(
        $"{count:# gap,|# gaps, the longest} from {start} to {end}",
        $"{count:# hueco|# huecos; el mayor}, del {start} al {end}");

    public static Message SameDepth(double depth, int count, string first) => new(
        $"{depth:0.##} mm in {count} readings running, from {first}",
        $"{depth:0.##} mm en {count} lecturas seguidas, desde el {first}");

    public static Message Steps(IEnumerable<int> minutes) => new($"steps of {minutes} min", $"intervalos de {minutes} min");

    public static Message AgainstUsual(double total, double usual) => new(
        $"{total:0} mm, where those days usually have {usual:0} mm",
        $"{total:0} mm, cuando en esos días suelen caer {usual:0} mm");

    public static Message AlsoIn(Message detail, IEnumerable<double> minutes) => new(
        $"{detail}; also in {minutes:13} min", $"{detail}; también en {minutes:13} min");

    public static Message AtLeast(double depth) => new($"at least {depth:0.##} mm", $"al menos {depth:0.##} mm");

    public static Message UnusableStep(Message subject, int minutes) => new(
        $"{subject}: the readings come every {minutes} minutes. The step must divide an hour, as 1, 5, 10, 15, 30 and 60 "
        + $"minutes do. Otherwise give one total a day.",
        $"{subject}: las lecturas vienen cada {minutes} minutos. El intervalo debe ser divisor de una hora, como 1, 5, 10, 15, "
        + $"30 o 60 minutos. Si no, dé un solo total por día.");

    public static Message IrregularCounter(Message subject) => new(
        $"{subject}: the values are accumulated rain, which falls back at no fixed time of day, as a storm's total or a moving "
        + $"sum does. Give the rain of each step, or name its column with {Setting.Columns}.",
        $"{subject}: los valores son lluvia acumulada que se reinicia o baja sin hora fija, como el total de una tormenta o "
        + $"una suma móvil. Dé la lluvia de cada intervalo, o indique su columna con {Setting.Columns}.");

    public static Message MovingSum(Message subject, Duration duration, int step) => new(
        $"{subject}: the heading gives the rain of {duration}, but the readings come every {step} min, so it would be "
        + $"counted several times. Give the rain of each step, or correct the heading.",
        $"{subject}: el encabezado indica la lluvia de {duration}, pero las lecturas vienen cada {step} min, así que se "
        + $"contaría varias veces. Dé la lluvia de cada intervalo, o corrija el encabezado.");

    public static Message SeldomDry(Message subject, double percent) => new(
        $"{subject}: {percent} % of the readings are above zero, which is not the rain of each step. Dry steps must be listed "
        + $"too, or they cannot be told from gaps. If the rain is in another column, name it with {Setting.Columns}.",
        $"{subject}: el {percent} % de las lecturas es mayor que cero, así que no son la lluvia de cada intervalo. Deben venir "
        + $"también los intervalos secos, o no se distinguen de los huecos. Si la lluvia está en otra columna, indíquela con "
        + $"{Setting.Columns}.");

    public static Message OnceADay(Message subject) => new(
        $"{subject}: all the rain comes at one time of day, so these are daily totals. Keep only the rows of that time.",
        $"{subject}: toda la lluvia aparece a la misma hora, así que son totales diarios. Deje solo las filas de esa hora.");

    public static Message ManyDepthsAtATime(Message subject, int times, Message example) => new(
        $"{subject}: the same minute has different depths {times} times: {example}. The step must be a minute or more, and a "
        + $"12-hour clock needs a.m. and p.m. If the rows are of several gauges, head the column that tells them apart "
        + $"'station'.",
        $"{subject}: un mismo minuto tiene láminas distintas {times} veces: {example}. El intervalo debe ser de un minuto o "
        + $"más, y un reloj de 12 horas necesita a. m. y p. m. Si las filas son de varias estaciones, ponga el encabezado "
        + $"'estación' a la columna que las distingue.");
}
