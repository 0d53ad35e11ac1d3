using IdfRaster.Grids;
using IdfRaster.Places;

namespace IdfRaster.Gis.Areas;

/// <summary>The settings that choose among a file's municipalities or basins.</summary>
internal static class AreaSettings
{
    public static Setting[] All => field ??= Setting.ListOf(typeof(AreaSettings));

    public static Setting Where => Setting.Where with
    {
        Group = HelpGroup.Own,
        Help = () => new(
            $"Keep the polygons with this value, or this start: \"CVEGEO=26*\". It can be repeated.",
            $"Conserva los polígonos con este valor, o con este inicio: \"CVEGEO=26*\". Se puede repetir."),
    };

    extension(Setting)
    {
        public static Setting<IReadOnlyList<State>> State => new("state", Values.Many("NAME", ReadStates))
        {
            Help = () => new(
                $"Keep the polygons in this Mexican state: Sonora, Son or 26. It can be repeated.",
                $"Conserva los polígonos de este estado: Sonora, Son o 26. Se puede repetir."),
        };
    }

    private static IEnumerable<State> ReadStates(string list, Message subject) =>
        list.Split(',', StringSplitOptions.TrimEntries).Select(name => State.Require(name, subject));
}
