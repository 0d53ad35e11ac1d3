using IdfRaster.App.Messages;
using IdfRaster.Gis;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Rain;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;

namespace IdfRaster.App.Maps;

/// <summary>Shows zones with the R that the maps take from each, which need not be what any field of theirs reads.</summary>
internal static class ZoneScene
{
    /// <param name="zones">The polygons.</param>
    /// <param name="choices">Their CRS and field, and what to take from a range.</param>
    /// <param name="voice">That of the note.</param>
    public static Scene Of(FeatureLayer zones, Choices choices, Voice voice)
    {
        var warnings = new WarningLog();
        using var opener = new FieldOpener(RainfallInputs.Of(choices), LayerOpener.Of(choices, warnings));
        var bound = opener.OpenR(zones.Name, () => null).ChooseBound();
        var ranges = ConvectivityZones.Read(zones, choices.Get(Setting.RField), warnings);
        string Label(Feature zone) => ranges.TryGetValue(zone.Number, out var range) ? TextOf(range, bound) : "—";
        var note = Message.Join(
            bound == ZoneBound.Rain ? StudioMessages.RangesOfZones : StudioMessages.ValuesOfZones,
            opener.BlendKilometres > 0 ? StudioMessages.ZonesBlend(opener.BlendKilometres) : null);
        return FileScenes.Of(zones, zones.Features.Select(zone => new Area(Label(zone), zone))) with { Note = note.In(voice) };
    }

    private static string TextOf(ConvectivityRange range, ZoneBound bound) => bound switch
    {
        ZoneBound.Rain when range.IsRange => $"{NumberText.Format(range.Lower, 3)}–{NumberText.Format(range.Upper, 3)}",
        ZoneBound.Lower => NumberText.Format(range.Lower, 3),
        ZoneBound.Upper => NumberText.Format(range.Upper, 3),
        _ => NumberText.Format(range.Mid, 3),
    };
}
