namespace IdfRaster.Gis.Inputs;

/// <summary>The bounds of depths: what is refused or taken as exact, and the words of their tables and working.</summary>
internal static class BoundsMessages
{
    public static Message StandardError => new($"a standard error", $"un error estándar");

    public static Message DailyErrorAssumed(string least, ReturnPeriod common, string most, ReturnPeriod rare) => new(
        $"No error is known for the 24-hour depths, so the bounds assume that of the bundled Mexico grids: from {least} for "
        + $"{common} to {most} for {rare}. If you know it, state it with {Setting.P24Error}.",
        $"No se conoce el error de las láminas de 24 horas, así que los límites suponen el de las mallas incluidas de México: "
        + $"de {least} para {common} a {most} para {rare}. Si lo conoce, indíquelo con {Setting.P24Error}.");

    public static Message RErrorAssumed(string error) => new(
        $"No error is known for R, so the bounds assume that of the bundled Mexico zones, {error}. If you know it, state it "
        + $"with {Setting.RError}.",
        $"No se conoce el error de R, así que los límites suponen el de las zonas incluidas de México, {error}. Si lo conoce, "
        + $"indíquelo con {Setting.RError}.");

    public static Message HourlyErrorAssumed(string error) => new(
        $"No error is known for the 1-hour depths, so the bounds assume that of R in the bundled Mexico zones, {error}. If you "
        + $"know it, state it with {Setting.RError}.",
        $"No se conoce el error de las láminas de 1 hora, así que los límites suponen el de R en las zonas incluidas de México, "
        + $"{error}. Si lo conoce, indíquelo con {Setting.RError}.");

    public static Message ExtensionNotCounted => new(
        $"The bounds leave out the error of extending the 24-hour depths beyond the return periods that were given.",
        $"Los límites no incluyen el error de extender las láminas de 24 horas más allá de los periodos de retorno dados.");

    public static Message ErrorsUnused => new(
        $"The errors that you stated have no effect without {Setting.Bounds}.",
        $"Los errores que indicó no tienen efecto sin {Setting.Bounds}.");

    public static Message StatedTwice(Setting setting) => new(
        $"{setting} gives two errors for one return period. Give one for them all, or one for each.",
        $"{setting} da dos errores para un mismo periodo de retorno. Dé uno para todos, o uno para cada uno.");

    public static Message GridNeedsPeriod(Setting setting, string file) => new(
        $"{setting} gives {file}, a grid of depths, with no return period. Say which it is for, as in 10={file}.",
        $"{setting} da {file}, una malla de láminas, sin periodo de retorno. Indique a cuál corresponde, como en 10={file}.");

    public static Message NotErrors(Message input, double median) => new(
        $"{input} has a median of {median:0.###}, which is too great for a standard error. A grid of percentages must state % "
        + $"as its unit.",
        $"{input} tiene una mediana de {median:0.###}, demasiado grande para un error estándar. Una malla de porcentajes debe "
        + $"declarar % como su unidad.");

    public static Message GridHasAGap(string file, double latitude, double longitude) => new(
        $"{file} gives no error at {latitude:0.####}, {longitude:0.####}, where there is rain to bound. Give a grid that covers "
        + $"the place, or a percentage.",
        $"{file} no da ningún error en {latitude:0.####}, {longitude:0.####}, donde hay lluvia que acotar. Dé una malla que "
        + $"cubra el lugar, o un porcentaje.");

    public static Message TenDayRatioErrorAssumed(double percent) => new(
        $"The error of the ten-day ratio is not known, so the bounds beyond 24 hours assume {percent:0.#} %, which is how much "
        + $"that ratio varies across Mexico.",
        $"No se conoce el error de la razón de diez días, así que los límites de más de 24 horas suponen {percent:0.#} %, que "
        + $"es lo que esa razón varía en México.");
}
