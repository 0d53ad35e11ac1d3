using System.CommandLine;
using System.Text.Json;
using IdfRaster.Flows;
using IdfRaster.Gis.Flows;
using IdfRaster.Gis.Outputs;
using IdfRaster.Reports.Flows;
using IdfRaster.Text;
using static IdfRaster.Cli.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal static class FlowsCommand
{
    private const string EstimateExample = "idfraster flows estimate --model modelo.json --area 2000 --peak 500 --days 5";
    private const int MostDays = 365;

    /// <summary>A model that misses gauges left out of it by more than this, in percent, is warned of.</summary>
    private const double DoubtfulError = 30;

    public static Command Create(Terminal terminal) => new Verb(
        "flows", "Mean maximum river flows for any duration, from regional factors.", EstimateExample)
    {
        Factors(terminal),
        Regional(terminal),
        Estimate(terminal),
    };

    private static Verb Factors(Terminal terminal)
    {
        var command = new Verb(
            "factors",
            "Work out each gauge's mean factors: the largest n-day mean flow over the instantaneous peak.",
            "idfraster flows factors --daily gastos.csv --peaks picos.csv --out factores.csv");
        var daily = Value("--daily", "FILE", "Daily mean flows: a row for each day, or for each month.", required: true);
        var peaks = Value("--peaks", "FILE", "The instantaneous peak of each year.", required: true);
        var days = Value("--days", "N", "The longest duration. Default: 10.");
        command.AddAll(daily, peaks, days);
        var results = new TableOptions(command);
        command.SetAction(parsed =>
        {
            string[] inputs = [parsed.GetRequiredValue(daily), parsed.GetRequiredValue(peaks)];
            var write = results.Open(parsed, terminal, inputs);
            var records = FlowTables.Read(inputs[0], inputs[1], terminal.Warnings);
            write(FlowReport.Factors(records, parsed.GetCount(days, 1, MostDays) ?? 10, terminal.Warnings));
        });
        return command;
    }

    private static Verb Regional(Terminal terminal)
    {
        var command = new Verb(
            "regional",
            "Fit a regional model to the gauges' factors and their basins' traits.",
            "idfraster flows regional --factors factores.csv --basins cuencas.csv --out modelo.json --plot modelo.png");
        var factors = Value("--factors", "FILE", "A table with duration_days and a column for each gauge.", required: true);
        var basinsFile = Value("--basins", "FILE", "A table with station and a column for each trait, such as area_km2.", required: true);
        var trait = Value("--trait", "NAME", "The trait to regress a1 on. Default: the one that fits best.");
        var output = Value("--out", "FILE", "The model to write, as JSON.", required: true);
        var (plot, lang, overwrite) = (Plot(), Lang(), Overwrite());
        command.AddAll(factors, basinsFile, trait, output, plot, lang, overwrite);
        command.SetAction(parsed =>
        {
            string[] inputs = [parsed.GetRequiredValue(factors), parsed.GetRequiredValue(basinsFile)];
            var file = new OutputFile(parsed.GetRequiredValue(output), parsed.GetValue(overwrite), inputs);
            var (picture, language) = (parsed.GetPlot(plot, overwrite, [.. inputs, file.Path]), parsed.GetLanguage(lang));
            var basins = BasinTables.Read(inputs[0], inputs[1], terminal.Warnings);
            var model = RegionalFlowModel.Fit(basins, parsed.GetValue(trait) is { } name ? BasinTables.TraitName(name) : null);
            WarnOfError(model.Traits.First(one => one.Name == model.Trait), terminal);
            file.Write(stream => JsonSerializer.Serialize(stream, model, JsonText.Options));
            if (picture is not null)
            {
                FlowCharts.SaveModel(model, basins, language, picture);
            }

            FlowReport.WriteModel(model, terminal.Out);
        });
        return command;
    }

    private static Verb Estimate(Terminal terminal)
    {
        var command = new Verb("estimate", "Give mean maximum flows and a design hydrograph for an ungauged basin.", EstimateExample);
        var modelFile = Value("--model", "FILE", "The model that 'flows regional' wrote.", required: true);
        var area = Value("--area", "KM2", "The basin's area.");
        var trait = Value("--trait", "NAME=VALUE", "Another trait of the basin, in place of --area.");
        var peak = Value("--peak", "M3S", "The instantaneous peak flow.", required: true);
        var days = Value("--days", "N", "The flood's length.", required: true);
        var (plot, lang) = (Plot(), Lang());
        command.AddAll(modelFile, area, trait, peak, days, plot, lang);
        var results = new TableOptions(command);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(modelFile);
            var write = results.Open(parsed, terminal, [path]);
            var (picture, language) = (parsed.GetPlot(plot, results.Overwrite, [path]), parsed.GetLanguage(lang));
            var model = StoredJson.Read<RegionalFlowModel>(path, RegionalFlowModel.CurrentFormat, "flows regional");
            var (fit, value) = ReadTrait(model, parsed.GetNumber(area), parsed.GetValue(trait), terminal);
            double flow = parsed.GetNumber(peak) is > 0 and var given ? given : throw new InputException("--peak must be above 0.");
            var flood = DesignFlood.Estimate(model, fit, value, flow, parsed.GetCount(days, 1, MostDays)!.Value, terminal.Warnings);
            WarnOfError(fit, terminal);
            terminal.Note($"a1 = {NumberText.Format(flood.A1, 4)}, a2 = {NumberText.Format(flood.A2, 4)}, "
                + $"volume = {NumberText.Format(flood.VolumeInCubicMetres / 1e6, 3)} hm³");
            write(FlowReport.Flood(flood));
            if (picture is not null)
            {
                FlowCharts.SaveHydrograph(flood, flow, language, picture);
            }
        });
        return command;
    }

    private static (RegionalFlowModel.TraitFit Fit, double Value) ReadTrait(RegionalFlowModel model, double? area, string? trait, Terminal terminal)
    {
        var (name, value) = (area, trait?.Split('=', 2)) switch
        {
            ( > 0, null) => (BasinTables.AreaTrait, area.Value),
            (null, [string given, string text]) => (BasinTables.TraitName(given), NumberText.Parse(text, "--trait")),
            _ => throw new InputException($"Describe the basin with either --area KM2, above 0, or --trait {model.Trait}=VALUE."),
        };
        var fit = Names.Choose(name, "With this model, the trait", [.. model.Traits.Select(one => (one.Name, one))]);
        terminal.Warnings.Add("other-trait",
            $"The model chose {model.Trait}, but its line for {fit.Name} was used. To follow it, give --trait {model.Trait}=VALUE.",
            fit.Name == model.Trait ? 0 : 1);
        return (fit, value);
    }

    private static void WarnOfError(RegionalFlowModel.TraitFit trait, Terminal terminal) => terminal.Warnings.Add(
        "model-rough",
        $"At gauges left out of the fit, the factors from {trait.Name} were off by {NumberText.Format(trait.LeaveOneOutErrorPct ?? 0, 0)} % "
        + "on average. Take the results as a rough guide.",
        trait.LeaveOneOutErrorPct > DoubtfulError ? 1 : 0);
}
