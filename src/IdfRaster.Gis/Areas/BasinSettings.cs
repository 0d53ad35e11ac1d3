using IdfRaster.Grids;
using IdfRaster.Storms;

namespace IdfRaster.Gis.Areas;

/// <summary>The settings that make a basin the place of an answer.</summary>
internal static class BasinSettings
{
    public static Setting[] All => field ??= Setting.ListOf(typeof(BasinSettings), Setting.ArealReduction);

    extension(Setting)
    {
        public static Setting<string?> Basin => new("basin", Values.Text("FILE", Takes.Layer))
        {
            Lapses = (given, _) => given.Has(Setting.At),
            Help = () => new(
                $"A basin's polygons, in place of {Setting.At}. Its depths are their mean, with areal reduction.",
                $"Los polígonos de una cuenca, en lugar de {Setting.At}. Sus láminas son el promedio, con reducción por área."),
        };
    }

    public static Setting Where => Setting.Where with
    {
        Group = HelpGroup.Own,
        Help = () => new($"Chooses among the polygons of {Setting.Basin}.", $"Elige entre los polígonos de {Setting.Basin}."),
    };
}
