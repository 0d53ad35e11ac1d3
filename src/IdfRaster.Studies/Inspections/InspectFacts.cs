using IdfRaster.Gis.Jobs.Inspecting;
using IdfRaster.Gis.Layers;
using IdfRaster.Text;

namespace IdfRaster.Studies.Inspections;

/// <summary>One line of a description. It is left out when it has no value.</summary>
internal sealed record Fact(Message Label, Message? Value);

/// <summary>Words each kind of content.</summary>
internal static class InspectFacts
{
    public static IEnumerable<Fact> Of(InspectedFile file) => [.. Of(file.Content), .. Of(file.Warnings)];

    private static IEnumerable<Fact> Of(Content content) => content switch
    {
        RasterContent raster => OfRaster(raster),
        FeatureContent features => OfFeatures(features),
        LayerSet set =>
        [
            new(InspectLabels.Kind, InspectMessages.LayerSet(set.Format, set.Choices.Count)),
            new(InspectLabels.Choices, List(set.Choices.Select(choice => $"\"{choice}\""))),
        ],
        TableContent table => TableFacts.Of(table),
        RegionContent region => OfRegion(region),
        MapsContent maps => OfMaps(maps),
        FolderContent folder =>
            [new(InspectLabels.Kind, InspectMessages.Folder(folder.Files.Count)), new(InspectLabels.Files, List(folder.Files))],
        FlowModelContent model => OfFlowModel(model),
        Unreadable unreadable => [new(InspectLabels.Problem, unreadable.Problem)],
        _ => throw new ArgumentOutOfRangeException(nameof(content)),
    };

    private static IEnumerable<Fact> Of(IEnumerable<Warning> warnings) =>
        warnings.Select(warning => new Fact(InspectLabels.Warning, warning.Text));

    private static IEnumerable<Fact> OfRaster(RasterContent raster) =>
    [
        new(InspectLabels.Kind, InspectMessages.Raster(raster.Format)),
        new(InspectLabels.Size, InspectMessages.Size(raster.Width, raster.Height)),
        new(InspectLabels.Cell, Describe(raster.Cell)),
        .. OfPlacement(raster.Placement),
        new(InspectLabels.NoData, Number(raster.Nodata) ?? InspectMessages.NotStated),
        new(InspectLabels.Unit, raster.Unit is null ? InspectMessages.NotStated : Message.Verbatim(raster.Unit)),
        new(InspectLabels.Values, Describe(raster.Values)),
        new(InspectLabels.LayerDuration, Number(raster.DurationMin)),
        new(InspectLabels.DailyFactor, Number(raster.DailyFactor)),
        new(InspectLabels.LooksLike, Describe(raster.LooksLike)),
        .. OfLayer(raster),
    ];

    private static IEnumerable<Fact> OfFeatures(FeatureContent features)
    {
        Message?[] shapes =
        [
            features.Polygons > 0 ? InspectMessages.Polygons(features.Polygons) : null,
            features.Lines > 0 ? InspectMessages.Lines(features.Lines) : null,
            features.Points > 0 ? InspectMessages.Points(features.Points) : null,
        ];
        return
        [
            new(InspectLabels.Kind, InspectMessages.Features(features.Format)),
            new(InspectLabels.Shapes, Message.Join(", ", shapes)),
            .. OfPlacement(features.Placement),
            .. OfLayer(features),
        ];
    }

    private static IEnumerable<Fact> OfLayer(LayerContent layer)
    {
        if (layer.ReturnPeriodYr is { } years)
        {
            yield return new(InspectLabels.LayerPeriod, InspectMessages.Period(ReturnPeriod.FromYears(years)));
        }

        yield return new(InspectLabels.Notice, layer.Notice);
        yield return new(InspectLabels.Source, layer.Source);
        var taken = layer.Placement.Crs is null ? InspectMessages.TakenOncePlaced : InspectMessages.Taken;
        foreach (var use in layer.Uses)
        {
            var verdict = use.Refusal is null ? taken : InspectMessages.Refused(use.Refusal);
            yield return new(use.Setting, Message.Join(". ", [verdict, Cautions(use.Warnings)]));
        }
    }

