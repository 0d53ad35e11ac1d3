namespace IdfRaster.Gis.Jobs.Ratings;

/// <summary>What is wrong or doubtful about a storm to be rated.</summary>
internal static class RatingJobMessages
{
    public static Message BadDepth(double depth, double most) => new(
        $"{Setting.Depth} {depth} cannot be a storm's rain. Give mm, above 0 and under {most}.",
        $"{Setting.Depth} {depth} no puede ser la lámina de una tormenta. Dé los mm, más de 0 y menos de {most}.");

    public static Message Ambiguous(IEnumerable<double> years) => new(
        $"The depth does not rise steadily with the return period here, and is also that of {years} years. The shortest "
        + $"was given.",
        $"Aquí la lámina no siempre crece con el periodo de retorno, y también corresponde a {years} años. Se dio el "
        + $"periodo más corto.");
}
