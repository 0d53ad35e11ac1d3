using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Sheets;
using SkiaSharp;

namespace IdfRaster.Studies.Books;

/// <summary>The table of the largest changes, on a sheet.</summary>
internal static class ChangePage
{
    private static readonly float[] Shares = [27, 18, 21, 11, 11, 10, 23];

    public static void Draw(SKCanvas canvas, SKRect room, IReadOnlyList<AreaChange> changes, AreaTable? areas, AtlasPlan plan)
    {
        var small = new Lettering(7.2f, Inks.Muted);
        AreaChange[] shown = [.. changes.Take(ChangeTables.MostShown).Select(change => areas?.Labelled(change) ?? change)];
        var alike = shown.Any(change => change.Durations.IsSeveral || change.Periods.IsSeveral) ? SheetMessages.Alike : null;
        string whole = Message.Join(alike, SheetMessages.AllChangesAreIn(AtlasFiles.Changes)).In(plan.Language);
        var note = small.Wrap($"{plan.Comparison} {whole}", room.Width);
        float height = Math.Min(20, (room.Height - 16 - (note.Count * small.Leading)) / (ChangeTables.MostShown + 1));
        var columns = new TableColumns(room, Shares, worded: 3);
        columns.DrawHeadings(canvas, room.Top + 6, height, ChangeTables.Headings(plan.Language));
        float bottom = columns.DrawRows(
            canvas, room.Top + 6 + height, height, shown.Select(change => ChangeTables.Cells(change, plan.Language)));
        small.DrawLines(canvas, note, room.Left, bottom + 8);
    }
}
