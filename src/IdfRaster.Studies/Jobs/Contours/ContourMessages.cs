using IdfRaster.Arithmetic;

namespace IdfRaster.Studies.Jobs.Contours;

/// <summary>The levels of isohyets, and what is wrong with them.</summary>
internal static class ContourMessages
{
    /// <summary>What needs the raster, in the errors about opening it.</summary>
    public static Message Job => new($"contours", $"El trazo de isoyetas");

    public static Message IntervalAndLevels => new(
        $"{Setting.Interval} and {Setting.Levels} both choose the levels. Give only one.",
        $"Tanto {Setting.Interval} como {Setting.Levels} eligen los niveles. Dé solo una de las dos opciones.");

    public static Message BadInterval(int most, double interval, string layer, Interval range) => new(
        $"{Setting.Interval} must be above 0 and give at most {most} levels, but it is {interval} and the values of {layer} "
        + $"run from {range}.",
        $"{Setting.Interval} debe ser mayor que 0 y dar a lo más {most} niveles, pero es {interval} y los valores de {layer} "
        + $"van de {range}.");

    public static Message NoContours(string layer, Interval range) => new(
        $"There are no contours: the values of {layer} run from {range}, and no level lies between. Give {Setting.Levels} "
        + $"inside that range, or a smaller {Setting.Interval}.",
        $"No hay isoyetas: los valores de {layer} van de {range}, y ningún nivel queda entre ellos. Dé {Setting.Levels} "
        + $"dentro de ese rango, o un {Setting.Interval} menor.");

    public static Message LevelsUnused(Interval range, int count, IEnumerable<double> levels) => new(
        $"The values run from {range}, so {count:this level has|these levels have} no contour: {levels}.",
        $"Los valores van de {range}, así que {count:este nivel no tiene|estos niveles no tienen} isoyeta: {levels}.");
}
