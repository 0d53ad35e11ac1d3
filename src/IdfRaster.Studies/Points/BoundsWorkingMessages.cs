namespace IdfRaster.Studies.Points;

/// <summary>The working of a site's bounds.</summary>
internal static class BoundsWorkingMessages
{
    public static Message Parts => new(
        $"What each adds to s (%): its error, times the method's sensitivity to that input at that duration.",
        $"Lo que cada uno aporta a s (%): su error, por la sensibilidad del método a ese dato en esa duración.");

    public static Message DailyErrors => new(
        $"Standard errors of P24 (%). Sampling error that the interpolation already holds is counted once.",
        $"Errores estándar de P24 (%). El error de muestreo que la interpolación ya contiene se cuenta una sola vez.");

    public static Message DailyAssumed => new(
        $"P24 has no known error, so that of the bundled Mexico grids is assumed.",
        $"P24 no tiene un error conocido, así que se supone el de las mallas incluidas de México.");

    public static Message Assumed => new($"assumed, since none is known", $"supuesto, pues no se conoce");

    public static Message AsStated => new($"as stated", $"según se indicó");

    public static Message WithData => new($"that which comes with its data", $"el que acompaña a sus datos");

    public static Message FromRange => new($"from the range of its zone", $"por el intervalo de su zona");

    public static Message FromRain => new($"that of estimating it from the rain", $"el de estimarlo a partir de la lluvia");

    public static Message FromElevation => new(
        $"that of estimating it from the elevation", $"el de estimarlo a partir de la altitud");

    public static Message MethodError => new(
        $"The method's own error is that against the tables of Canada, Germany and Texas, with true inputs.",
        $"El error propio del método es el que tiene frente a las tablas de Canadá, Alemania y Texas, con datos exactos.");

    public static Message InSample => new(
        $"It was fitted to those tables, so that figure is in sample.",
        $"Se ajustó a esas tablas, así que esa cifra no es una prueba independiente.");

    public static Message KeptRising => new(
        $"* Narrowed, since a bound cannot fall as the duration or the return period grows.",
        $"* Se estrechó, pues un límite no puede bajar al crecer la duración o el periodo de retorno.");

    public static Message Sampling => new($"sampling", $"muestreo");

    public static Message Interpolation => new($"interpolation", $"interpolación");

    public static Message Method => new($"method", $"método");

    public static Message Low => new($"low, mm", $"inferior, mm");

    public static Message High => new($"high, mm", $"superior, mm");

    public static Message BeyondADay(double percent) => new(
        $"Beyond 24 hours, the method's part also holds the error of the power law, and that of L, which is {percent:F1} %.",
        $"Más allá de 24 horas, la parte del método incluye también el error de la ley potencial y el de L, que es de "
        + $"{percent:F1} %.");

    public static Message Step(int percent, double deviate) => new(
        $"{percent} % bounds: P exp(±{deviate:0.###} s), with s the standard error of ln P",
        $"Límites al {percent} %: P exp(±{deviate:0.###} s), con s el error estándar de ln P");

    public static Message Sum(double correlation) => new(
        $"s² = D² + R² + 2 ρ D R + method², with D² = sampling² + interpolation², and the correlation ρ = {correlation:0.##}",
        $"s² = D² + R² + 2 ρ D R + método², con D² = muestreo² + interpolación², y la correlación ρ = {correlation:0.##}");

    public static Message ErrorOf(string symbol, double percent, Message origin) => new(
        $"Standard error of {symbol}: {percent:F1} %, {origin}.", $"Error estándar de {symbol}: {percent:F1} %, {origin}.");
}
