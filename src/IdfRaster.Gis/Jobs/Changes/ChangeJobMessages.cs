using IdfRaster.Grids;

namespace IdfRaster.Gis.Jobs.Changes;

/// <summary>What stands in the way of comparing two sets of maps.</summary>
internal static class ChangeJobMessages
{
    public static Message Comparing => new($"Comparing layers", $"Comparando capas");

    public static Message ProfileIn(string file) => new($"The profile in {file}", $"El perfil de {file}");

    public static Message NoRainInCommon(
        string earlier, string maps, IEnumerable<double> minutes, IEnumerable<double> years) => new(
        $"{earlier} shares no duration and return period with {maps}. It has {minutes} min and {years} years. Make both sets "
        + $"with the same ones.",
        $"Los mapas de {earlier} no comparten ninguna combinación de duración y periodo de retorno con los de {maps}: son de "
        + $"{minutes} min y de {years} años. Genere ambos juegos con las mismas duraciones y periodos.");

    public static Message NoCellInCommon(string earlier, string maps) => new(
        $"The maps in {earlier} and {maps} have no cell with data in common. Compare maps of one area.",
        $"Los mapas de {earlier} y los de {maps} no tienen en común ninguna celda con datos. Compare mapas de una misma "
        + $"región.");

    public static Message LayersNotCompared(IEnumerable<string> files) => new(
        $"The earlier maps have nothing to compare with {files:6}.",
        $"Los mapas anteriores no tienen con qué comparar {files:6}.");

    public static Message CellsNotCompared(long count) => new(
        $"The earlier maps have no value at {count:# cell|# cells}, so no change is shown there.",
        $"Los mapas anteriores no tienen datos en {count:# celda|# celdas}, así que ahí no se muestra el cambio.");

    public static Message GridsDiffer => new(
        $"The earlier maps are on another grid. Along the edges of R zones, single cells show changes that come from the "
        + $"grids alone. To avoid them, make both sets with the same {Setting.Crs} and {Setting.CellSize}.",
        $"Los mapas anteriores tienen otra malla. En los bordes de las zonas de R, algunas celdas sueltas muestran cambios "
        + $"que se deben solo a las mallas. Para evitarlos, genere ambos juegos con los mismos {Setting.Crs} y "
        + $"{Setting.CellSize}.");

    public static Message WholeMap => new($"Whole map", $"Todo el mapa");

    public static Message NumberedArea(int number) => new($"Area {number}", $"Área {number}");
}
