using IdfRaster.Gis;
using IdfRaster.Gis.Jobs.Summaries;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;
using IdfRaster.Places;
using IdfRaster.Studies.Charts;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;

namespace IdfRaster.Studies.Summaries;

/// <summary>The sheets of a workbook that people read: a summary one page wide, then every mean depth and intensity.</summary>
/// <param name="result">With the areas' labels.</param>
/// <param name="cautions">Where the maps came from, and their warnings.</param>
internal sealed class AreaSheets(AreaSummaryResult result, IReadOnlyList<Message> cautions)
{
    private const int MostKeys = 2;

    /// <summary>The summary shows these where the maps have them, and others in the place of those that they lack.</summary>
    private static readonly double?[] UsualMinutes = [60, 1440];

    private static readonly double?[] UsualYears = [10, 100];

    private readonly AreaSummary[] areas =
    [
        .. result.Areas.OrderBy(area => area.Label?.State?.Number)
            .ThenBy(area => Names.Fold(area.Label?.Name ?? ""), StringComparer.Ordinal)
            .ThenBy(area => area.Feature[result.IdFields is [var key, ..] ? key : null]?.PadLeft(20), StringComparer.Ordinal),
    ];

    /// <summary>If all the areas share a state, it is in the titles and needs no column.</summary>
    private State? OnlyState { get; } =
        result.Areas.Select(area => area.Label?.State).Distinct().ToList() is [var only] ? only : null;

    public IEnumerable<ReadableSheet> All()
    {
        var quantities = Enum.GetValues<Quantity>().Where(quantity => LayersOf(quantity).Count > 0).ToList();
        return quantities.Select(Means).Prepend(Summary(quantities[0]));
    }

    private static double?[] Usual(double?[] usual, IEnumerable<double?> present) =>
        [.. present.Distinct().OrderByDescending(usual.Contains).ThenByDescending(value => value).Take(usual.Length)];

    private static Message TitleOf(ManifestLayer layer)
    {
        var duration = Figures.Duration(layer.DurationMin!.Value);
        return layer.Quantity == Names.Of(Quantity.Depth)
            ? AreaSheetMessages.DepthIn(duration)
            : AreaSheetMessages.IntensityOver(duration);
    }

    private List<(int Index, ManifestLayer Layer)> LayersOf(Quantity quantity) =>
    [
        .. result.Layers.Index()
            .Where(layer => layer.Item.Quantity == Names.Of(quantity))
            .OrderBy(layer => layer.Item.DurationMin)
            .ThenBy(layer => layer.Item.ReturnPeriodYr),
    ];

    private ReadableSheet Summary(Quantity quantity)
    {
        List<Column> columns = [.. Labels(), new(new(AreaSheetMessages.Area, 1), area => area.Area), Coverage()];
        if (result.Layers[0].File == Manifest.ConvectivityFile)
        {
            columns.Add(new(new(AreaSheetMessages.MeanR, 2), area => area.Layers[0].Mean));
        }

        var layers = LayersOf(quantity);
        double?[] minutes = Usual(UsualMinutes, layers.Select(each => each.Layer.DurationMin));
        double?[] years = Usual(UsualYears, layers.Select(each => each.Layer.ReturnPeriodYr));
        foreach (var (index, layer) in layers)
        {
            if (minutes.Contains(layer.DurationMin) && years.Contains(layer.ReturnPeriodYr))
            {
                var group = AreaSheetMessages.WithPeriod(TitleOf(layer), ReturnPeriod.FromYears(layer.ReturnPeriodYr!.Value));
                columns.Add(new(new(AreaSheetMessages.Least, 1, group), area => area.Layers[index].Min));
                columns.Add(new(new(AreaSheetMessages.Mean, 1, group), area => area.Layers[index].Mean));
                columns.Add(new(new(AreaSheetMessages.Most, 1, group), area => area.Layers[index].Max));
            }
        }

        return Sheet(AreaSheetMessages.Summary, AreaSheetMessages.SummaryTitle, columns);
    }

    private ReadableSheet Means(Quantity quantity)
    {
        List<Column> columns = [.. Labels(), Coverage()];
        foreach (var (index, layer) in LayersOf(quantity))
        {
            var period = ChartMessages.CurveOf(ReturnPeriod.FromYears(layer.ReturnPeriodYr!.Value));
            columns.Add(new(new(period, 1, TitleOf(layer)), area => area.Layers[index].Mean));
        }

        return quantity == Quantity.Depth
            ? Sheet(StyleMessages.Depth, AreaSheetMessages.MeanDepths, columns)
            : Sheet(StyleMessages.Intensity, AreaSheetMessages.MeanIntensities, columns);
    }

    /// <summary>Rounded down, so that 100 means all of it.</summary>
    private static Column Coverage() =>
        new(new(AreaSheetMessages.Coverage, 0), area => Math.Floor(Math.Round(100 * area.DataShare, 2)));

    private ReadableSheet Sheet(Message name, Message title, List<Column> columns)
    {
        object?[][] rows = [.. areas.Select(area => columns.Select(column => column.Cell(area)).ToArray())];
        bool hasLocalities = areas.Any(area => area.Label?.LargestLocality is not null);
        Message[] credit = hasLocalities ? [Message.Join(AreaSheetMessages.LocalityNote, Gazetteer.Credit)] : [];
        var placed = OnlyState is { } state ? Message.Join(" · ", [title, Message.Verbatim(state.Name)]) : title;
        return new ReadableSheet(name, placed, columns.ConvertAll(column => column.Heading), rows)
        {
            Notice = result.Provenance.Notice,
            Notes = [AreaSheetMessages.HowToRead, .. credit, .. cautions],
        };
    }

    /// <summary>Names first, then the keys. A column that would be empty, or repeat an earlier one, is left out.</summary>
    private List<Column> Labels()
    {
        Column[] names =
        [
            new(new(AreaSheetMessages.Name), area => area.Label?.Name),
            new(new(AreaSheetMessages.LargestLocality), area => area.Label?.LargestLocality?.Name),
            new(new(AreaSheetMessages.State), area => OnlyState is null ? area.Label?.State?.Name : null),
        ];
        var fields = result.IdFields.Select(field => new Column(new(Message.Verbatim(field)), area => area.Feature[field]));
        var number = new Column(new(AreaSheetMessages.Number), area => NumberText.Format(area.Feature.Number));

        bool IsFilled(Column column) => areas.Any(area => column.Cell(area) is not null);
        bool Repeats(Column column, Column earlier) => areas.All(area => Equals(column.Cell(area), earlier.Cell(area)));
        bool IsDistinct(Column column) => areas.DistinctBy(column.Cell).Count() == areas.Length;

        var keys = fields.Where(field => IsFilled(field) && !names.Any(name => Repeats(field, name))).ToList();
        if (keys.Count > MostKeys)
        {
            keys = [keys.Find(IsDistinct) ?? keys[0]];
        }

        var filled = names.Where(IsFilled).Where(name => name == names[0] || !Repeats(name, names[0]));
        return [.. filled, .. result.IdFields.Count == 0 ? [number] : keys];
    }

    private sealed record Column(ReadableColumn Heading, Func<AreaSummary, object?> Cell);
}
