namespace IdfRaster.Frequency.Screening;

/// <summary>The detail of a finding about a gauge. Each is a clause, for a table's cell or for brackets.</summary>
internal static class FindingMessages
{
    public static Message WholeRecord => new($"the whole record", $"todo el registro");

    public static Message Depth(double depth) => new($"{depth:0.##} mm", $"{depth:0.##} mm");

    public static Message InOneHour(Message detail) => new($"in 1 hour: {detail}", $"en 1 hora: {detail}");

    public static Message InDuration(Duration duration, Message detail) => new(
        $"in {duration}: {detail}", $"en {duration}: {detail}");

    public static Message RefusedDays(int days, double greatest) => new(
        $"{days:# day|# days}, up to {greatest:0.##} mm", $"{days:# día|# días}, con hasta {greatest:0.##} mm");

    public static Message DepthInMonth(double depth, int month) => new(
        $"{depth:0.##} mm in month {month}", $"{depth:0.##} mm en el mes {month}");

    public static Message TwoDepths(string date, double first, double second) => new(
        $"{date} has {first:0.##} mm and {second:0.##} mm", $"el {date} tiene {first:0.##} mm y {second:0.##} mm");

    public static Message DaysRepeated(int days) => new(
        $"{days:# day|# days} given again, with the same depth", $"{days:# día repetido|# días repetidos}, con la misma lámina");

    public static Message DaysClash(int days, int clashes, Message example) => new(
        $"{days:# day|# days} given again, {clashes} with another depth, of which the greater is used: {example}",
        $"{days:# día repetido|# días repetidos}, {clashes} con otra lámina; se usa la mayor: {example}");

    public static Message MonthRepeated(int month, int times, double used) => new(
        $"month {month} is given {times} times; {used:0.##} mm is used",
        $"el mes {month} aparece {times} veces; se usa la lámina de {used:0.##} mm");

    public static Message MonthsRepeated(int months, string source, int differing) => new(
        $"{months:# month|# months} given again in {source}, {differing} with another maximum; of each, the one with more "
        + $"days is used",
        $"{months:# mes repetido|# meses repetidos} en {source}, {differing} con otro máximo; se usa la versión con más días");

    public static Message YearRepeated(IEnumerable<Message> earlier, double last, double used) => new(
        $"{earlier} and {last:0.##} mm; {used:0.##} mm is used",
        $"{earlier} y {last:0.##} mm; se usa la lámina de {used:0.##} mm");

    public static Message Observed(double percent, double greatest) => new(
        $"{percent} % observed, maximum {greatest:0.##} mm", $"{percent} % observado, máximo de {greatest:0.##} mm");

    public static Message CopyOfYear(int original) => new(
        $"every month has the total and the maximum that it had in {original}",
        $"cada mes tiene el mismo total y el mismo máximo que en {original}");

    public static Message HourAgainstDay(double hour, double day) => new(
        $"{hour:0.##} mm against {day:0.##} mm", $"{hour:0.##} mm contra {day:0.##} mm");

    public static Message TooFewYears(int years, int least) => new(
        $"{years:# usable year|# usable years}; {Setting.MinYears} is {least}",
        $"{years:# año útil|# años útiles}; {Setting.MinYears} es {least}");

    public static Message OneMaximum(double depth) => new(
        $"its maxima are all {depth:0.##} mm", $"todos sus máximos son de {depth:0.##} mm");

    public static Message TwoMaxima(double first, double second) => new(
        $"its maxima are all {first:0.##} mm or {second:0.##} mm",
        $"todos sus máximos son de {first:0.##} mm o de {second:0.##} mm");

    public static Message DuplicateOf(string key, int years) => new(
        $"it has the place of {key}, and the same maxima for {years} years or more",
        $"tiene la ubicación de {key}, y los mismos máximos durante {years} años o más");

