using System.CommandLine;
using IdfRaster.Gis.Outputs;
using IdfRaster.Gis.Points;
using IdfRaster.Reports.Points;
using static IdfRaster.Cli.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal static class PointCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Verb("point", "Give depths and intensities for one place, or for a table of sites.", "idfraster point mexico --at 19.43,-99.13");
        var at = At();
        var sitesFile = Value("--sites", "FILE", "A table of places, with the columns site, lat and lon.");
        command.AddAll(at, sitesFile);
        var inputs = new RainfallOptions(command);
        var format = Value("--format", "table|csv|json", "Default: table, or what the name given to --out ends in.");
        var output = Value("--out", "FILE", "Write to a .csv, .xlsx, .json or .txt file.");
        var overwrite = Overwrite();
        command.AddAll(format, output, overwrite);
        command.SetAction(parsed =>
        {
            string? sitesPath = parsed.GetValue(sitesFile);
            var position = parsed.GetPosition(at);
            if (sitesPath is not null && position is not null)
            {
                throw new InputException("Give --at or --sites, not both.");
            }

            var sites = sitesPath is null ? [new Site(null, position)] : Site.ReadAll(sitesPath, terminal.Warnings);
            using var rainfall = inputs.Open(parsed, terminal);
            var file = parsed.GetValue(output) is { } path
                ? new OutputFile(path, parsed.GetValue(overwrite), rainfall.Files.Select(input => input.Path).Append(sitesPath).OfType<string>())
                : null;
            var chosen = parsed.GetChoice<PointFormat>(format);
            var report = new PointReport(rainfall, sites, terminal.Cancellation);
            terminal.PrintWarnings();
            if (file is null)
            {
                report.Write(chosen ?? PointFormat.Table, terminal.Out);
                return;
            }

            report.Save(file, chosen);
            terminal.Note($"Wrote {parsed.GetValue(output)}.");
        });
        return command;
    }
}
