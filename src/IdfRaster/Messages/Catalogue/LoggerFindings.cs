namespace IdfRaster.Messages;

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
}