    public static Message MaximaOf(string key, int years) => new(
        $"it has the maxima of {key} for {years} years or more", $"tiene los máximos de {key} durante {years} años o más");

    public static Message NotTheSameGauge(string key, string source) => new(
        $"its place or its rain is not that of {key} in {source}", $"su ubicación o su lluvia no es la de {key} en {source}");

    public static Message OnlyFileNameShared(string source) => new(
        $"a file's name does not join it to {source}, in another folder; if they are one gauge, give both a column 'station' "
        + $"with its key",
        $"el nombre de un archivo no basta para unirla con {source}, de otra carpeta; si son la misma estación, ponga en ambos "
        + $"archivos una columna 'clave'");

    public static Message OnlyNameShared(string source) => new(
        $"it shares a name with a gauge in {source}, but no position or years in common confirm it; if they are one gauge, "
        + $"give both a column 'station' with its key",
        $"se llama igual que una estación de {source}, pero no lo confirman ni la ubicación ni años en común; si son la misma, "
        + $"ponga en ambos archivos una columna 'clave'");

    public static Message RunInAnotherUnit(int first, int last, double typical, double rest) => new(
        $"{first} to {last} are about {typical:0.#} mm, and the other years about {rest:0.#} mm",
        $"de {first} a {last} los máximos rondan los {typical:0.#} mm, y en los demás años los {rest:0.#} mm");

    public static Message Above(double depth, double limit) => new(
        $"{depth:0.##} mm, above {limit:0.##} mm", $"{depth:0.##} mm, por encima de {limit:0.##} mm");

    public static Message Below(double depth, double limit) => new(
        $"{depth:0.##} mm, below {limit:0.##} mm", $"{depth:0.##} mm, por debajo de {limit:0.##} mm");

    public static Message UnlikelyMaxima(double typical) => new(
        $"a typical maximum is {typical:0.##} mm; check {Setting.Units}, and that these are not totals",
        $"un máximo típico es de {typical:0.##} mm; revise {Setting.Units}, y que no se trate de totales");

    public static Message AboveWorldRecord(double depth) => new(
        $"{depth:0.##} mm is more than has ever fallen in a day", $"{depth:0.##} mm es más de lo que jamás ha llovido en un día");

    public static Message TailAgainstGumbel(Message distribution, double ratio) => new(
        $"the {distribution} fit's 100-year level is {ratio:0.##} times that of Gumbel by moments",
        $"la lámina de 100 años del ajuste {distribution} es {ratio:0.##} veces la de Gumbel por momentos");

    public static Message TooFewForRatio(int years) => new(
        $"fewer than {years} years have both a 1-hour and a 24-hour maximum",
        $"menos de {years} años tienen a la vez el máximo de 1 hora y el de 24 horas");

    public static Message GivePosition => new(
        $"list that key with its place in the table for {Setting.Catalogue}, or it cannot be mapped",
        $"incluya esa clave con su ubicación en la tabla de {Setting.Catalogue}, o no podrá entrar en los mapas");

    public static Message InOtherState(IEnumerable<string> own, IEnumerable<string> other) => new(
        $"it is in {own}, and another gauge of its name is in {other}",
        $"está en {own}, y otra estación del mismo nombre está en {other}");

    public static Message RunningTotals(string source) => new(
        $"The daily values of {source} almost never fall, so they are running totals. Give each day's own rain.",
        $"Los valores diarios de {source} casi nunca bajan, así que son acumulados. Dé la lluvia propia de cada día.");

    public static Message ManyDepthsADay(string source, int times, Message example) => new(
        $"{source} gives different depths for the same day {times:# time|# times}: {example}. Give one total a day. If the "
        + $"rows are of several gauges, head the column that tells them apart 'station'.",
        $"{source} da láminas distintas para un mismo día {times:# vez|# veces}: {example}. Dé un solo total por día. Si las "
        + $"filas son de varias estaciones, ponga el encabezado 'estación' a la columna que las distingue.");
}
