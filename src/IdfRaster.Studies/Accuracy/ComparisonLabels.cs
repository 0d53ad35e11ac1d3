namespace IdfRaster.Studies.Accuracy;

/// <summary>The words of a comparison's tables and plot.</summary>
internal static class ComparisonLabels
{
    public static Message Definition => new(
        $"Relative error = 100 (estimated - observed) / observed. Below zero, a design would be undersized.",
        $"Error relativo = 100 (estimado - observado) / observado. Si es negativo, el diseño quedaría subdimensionado.");

    public static Message OwnInputs => new(
        $"Each site's own R and 24-hour depths are the inputs, so the overall figures leave out 60 and 1440 minutes.",
        $"Se parte del factor R y de las láminas de 24 horas de cada sitio, así que el resumen excluye 60 y 1440 minutos.");

    public static Message ErrorOf(Message method) => new($"Relative error of {method} (%)", $"Error relativo de {method} (%)");

    public static Message MeanErrorOf(Message method, long sites) => new(
        $"Relative error of {method} (%), mean of {sites:# site|# sites}",
        $"Error relativo de {method} (%), promedio de {sites:# sitio|# sitios}");

    public static Message AbsoluteByDuration => new(
        $"Mean absolute error by duration (%)", $"Error absoluto medio por duración (%)");

    public static Message BiasByDuration => new($"Bias by duration (%)", $"Sesgo por duración (%)");

    public static Message Overall => new($"Overall", $"Resumen");

    public static Message RankByShared(long values) => new(
        $"The methods cover different values. Rank them by the last column, which is for the {values:# value|# values} that "
        + $"all cover.",
        $"Los métodos no abarcan los mismos valores. Compárelos con la última columna, que solo considera "
        + $"{values:el valor común|los # valores comunes} a todos.");

    public static Message Method => new($"method", $"método");

    public static Message Values => new($"values", $"valores");

    public static Message Bias => new($"bias %", $"sesgo %");

    public static Message MeanAbsolutePercent => new($"mean abs. %", $"abs. medio %");

    public static Message Undersized => new($"undersized %", $"subestimados %");

    public static Message Lowest => new($"lowest %", $"mínimo %");

    public static Message Highest => new($"highest %", $"máximo %");

    public static Message SharedAbsolute => new($"shared abs. %", $"abs. en común %");

    public static Message Minutes => new($"minutes", $"minutos");

    public static Message Years(double years) => new($"{years} yr", $"{years} años");

    public static Message MeanAbsolute => new($"mean abs.", $"abs. medio");

    public static Message PlotTitle => new($"Estimated against observed rain", $"Lluvia estimada frente a observada");

    public static Message RelativeErrorAxis => new($"Mean relative error (%)", $"Error relativo medio (%)");

    public static Message AbsoluteErrorAxis => new($"Mean absolute error (%)", $"Error absoluto medio (%)");

    public static Message PlotDefinition(long sites) => new(
        $"Error = 100 (estimated - observed) / observed. Below zero, a design would be undersized. Sites: {sites}.",
        $"Error = 100 (estimada - observada) / observada. Si es negativo, el diseño quedaría subdimensionado. Sitios: "
        + $"{sites}.");

    public static Message PlotOwnInputs => new(
        $"Each site's own R and 24-hour depths are the inputs, so 60 and 1440 minutes are no independent test.",
        $"Se parte del factor R y de las láminas de 24 horas de cada sitio, así que 60 y 1440 minutos no son una prueba "
        + $"independiente.");

    public static Message Credit(string method, Message credit) => new($"{method}: {credit}.", $"{method}: {credit}.");

    public static Message Caption => new(
        $"i(d) / i(60) = a / (d + b)^c for each group of R, and the mean absolute error on the group's ratios",
        $"i(d) / i(60) = a / (d + b)^c para cada grupo de R, y el error absoluto medio en los cocientes del grupo");

    public static Message Gauges => new($"gauges", $"estaciones");

    public static Message FittedError => new($"fitted %", $"calibrado %");

    public static Message BuiltInError => new($"built in %", $"sin calibrar %");

    public static Message MeanErrors(double fitted, double builtIn) => new(
        $"Mean: {fitted:F1} % fitted, {builtIn:F1} % with the built-in set (conde).",
        $"Error medio: {fitted:F1} % con los coeficientes calibrados y {builtIn:F1} % sin calibrar (conde).");

    public static Message NoTrial(int leastGauges) => new(
        $"These errors are for the data that were fitted, and will be larger elsewhere. A test on gauges left out of the "
        + $"fit needs {leastGauges} gauges or more.",
        $"Estos errores son los de los datos ajustados, y serán mayores en otros sitios. La validación cruzada necesita "
        + $"{leastGauges} estaciones o más.");

    public static Message Trial(int gauges, int folds) => new(
        $"Depths at gauges left out of the fit: {gauges:# gauge|# gauges}, in {folds} folds, without 60 and 1440 minutes",
        $"Validación cruzada de las láminas: {gauges:# estación|# estaciones}, en {folds} particiones, sin 60 ni 1440 "
        + $"minutos");
}
