using System.CommandLine;
using IdfRaster.Gis.Outputs;
using IdfRaster.Gis.Tables;
using IdfRaster.Text;

namespace IdfRaster.Cli;

/// <summary>The options of a command whose result is one table, printed or saved.</summary>
internal sealed class TableOptions
{
    private readonly Option<string> format = CommonOptions.Value("--format", "table|csv", "How to print the result. Default: table.");
    private readonly Option<string> output = CommonOptions.Value("--out", "FILE", "Write the result to a .csv or .xlsx file.");

    public TableOptions(Command command) => command.AddAll(format, output, Overwrite);

    public Option<bool> Overwrite { get; } = CommonOptions.Overwrite();

    /// <summary>Checks the options before any work is done, and gives the way to deliver the table.</summary>
    public Action<ResultTable> Open(ParseResult parsed, Terminal terminal, IEnumerable<string> inputs)
    {
        bool csv = Names.Choose(parsed.GetValue(format) ?? "table", format.Name, [("table", false), ("csv", true)]);
        if (parsed.GetValue(output) is not { } path)
        {
            return table =>
            {
                terminal.PrintWarnings();
                (csv ? (Action<TextWriter>)table.WriteCsv : table.WriteAligned)(terminal.Out);
            };
        }

        var file = new OutputFile(path, parsed.GetValue(Overwrite), inputs);
        ResultTable.CheckFormat(file);
        return table =>
        {
            table.Notes.AddRange(terminal.Warnings.All.Select(warning => warning.Message));
            table.Save(file);
            terminal.PrintWarnings();
            terminal.Note($"Wrote {path}.");
        };
    }
}
