using IdfRaster.Grids;

namespace IdfRaster.Gis.Areas;

/// <summary>Areas that are chosen by state.</summary>
internal static class AreaChoiceMessages
{
    public static Message AmongThoseChosen => new($"that {Setting.Where} chose", $"de los que eligió {Setting.Where}");

    public static Message NoneInState(string file, Message? among, string state) => new(
        $"{Setting.State}: no polygon of {file}{among:+} lies mostly in {state}.",
        $"{Setting.State}: ningún polígono de {file}{among:+} queda en su mayor parte en {state}.");

    public static Message ByPosition(string file, int count, IEnumerable<Message> polygons) => new(
        $"No field of {file} gives the state of {count:# polygon, which was|# polygons, which were} chosen for lying mostly "
        + $"in it: {polygons:5}. The outlines used are coarse, so check small polygons on the state's border.",
        $"Ningún campo de {file} indica el estado de {count:# polígono, que se eligió|# polígonos, que se eligieron} por "
        + $"quedar en él en su mayor parte: {polygons:5}. Los límites usados son aproximados; revise los polígonos pequeños "
        + $"junto al límite estatal.");
}
