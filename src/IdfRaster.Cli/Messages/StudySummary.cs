using IdfRaster.Frequency;

namespace IdfRaster.Cli.Messages;

/// <summary>How <c>study</c> ends.</summary>
internal static class StudySummary
{
    public static Message Wrote(string folder, double seconds) => new(
        $"Wrote the study to {folder} in {seconds:F0} s.",
        $"Se escribió el estudio en {folder} en {seconds:F0} s.");

    public static Message Choices => new($"Choices", $"Opciones");

    public static Message Repeat(string file, string command) => new(
        $"{file}. Edit it, and run: {command}",
        $"{file}. Edítelo y ejecute: {command}");

    public static Message Heading(Message words) => new($"{words}:", $"{words}:");

    public static Message Counted(Message what, Message count) => new($"{what}: {count}.", $"{what}: {count}.");

    public static Message AtGauge(string gauge, IEnumerable<Message> findings) => new(
        $"{gauge}: {findings:5}", $"{gauge}: {findings:5}");

    public static Message Keys(IEnumerable<string> keys) => new($"({keys})", $"({keys})");

    public static Message MoreGauges(int gauges) => new(
        $"and {gauges:# more gauge|# more gauges}, in the table named below",
        $"y {gauges:# estación más|# estaciones más}, en la tabla que se indica abajo");

    public static Message HowToLeaveOut(string command) => new(
        $"To leave out a gauge or a year: {command} {Setting.LeaveOut} KEY[:YEAR]",
        $"Para omitir una estación o un año: {command} {Setting.LeaveOut} CLAVE[:AÑO]");

    public static Message AllFindingsIn(string file) => new(
        $"Every finding, with its gauge and what to do, is in {file}",
        $"Todos los hallazgos, con su estación y qué hacer, están en {file}");
}
