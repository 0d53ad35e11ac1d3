using IdfRaster.Places;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Sheets;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;
using SkiaSharp;

namespace IdfRaster.Studies.Books;

/// <summary>The table of areas: a row each, with the mean of each main layer and the range of the last.</summary>
internal sealed class AreaPages
{
    private const float RowHeight = 13.5f;
    private const float HeadingsHeight = 40;

    /// <summary>The columns of the key and the name.</summary>
    private const int Worded = 2;

    /// <summary>An area with less of it mapped than this says so beside its name.</summary>
    private const double UsualShare = 0.9;

    private const string Blank = "—";

    private static readonly Lettering Small = new(7.2f, Inks.Muted);

    private readonly AreaTable table;
    private readonly SKRect room;
    private readonly Language language;
    private readonly TableColumns columns;
    private readonly bool hasKeys;
    private readonly int decimals;

    public AreaPages(AreaTable table, SKRect room, Language language)
    {
        this.table = table;
        this.room = room;
        this.language = language;
        hasKeys = table.Rows.Any(row => row.Key.Length > 0);
        decimals = table.Layers.Min(layer => layer.Mean) < 10 ? 1 : 0;
        float valueWidth = Math.Max(28, 200f / table.Layers.Count);
        columns = new TableColumns(room, [hasKeys ? 34 : 0, 130, .. table.Layers.Select(_ => valueWidth), 68], Worded);
    }

    public Chapter ToChapter()
    {
        var first = table.Layers[0];
        string title = (table.AreMunicipalities ? BookMessages.MunicipalitiesTitle : BookMessages.AreasTitle).In(language);
        var subtitle = first.Quantity == Theme.Depth ? BookMessages.MeanDepth : BookMessages.MeanIntensity;
        var credit = table.NamesAreLocalities ? Gazetteer.Credit : null;
        var note = Small.Wrap(Message.Join(BookMessages.AreasNote, credit).In(language), room.Width);
        int rowsEach = (int)((room.Height - HeadingsHeight - 8 - (note.Count * Small.Leading)) / RowHeight);
        int pages = (table.Rows.Count + rowsEach - 1) / rowsEach;
        var parts = table.Rows.Chunk((table.Rows.Count + pages - 1) / pages);
        return new Chapter(
            title, [.. parts.Select(rows => new Page(title, subtitle.In(language), canvas => Draw(canvas, rows, note)))]);
    }

    private void Draw(SKCanvas canvas, AreaRow[] rows, List<string> note)
    {
        string[] headings =
        [
            hasKeys ? BookMessages.KeyHeading.In(language) : "",
            (table.NamesAreLocalities ? BookMessages.LocalityHeading : BookMessages.NameHeading).In(language),
            .. table.Layers.Select(layer => NumberText.Format(layer.ReturnPeriodYr!.Value)),
            BookMessages.RangeHeading.In(language),
        ];
        columns.DrawHeadings(canvas, room.Top + HeadingsHeight - 15, 15, headings);
        float bottom = columns.DrawRows(canvas, room.Top + HeadingsHeight, RowHeight, rows.Select(Cells));
        foreach (var duration in table.Layers.Index().GroupBy(entry => entry.Item.DurationMin!.Value, entry => entry.Index))
        {
            DrawGroup(canvas, duration.First(), duration.Count(), duration.Key, BookMessages.PeriodsHeading, bottom);
        }

        var last = table.Layers[^1];
        var period = CommonMessages.Years(last.ReturnPeriodYr!.Value);
        DrawGroup(canvas, table.Layers.Count, 1, last.DurationMin!.Value, period, bottom);
        canvas.DrawRule(room.Left, room.Right, bottom, Inks.Rule);
        Small.DrawLines(canvas, note, room.Left, bottom + 7);
    }

    /// <summary>Heads some columns of values with their duration, and rules them off from those before.</summary>
    private void DrawGroup(SKCanvas canvas, int first, int count, double minutes, Message under, float bottom)
    {
        float left = columns.Edge(Worded + first);
        float width = columns.Edge(Worded + first + count) - left;
        float middle = left + (width / 2);
        canvas.FillBox(new SKRect(left + 1.5f, room.Top + 2, left + 2, bottom), Inks.Rule);
        (TableColumns.Heading with { Size = 9 })
            .DrawWithin(canvas, Figures.Duration(minutes).In(language), middle, room.Top + 11, width - 6, SKTextAlign.Center);
        Small.DrawWithin(canvas, under.In(language), middle, room.Top + 22, width - 6, SKTextAlign.Center);
    }

    private IEnumerable<string> Cells(AreaRow row)
    {
        var given = row.Name.English.Length > 0 ? row.Name : Message.Verbatim(Blank);
        var name = row.DataShare is > 0 and < UsualShare
            ? ChangeMessages.PartOfArea(given, Math.Max(1, Math.Floor(100 * row.DataShare)))
            : given;
        var last = row.Values[^1];
        string range = double.IsNaN(last.Mean) ? Blank : $"{Text(last.Min)} – {Text(last.Max)}";
        return [row.Key, name.In(language), .. row.Values.Select(value => Text(value.Mean)), range];
    }

    private string Text(double value) => double.IsNaN(value) ? Blank : NumberText.Fixed(value, decimals);
}
