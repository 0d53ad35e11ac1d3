using System.CommandLine;
using System.Diagnostics;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using IdfRaster.Gis;
using IdfRaster.Gis.Jobs.Maps;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;
using IdfRaster.Studies.Jobs.Files;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;

namespace IdfRaster.Cli.Commands;

internal static class MapsCommand
{
    private const string Example =
        "idfraster maps mexico --where name=Jalisco --out jalisco\n"
        + "  idfraster maps --r zonas.shp --p24 10=lluvia_T10.tif --p24 100=lluvia_T100.tif --durations 10,30,60 --out mapas";

    private static Message Summary => new(
        $"Write GeoTIFF maps of rainfall depth and intensity.", $"Genera mapas GeoTIFF de lámina e intensidad de lluvia.");

    public static Command Create(Terminal terminal) => new Verb("maps", Summary, Example)
    {
        Essentials = [Setting.Out, Setting.Mask, Setting.Where, Setting.R, Setting.P24, Setting.Durations, Setting.ReturnPeriods],
    }.Running(MapJobSettings.All, Run, terminal);

    private static void Run(Choices choices, Terminal terminal)
    {
        var clock = Stopwatch.StartNew();
        var request = new MapRequest(choices);
        if (choices.Get(Setting.DryRun))
        {
            PrintPreview(MapJob.Preview(request, terminal.Context()), terminal);
            return;
        }

        var maps = MapFilesJob.Run(request, terminal.Context());
        terminal.PrintWarnings();
        PrintSummary(maps, clock.Elapsed, terminal);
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
}
