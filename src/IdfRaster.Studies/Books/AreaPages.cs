using IdfRaster.Gis.MapSets;
using IdfRaster.Places;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Sheets;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;
using SkiaSharp;

namespace IdfRaster.Studies.Books;

/// <summary>A table of areas: a row each, with the mean of some of the main layers and the range of the last.</summary>
internal sealed class AreaPages
{
    private const float RowHeight = 13.5f;
    private const float HeadingsHeight = 40;

    /// <summary>The columns of the key and the name.</summary>
    private const int Worded = 2;

    /// <summary>More layers or durations than these go into further tables.</summary>
    private const int MostLayers = 12;
    private const int MostDurations = 4;

    /// <summary>An area with less of it mapped than this says so beside its name.</summary>
    private const double UsualShare = 0.9;

    private const string Blank = "—";

    private static readonly Lettering Small = new(7.2f, Inks.Muted);

    private readonly AreaTable table;
    private readonly IReadOnlyList<ManifestLayer> layers;
    private readonly AtlasPlan plan;
    private readonly SKRect room;
    private readonly Language language;
    private readonly TableColumns columns;
    private readonly bool hasKeys;
    private readonly bool hasFarGround;
    private readonly int decimals;

    private AreaPages(AreaTable table, IReadOnlyList<ManifestLayer> layers, SKRect room, AtlasPlan plan)
    {
        this.table = table;
        this.layers = layers;
        this.room = room;
        this.plan = plan;
        language = plan.Language;
        hasKeys = table.Rows.Any(row => row.Key.Length > 0);
        hasFarGround = table.Rows.Any(row => row.FarShare > 0);
        decimals = layers.Min(layer => layer.Mean) < 10 ? 1 : 0;
        float valueWidth = Math.Max(26, 200f / layers.Count);
        columns = new TableColumns(
            room, [hasKeys ? 34 : 0, 145, .. layers.Select(_ => valueWidth), 62, hasFarGround ? 48 : 0], Worded);
    }

    private Message Title => table.AreMunicipalities ? BookMessages.MunicipalitiesTitle : BookMessages.AreasTitle;

    public static Chapter ChapterOf(AreaTable table, SKRect room, AtlasPlan plan)
    {
        Page[] pages = [.. Parts(table.Layers).SelectMany(layers => new AreaPages(table, layers, room, plan).Pages())];
        return new Chapter(pages[0].Title, pages);
    }

    /// <summary>The layers of each table. A duration is split only if it does not fit in one.</summary>
    public static List<List<ManifestLayer>> Parts(IEnumerable<ManifestLayer> layers)
    {
        List<List<ManifestLayer>> parts = [[]];
        foreach (var group in layers.GroupBy(layer => layer.DurationMin).SelectMany(duration => duration.Chunk(MostLayers)))
        {
            int durations = parts[^1].DistinctBy(layer => layer.DurationMin).Count();
            if (parts[^1].Count + group.Length > MostLayers || durations == MostDurations)
            {
                parts.Add([]);
            }

            parts[^1].AddRange(group);
        }

        return parts;
    }

    private IEnumerable<Page> Pages()
    {
        var subtitle = layers[0].Quantity == Theme.Depth ? BookMessages.MeanDepth : BookMessages.MeanIntensity;
        var words = Message.Join(
            BookMessages.AreasNote,
            hasFarGround ? BookMessages.FarNote : null,
            table.NamesAreLocalities ? Message.Join(BookMessages.KeysNote, Gazetteer.Credit) : null);
        var note = Small.Wrap(words.In(language), room.Width);
        int rowsEach = (int)((room.Height - HeadingsHeight - 8 - (note.Count * Small.Leading)) / RowHeight);
        int pages = (table.Rows.Count + rowsEach - 1) / rowsEach;
        return table.Rows.Chunk((table.Rows.Count + pages - 1) / pages).Select(
            rows => new Page(Title.In(language), subtitle.In(language), canvas => Draw(canvas, rows, note)) { Shows = layers });
    }

