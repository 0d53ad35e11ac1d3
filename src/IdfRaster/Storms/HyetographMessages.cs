using IdfRaster.Methods;

namespace IdfRaster.Storms;

/// <summary>What is wrong or doubtful about the blocks of a storm.</summary>
internal static class HyetographMessages
{
    public static Message NotWholeSteps(Duration whole, Duration step) => new(
        $"{Setting.Duration}, {whole}, is not a whole number of steps of {step}. Change {Setting.Step} or "
        + $"{Setting.Duration}.",
        $"Una tormenta de {whole} no se divide en bloques completos de {step}. Cambie {Setting.Step} o {Setting.Duration}.");

    public static Message TooManySteps(double count, int most) => new(
        $"The storm would have {count:# step|# steps}, and the limit is {most}. Choose a longer {Setting.Step}.",
        $"La tormenta tendría {count:# bloque|# bloques}, y el límite es {most}. Elija un {Setting.Step} más largo.");

    public static Message Capped(int count, string method) => new(
        $"The method gives more rain in {count:# shorter duration|# shorter durations} than in a longer one. "
        + $"{count:That depth was|Those depths were} lowered, so that no block is negative and the total holds. "
        + $"{Setting.Method.With(method)} avoids this.",
        $"El método da más lluvia en {count:# duración corta|# duraciones cortas} que en otra más larga. "
        + $"{count:Esa lámina se redujo|Esas láminas se redujeron} para que ningún bloque sea negativo y se conserve el "
        + $"total. Esto se evita con {Setting.Method.With(method)}.");
}
