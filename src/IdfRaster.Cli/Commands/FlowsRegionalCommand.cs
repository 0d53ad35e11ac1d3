using System.CommandLine;
using System.Text.Json;
using IdfRaster.Flows;
using IdfRaster.Gis.Flows;
using IdfRaster.Gis.Outputs;
using IdfRaster.Reports.Drawing;
using IdfRaster.Reports.Flows;
using static IdfRaster.Cli.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal static class FlowsRegionalCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Verb(
            "regional",
            "Fit a regional model to the gauges' factors and their basins' traits.",
            "idfraster flows regional --factors factores.csv --basins cuencas.csv --out modelo.json --plot modelo.png");
        var factors = Value("--factors", "FILE", "A table with duration_days and a column for each gauge.", required: true);
        var traits = Value("--basins", "FILE", "A table with station and traits such as area_km2.", required: true);
        var trait = Value("--trait", "NAME", "The trait to regress a1 on. Default: the one that fits best.");
        var output = Value("--out", "FILE", "Write the model to a .json file.", required: true);
        var (plot, lang, overwrite) = (Plot("the fits"), Lang(), Overwrite());
        command.AddAll(factors, traits, trait, output, plot, lang, overwrite);
        command.SetAction(parsed =>
        {
            var files = new ResultFiles(parsed, overwrite, [parsed.GetValue(factors), parsed.GetValue(traits)]);
            var (file, picture, language) = (files.Take(output)!, files.Take(plot, Chart.CheckName), parsed.GetLanguage(lang));
            var basins = BasinTables.Read(parsed.GetRequiredValue(factors), parsed.GetRequiredValue(traits), terminal.Warnings);
            var model = RegionalFlowModel.Fit(basins, parsed.GetValue(trait) is { } name ? BasinTables.TraitName(name) : null);
            model.Traits.First(one => one.Name == model.Trait).WarnIfRough(terminal.Warnings);
            file.Write(stream => JsonSerializer.Serialize(stream, model, JsonText.Options));
            if (picture is not null)
            {
                FlowCharts.SaveModel(model, basins, language, picture);
            }

            terminal.PrintWarnings();
            FlowReport.WriteModel(model, terminal.Out);
            files.Announce(terminal);
        });
        return command;
    }
}
