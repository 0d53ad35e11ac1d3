using IdfRaster.Studies.Atlas;
using IdfRaster.Studies.Styles;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

/// <summary>Draws what a layer's sheet does not share with the rest: its colours, isohyets and legend.</summary>
internal sealed class LayerSheet(AtlasPlan plan, MapBase map, MapOverlay overlay)
{
    /// <summary>Returns the colours undrawn. They go beneath all else, in one way in a PNG and in another in a PDF.</summary>
    public ClassImage Draw(SKCanvas canvas, AtlasLayer layer, CancellationToken cancellation)
    {
        var theme = layer.Theme;
        using var raster = layer.Open();
        var colours = map.Image.Of(raster, theme.Legend);
        List<KeyEntry> key = [.. overlay.Key];
        if (plan.ShowsIsohyets && theme.IsRain)
        {
            var isohyets = new Isohyets(map.View, theme, map.Cells);
            isohyets.Draw(canvas, raster, map.Image, overlay.Space.Copy(), cancellation);
            key.Insert(0, isohyets.Key(plan.Language));
        }

        float y = map.Panel.DrawLegend(canvas, theme, colours.HasGaps);
        y = map.Panel.DrawKey(canvas, key.Count > 0 ? y + 5 : y, null, key);
        map.Panel.DrawNote(canvas, y, $"{plan.Maps.Manifest.Gaps?.In(plan.Language)} {NoteOn(theme)}");
        return colours;
    }

    private string? NoteOn(Theme theme)
    {
        if (theme.Layer.Quantity == Theme.Change)
        {
            return plan.Comparison;
        }

        if (theme.Legend.IsGiven)
        {
            return ClassMessages.SetByAuthor.In(plan.Language);
        }

        if (!theme.IsRain || plan.Maps.Manifest.Settings.ReturnPeriodsYr.Count == 1)
        {
            return null;
        }

        return (plan.Classes == SheetClasses.Shared ? SheetMessages.SameClasses : SheetMessages.OwnClasses).In(plan.Language);
    }
}
