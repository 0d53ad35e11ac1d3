using System.CommandLine;
using System.Diagnostics;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis;
using IdfRaster.Gis.Jobs.Maps;
using IdfRaster.Gis.MapSets;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal sealed class MapsCommand
{
    private const string Example =
        "idfraster maps --r zonas.shp --p24 10=lluvia_T10.tif --p24 100=lluvia_T100.tif --durations 10,30,60 --out mapas";

    private readonly SettingOption<string> folder = Value(Setting.Out, "DIR", MapsHelp.Out);
    private readonly SettingOption<string> quantities = Value(Setting.Quantities, "LIST", MapsHelp.Quantities);
    private readonly SettingOption<bool> exact = Flag(Setting.Exact, MapsHelp.Exact);
    private readonly SettingOption<string> profile = Value(Setting.Profile, "cog|compatible", MapsHelp.Profile);
    private readonly SettingOption<bool> classified = Flag(Setting.Classified, MapsHelp.Classified);
    private readonly SettingOption<string> threads = Threads();
    private readonly SettingOption<bool> overwrite = Overwrite();
    private readonly SettingOption<bool> dryRun = Flag(Setting.DryRun, MapsHelp.DryRun);
    private readonly RainfallOptions inputs;
    private readonly GridOptions grid;
    private readonly BoundsOptions bounds;

    private MapsCommand(Verb command)
    {
        command.Add(folder);
        inputs = new RainfallOptions(command);
        grid = new GridOptions(command);
        bounds = new BoundsOptions(command, BoundsHelp.OfMaps);
        command.AddAll(quantities, exact, profile, classified, threads, overwrite, dryRun);
        command.ListFirst(Setting.Out, Setting.R, Setting.P24, Setting.Durations, Setting.ReturnPeriods, Setting.Where);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Verb("maps", MapsHelp.Summary, Example);
        var maps = new MapsCommand(command);
        command.SetAction(parsed => maps.Run(parsed, terminal));
        return command;
    }

    private static void PrintPreview(MapPreview plan, Terminal terminal)
    {
        var facts = SettingsOf(plan);
        var size = MapsSummary.ExpectedSize(NumberText.Bytes(plan.ExpectedBytes), NumberText.Bytes(plan.ScratchBytes));
        RainLayer[] rain = [.. plan.Layers, .. plan.Bounds];
        var layers = MapsSummary.LayerCount(rain.Length, Manifest.ConvectivityFile, Manifest.QualityFile);
        facts.Add((MapsSummary.Extent, Message.Verbatim(plan.Grid.Extent.ToString())));
        facts.Add((MapsSummary.Size, size));
        facts.Add((MapsSummary.Layers, layers));
        terminal.PrintFacts(facts);
        foreach (var layer in rain)
        {
            terminal.Out.WriteLine($"  {layer.FileName}");
        }
    }

    private static void PrintSummary(MapSetResult maps, TimeSpan time, Terminal terminal)
    {
        terminal.Print(MapsSummary.Wrote(maps.Plan.Layers.Count, maps.Folder, NumberText.Bytes(maps.Bytes), time.TotalSeconds));
        var facts = SettingsOf(maps.Plan);
        facts.Add((MapsSummary.Data, Message.Join(". ", [CommonMessages.Cells(maps.CellsWithData), maps.Manifest.Gaps])));
        foreach (var (quantity, unit, range) in maps.Ranges)
        {
            var label = quantity == Quantity.Depth ? MapsSummary.Depth : MapsSummary.Intensity;
            facts.Add((label, MapsSummary.Range(range.Least, range.Most, unit)));
        }

        if (maps.Manifest.Bounds is { } written)
        {
            facts.Add((MapsSummary.Bounds, MapsSummary.BoundLayers(maps.Plan.Bounds.Count, written.ConfidencePercent)));
        }

        int warnings = maps.Manifest.Warnings.Count;
        var kept = warnings == 0 ? MapsSummary.NoWarnings : MapsSummary.WarningsKept(warnings, Manifest.FileName);
        facts.Add((Message.Verbatim("QGIS"), Message.Verbatim(Path.Combine(maps.Folder, QgisProject.FileName))));
        facts.Add((MapsSummary.Warnings, kept));
        terminal.PrintFacts(facts);
    }

    private static List<(Message Label, Message Value)> SettingsOf(MapPreview plan) =>
    [
        (MapsSummary.Method, plan.Provenance.Method.Description),
        (MapsSummary.Sources, plan.Provenance.Sources),
        (MapsSummary.Grid, CellSize.Describe(plan.Grid, plan.Crs)),
    ];

    private MapRequest Request(ParseResult parsed)
    {
        var options = grid.Read(parsed) with
        {
            Quantities = parsed.GetList(quantities, name => Names.Choose<Quantity>(name, Setting.Quantities)),
            Exact = parsed.GetValue(exact),
            Profile = parsed.GetChoice<TiffProfile>(profile) ?? TiffProfile.Cog,
            Threads = parsed.GetThreads(threads),
            Overwrite = parsed.GetValue(overwrite),
        };
        return new MapRequest(bounds.AddTo(inputs.Read(parsed), parsed), options, parsed.GetValue(folder))
        {
            Bounds = bounds.AreWanted(parsed),
        };
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var clock = Stopwatch.StartNew();
        var request = Request(parsed);
        if (parsed.GetValue(dryRun))
        {
            PrintPreview(MapJob.Preview(request, terminal.Context()), terminal);
            return;
        }

        var language = terminal.Languages.OfPictures;
        bool addsCopies = parsed.GetValue(classified);
        request = request with { AddFiles = (staged, mask) => GisFiles.Add(staged, mask, language, addsCopies) };
        var maps = MapJob.Run(request, terminal.Context());
        terminal.PrintWarnings();
        PrintSummary(maps, clock.Elapsed, terminal);
    }
}