    private void Draw(SKCanvas canvas, AreaRow[] rows, List<string> note)
    {
        string[] headings =
        [
            hasKeys ? BookMessages.KeyHeading.In(language) : "",
            (table.NamesAreLocalities ? BookMessages.ReferenceHeading : BookMessages.NameHeading).In(language),
            .. layers.Select(layer => NumberText.Format(layer.ReturnPeriodYr!.Value)),
            BookMessages.RangeHeading.In(language),
            hasFarGround ? BookMessages.ShareHeading.In(language) : "",
        ];
        columns.DrawHeadings(canvas, room.Top + HeadingsHeight - 15, 15, headings);
        float bottom = columns.DrawRows(canvas, room.Top + HeadingsHeight, RowHeight, rows.Select(Cells));
        foreach (var duration in layers.Index().GroupBy(entry => entry.Item.DurationMin!.Value, entry => entry.Index))
        {
            var name = Figures.Duration(duration.Key);
            DrawGroup(canvas, duration.First(), duration.Count(), name, BookMessages.PeriodsHeading, bottom);
        }

        var last = layers[^1];
        var period = CommonMessages.Years(last.ReturnPeriodYr!.Value);
        DrawGroup(canvas, layers.Count, 1, Figures.Duration(last.DurationMin!.Value), period, bottom);
        if (hasFarGround)
        {
            DrawFarHeading(canvas, bottom);
        }

        canvas.DrawRule(room.Left, room.Right, bottom, Inks.Rule);
        Small.DrawLines(canvas, note, room.Left, bottom + 7);
    }

    /// <summary>Heads some columns of values with their duration.</summary>
    private void DrawGroup(SKCanvas canvas, int first, int count, Message duration, Message under, float bottom)
    {
        var (middle, width) = RuleOff(canvas, first, count, bottom);
        (TableColumns.Heading with { Size = 9 })
            .DrawWithin(canvas, duration.In(language), middle, room.Top + 11, width, SKTextAlign.Center);
        Small.DrawWithin(canvas, under.In(language), middle, room.Top + 22, width, SKTextAlign.Center);
    }

    private void DrawFarHeading(SKCanvas canvas, float bottom)
    {
        var (middle, width) = RuleOff(canvas, layers.Count + 1, 1, bottom);
        var (lettering, lines) = Small.Fit(plan.FarGround.In(language), width, 2);
        foreach (var (index, line) in lines.Index())
        {
            lettering.Draw(canvas, line, middle, room.Top + 11 + (11 * index), SKTextAlign.Center);
        }
    }

    /// <summary>Rules some columns of values off from those before, and returns the room for their heading.</summary>
    private (float Middle, float Width) RuleOff(SKCanvas canvas, int first, int count, float bottom)
    {
        float left = columns.Edge(Worded + first);
        float width = columns.Edge(Worded + first + count) - left;
        canvas.FillBox(new SKRect(left + 1.5f, room.Top + 2, left + 2, bottom), Inks.Rule);
        return (left + 1 + (width / 2), width - 6);
    }

    private IEnumerable<string> Cells(AreaRow row)
    {
        var given = (table.NamesAreLocalities, row.Town) switch
        {
            (false, _) => row.Name,
            (true, null) => Message.Verbatim(Blank),
            (true, { } town) => AtlasWords.Includes(town),
        };
        var name = row.DataShare is > 0 and < UsualShare
            ? ChangeMessages.PartOfArea(given, Math.Max(1, Math.Floor(100 * row.DataShare)))
            : given;
        var last = row.ByLayer[layers[^1]];
        string range = double.IsNaN(last.Mean) ? Blank : $"{Text(last.Min)} – {Text(last.Max)}";
        string far = row.FarShare > 0 ? $"{NumberText.Format(row.FarPercent)} %" : "";
        return [row.Key, name.In(language), .. layers.Select(layer => Text(row.ByLayer[layer].Mean)), range, far];
    }

    private string Text(double value) => double.IsNaN(value) ? Blank : NumberText.Fixed(value, decimals);
}
