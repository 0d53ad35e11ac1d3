using IdfRaster.Grids;

namespace IdfRaster.Gis.Jobs.Maps;

/// <summary>The stages of a run of maps, and why it gives none.</summary>
internal static class MapMessages
{
    public static Message GridMissesInputs(string grid, string crs, string inputs) => new(
        $"The grid does not overlap the inputs. It spans {grid} in {crs}, but the inputs span {inputs} there. {Setting.Bbox} is "
        + $"W,S,E,N in the maps' CRS.",
        $"La malla no se traslapa con los datos. Abarca {grid} en {crs}, pero ahí los datos abarcan {inputs}. {Setting.Bbox} es "
        + $"O,S,E,N en el sistema de coordenadas de los mapas.");

    public static Message GridOffTheEarth(string grid, string crs) => new(
        $"The grid does not overlap the inputs. It spans {grid} in {crs}. {Setting.Bbox} is W,S,E,N in the maps' CRS.",
        $"La malla no se traslapa con los datos. Abarca {grid} en {crs}. {Setting.Bbox} es O,S,E,N en el sistema de coordenadas "
        + $"de los mapas.");

    public static Message ReadingInputs => new($"Reading inputs", $"Leyendo los datos");

    public static Message WritingLayers => new($"Writing layers", $"Escribiendo las capas");

    public static Message NoFolder => new(
        $"Say where the maps go, with {Setting.Out} DIR.", $"Indique dónde guardar los mapas, con {Setting.Out} CARPETA.");

    public static Message NoQuantities => new(
        $"A map run needs at least one quantity in {Setting.Quantities}.",
        $"Para hacer mapas se necesita al menos una variable en {Setting.Quantities}.");

    public static Message NoCellHasAResult => new(
        $"No cell has a result. Check the inputs, and that the durations and return periods suit the method.",
        $"Ninguna celda tiene resultado. Revise los datos, y que el método admita esas duraciones y periodos de retorno.");

    public static Message NoCellHasData => new(
        $"No cell centre of the grid has data in every input, so they do not overlap there. Check the inputs' areas and CRSs, "
        + $"and {Setting.Bbox} or {Setting.Mask}; for a very small area, choose a smaller {Setting.CellSize}.",
        $"Ningún centro de celda de la malla tiene datos en todas las entradas, así que ahí no se traslapan. Revise sus áreas y "
        + $"sistemas de coordenadas, y {Setting.Bbox} o {Setting.Mask}; si el área es muy pequeña, reduzca {Setting.CellSize}.");

    public static Message Bounding => new($"Working out the bounds", $"Calculando los límites");
}
