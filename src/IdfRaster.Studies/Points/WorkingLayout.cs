using IdfRaster.Gis.Storage;
using IdfRaster.Text;

namespace IdfRaster.Studies.Points;

/// <summary>How the figures of a working are set out.</summary>
internal static class WorkingLayout
{
    public static Message Blank { get; } = Message.Verbatim("");

    public static IEnumerable<Message> Indent(IEnumerable<Message> lines) =>
        lines.Select(line => Message.Join("   ", [Blank, line]));

    /// <summary>With enough decimals to repeat the next step.</summary>
    public static string Figure(double value) => NumberText.Format(value, Math.Abs(value) < 10 ? 5 : 3);

    /// <summary>A small table: the durations or return periods across, and a row for each term.</summary>
    public static PrintedTable Strip(
        string across, IEnumerable<double> at, params (string Name, IEnumerable<double> Values)[] terms)
    {
        var table = new PrintedTable([across, .. at]);
        foreach (var (name, values) in terms)
        {
            table.Add([name, .. values.Select(Figure)]);
        }

        return table;
    }

    /// <summary>A step as plain text, after an empty line.</summary>
    public static IEnumerable<Message> Lines(WorkingStep step, int number) =>
    [
        Blank,
        WorkingMessages.Numbered(number, step.Title),
        .. Lines(step.Parts),
    ];

    /// <summary>Lines and tables as plain text, indented.</summary>
    public static IEnumerable<Message> Lines(IEnumerable<WorkingPart> parts) =>
        Indent(parts.SelectMany(part => part.Table is { } table ? InBothLanguages(table) : [part.Line!]));

    /// <summary>Columns are as wide as their words, so each language has its own lines.</summary>
    private static IEnumerable<Message> InBothLanguages(PrintedTable table) => table.Lines(Voice.Library.In(Language.English))
        .Zip(table.Lines(Voice.Library.In(Language.Spanish)), (english, spanish) => Message.Given(english, spanish)!);
}