    private static Message? Cautions(IReadOnlyList<Warning> warnings) =>
        warnings.Count == 0 ? null : Message.Join(warnings.Select(warning => warning.Text));

    private static IEnumerable<Fact> OfPlacement(Placement placement) =>
    [
        new(InspectLabels.Crs, placement.Crs is null ? placement.Problem : Message.Verbatim(placement.Crs)),
        new(InspectLabels.Extent, placement.Degrees is { } degrees ? Longitudes.Describe(degrees) : null),
    ];

    private static IEnumerable<Fact> OfRegion(RegionContent region) =>
    [
        new(InspectLabels.Kind, region.IsGridFolder ? InspectMessages.Grids : InspectMessages.Region),
        new(InspectLabels.File, Message.Verbatim(region.File)),
        .. region.Settings.Select(setting => new Fact(Message.Verbatim(setting.Key), Message.Verbatim(setting.Value))),
        .. OfFiles(region.Files),
    ];

    private static IEnumerable<Fact> OfMaps(MapsContent maps) =>
    [
        new(InspectLabels.Kind, InspectMessages.Maps),
        new(InspectLabels.Method, Message.Verbatim(maps.Method)),
        new(InspectLabels.Size, InspectMessages.Size(maps.Width, maps.Height)),
        new(InspectLabels.Cell, Describe(maps.Cell)),
        .. OfPlacement(maps.Placement),
        new(InspectLabels.Durations, List(maps.DurationsMin.Select(minutes => NumberText.Format(minutes)))),
        new(InspectLabels.ReturnPeriods, List(maps.ReturnPeriodsYr.Select(years => NumberText.Format(years)))),
        new(InspectLabels.Notice, maps.Notice),
        .. OfFiles(maps.Files),
    ];

    private static IEnumerable<Fact> OfFlowModel(FlowModelContent model) =>
    [
        new(InspectLabels.Kind, InspectMessages.FlowModel),
        new(InspectLabels.Trait, Message.Verbatim(model.Trait)),
        new(InspectLabels.Traits, List(model.Traits)),
        new(InspectLabels.Gauges, Number(model.Gauges)),
        new(InspectLabels.LongestDays, Number(model.LongestDays)),
    ];

    private static IEnumerable<Fact> OfFiles(IReadOnlyList<ListedFile> files) =>
    [
        new(InspectLabels.Files, List(files.Where(file => file.Exists).Select(file => file.Path))),
        new(InspectLabels.Missing, List(files.Where(file => !file.Exists).Select(file => file.Path))),
    ];

    private static Message Describe(CellSides cell) => InspectMessages.Cell(cell.Width, cell.Height, cell.Unit switch
    {
        "degree" => InspectMessages.Degrees,
        "metre" => Message.Verbatim("m"),
        _ => null,
    });

    private static Message Describe(ValueRange? values) => values switch
    {
        null => InspectMessages.NoValues,
        { IsOfSample: true } => InspectMessages.InSample(InspectMessages.Range(values.Least, values.Most)),
        _ => InspectMessages.Range(values.Least, values.Most),
    };

    private static Message Describe(RasterLook look) => look switch
    {
        RasterLook.Depths => InspectMessages.Depths,
        RasterLook.R => Message.Verbatim("R"),
        RasterLook.Elevation => InspectLabels.Elevation,
        RasterLook.DepthsOrElevation => InspectMessages.DepthsOrElevation,
        _ => InspectMessages.NothingKnown,
    };

    private static Message? Number(double? value) => value is null ? null : new Message($"{value:G7}", $"{value:G7}");

    private static Message? List(IEnumerable<string> items) => items.ToList() is [_, ..] all ? InspectMessages.List(all) : null;
}
