using IdfRaster.Arithmetic;

namespace IdfRaster.Studies.Documents;

/// <summary>A calculation report's prose.</summary>
internal static class ReportText
{
    public static Message Datum => new($"Coordinates are on WGS 84.", $"Las coordenadas están referidas a WGS 84.");

    public static Message GaugesUnknown => new(
        $"The calculation had no list of the gauges behind the 24-hour depths, so their distance from the site and the "
        + $"length of their records are not stated.",
        $"El cálculo no contó con la lista de las estaciones de las que provienen las láminas de 24 horas, por lo que no "
        + $"se indican su distancia al sitio ni sus años de registro.");

    public static Message Approach => new(
        $"The depth for each duration follows from the 24-hour depth and the convectivity factor R, which is the 1-hour "
        + $"depth over the 24-hour one (Baeza, 2007).",
        $"La lámina de cada duración se obtiene a partir de la lámina de 24 horas y del factor de convectividad R, que es "
        + $"el cociente de la lámina de 1 hora entre la de 24 horas (Baeza, 2007).");

    public static Message BasinApproach => new(
        $"The basin's point rain is the mean of those depths over its area.",
        $"La lluvia puntual de la cuenca es el promedio de esas láminas en toda su área.");

    public static Message ReductionApproach => new(
        $"A storm is not at its heaviest everywhere at once, so each duration's mean is then multiplied by a factor of areal "
        + $"reduction, F.",
        $"Como una tormenta no alcanza su máximo en todas partes a la vez, el promedio de cada duración se multiplica después "
        + $"por un factor de reducción por área, F.");

    public static Message DataAtCentre => new(
        $"The data vary over the basin, and those given here are at its centre.",
        $"Los datos varían dentro de la cuenca; aquí se dan los de su centro.");

    public static Message DailyDepthsHold => new(
        $"They are point rain, and hold the daily and the climate factor of the first page.",
        $"Son lluvia puntual, e incluyen los factores por intervalo fijo y climático de la primera página.");

    public static Message NothingLeftOut => new(
        $"The study's author left out no gauge and no year. Screening sets aside records that are too short or incomplete.",
        $"Quien elaboró el estudio no omitió ninguna estación ni ningún año. La revisión descarta los registros demasiado "
        + $"cortos o incompletos.");

    public static Message ResultsReduced => new(
        $"The tables, the curves and the equations that follow already hold the areal reduction.",
        $"Las tablas, las curvas y las ecuaciones que siguen ya incluyen la reducción por área.");

    public static Message StormReduced => new(
        $"Each duration's depth was reduced before the blocks were formed.",
        $"La lámina de cada duración se redujo antes de formar los bloques.");

    public static Message Symbols => new(
        $"P is the depth in mm, d the duration in minutes and T the return period in years. P24 and P60 are the depths of "
        + $"24 hours and of 60 minutes, and the working gives the other terms. The intensity is i = 60 P / d, in mm/h.",
        $"P es la lámina en mm, d la duración en minutos y T (o Tr) el periodo de retorno en años. P24 y P60 son las "
        + $"láminas de 24 horas y de 60 minutos; los demás términos se dan en el desarrollo del cálculo. La intensidad es i "
        + $"= 60 P / d, en mm/h.");

    public static Message AlternatingBlocks => new(
        $"The storm is built by alternating blocks (Chow et al., 1988) from the method's depths: the highest block holds "
        + $"the design depth of one step, that block and a neighbour the depth of two, and so on.",
        $"La tormenta se construye por bloques alternos (Chow et al., 1988) con las láminas del método: el bloque mayor "
        + $"contiene la lámina de diseño de un intervalo; ese bloque y uno vecino, la de dos, y así sucesivamente.");

    public static Message StormMustSuit => new(
        $"It serves a basin whose time of concentration is no longer than the storm, and works designed for its return "
        + $"period.",
        $"Es aplicable a cuencas cuyo tiempo de concentración no exceda su duración, y a obras que se diseñen para su "
        + $"periodo de retorno.");

    public static Message NoWarnings => new($"The calculation raised no warnings.", $"El cálculo no generó advertencias.");

    public static Message BoundsAssumed => new(
        $"Where the data's errors are unknown, the bounds assume those of the bundled Mexico region.",
        $"Donde se desconocen los errores de los datos, los límites suponen los de la región incluida de México.");

    public static Message ShortRainIsEstimated => new(
        $"Depths for durations that the data do not give come from a general formula, and were not measured at the site. "
        + $"Where a recording gauge is near, compare them with its record.",
        $"Las láminas de las duraciones que no vienen en los datos provienen de una fórmula general; no se midieron en el "
        + $"sitio. Si hay un pluviógrafo cercano, conviene compararlas con su registro.");

    public static Message PointRain => new(
        $"The tables, the curves and the equations give rain at a point. The mean over a large basin is less, and needs an "
        + $"areal reduction factor.",
        $"Las tablas, las curvas y las ecuaciones dan lluvia puntual. La lluvia media de una cuenca grande es menor, y "
        + $"requiere un factor de reducción por área.");

    public static Message FormulaIsForeign => new(
        $"The formula of areal reduction was fitted to gauge networks in the United States, and takes no account of the return "
        + $"period or the basin's shape. A regional study, where there is one, should replace it.",
        $"La fórmula de reducción por área se ajustó a redes de estaciones de Estados Unidos, y no considera el periodo de "
        + $"retorno ni la forma de la cuenca. Si existe un estudio regional, conviene usarlo en su lugar.");

    public static Message LongRainIsEstimated => new(
        $"Beyond 24 hours, one exponent serves every return period. The rarest depths may therefore be some 10 % too high or "
        + $"too low.",
        $"Más allá de 24 horas, un mismo exponente sirve para todos los periodos de retorno. Por eso, las láminas más raras "
        + $"pueden quedar cerca de 10 % por encima o por debajo.");

    public static Message WarmingIsRough => new(
        $"7 % more rain for each degree is a general allowance, and no projection for this place. Short and rare rain may grow "
        + $"faster. The bounds do not include its uncertainty.",
        $"El 7 % más de lluvia por grado es una previsión general, no una proyección para este lugar. La lluvia corta y poco "
        + $"frecuente puede crecer más. Los límites de confianza no incluyen su incertidumbre.");

    public static Message NoDailyFactor => new(
        $"The 24-hour depths were taken as maxima of any 24 hours. If they come from readings made once a day and hold no "
        + $"correction for that, the results are too low.",
        $"Las láminas de 24 horas se tomaron como máximos de 24 horas corridas. Si provienen de lecturas diarias a hora "
        + $"fija y no se corrigieron por ello, los resultados quedan bajos.");

    public static Message SteadyClimate => new(
        $"The climate is taken to stay as it is in the data. No climate factor was applied in this calculation.",
        $"Se supone que el clima se mantiene como en los datos. En este cálculo no se aplicó ningún factor climático.");

    public static Message RulesGovern => new(
        $"Where the rules that apply to the works set a method, isohyets or a return period, those rules govern.",
        $"Si la normativa aplicable a la obra fija un método, unas isoyetas o un periodo de retorno, prevalece la "
        + $"normativa.");

    public static Message Position(double latitude, double longitude) => new(
        $"The site is at latitude {latitude:0.######}° and longitude {longitude:0.######}°.",
        $"El sitio está en la latitud {latitude:0.######}° y la longitud {longitude:0.######}°.");

    public static Message Basin(string name, double area, double latitude, double longitude) => new(
        $"The basin, {name}, covers {area} km². Its centroid is at latitude {latitude:0.####}° and longitude "
        + $"{longitude:0.####}°.",
        $"La cuenca, {name}, mide {area} km². Su centroide está en la latitud {latitude:0.####}° y la longitud "
        + $"{longitude:0.####}°.");

    public static Message SeeRecords(Message section) => new(
        $"The section “{section}” gives their maxima, fits and tests.",
        $"El apartado «{section}» da sus máximos, ajustes y pruebas.");

    public static Message Inputs(double r) => new(
        $"The calculation starts from the 24-hour depths in the table below, and from a convectivity factor of R = "
        + $"{r:0.###}.",
        $"El cálculo parte de las láminas de 24 horas de la tabla siguiente y de un factor de convectividad R = {r:0.###}.");

    public static Message FromMaps(double r) => new(
        $"The depths are read from finished maps, which were made from 24-hour depths and, at this place, a convectivity "
        + $"factor of R = {r:0.###}.",
        $"Las láminas se leen de mapas ya generados, que se hicieron con láminas de 24 horas y, en este lugar, un factor de "
        + $"convectividad R = {r:0.###}.");

    public static Message Gauges(int count) => new(
        $"The 24-hour depths rest on {count:# gauge|# gauges}. They are less certain where the gauges are far or their "
        + $"records short.",
        $"Las láminas de 24 horas se apoyan en {count:# estación|# estaciones}. Son más inciertas donde las estaciones "
        + $"quedan lejos o sus registros son cortos.");

    public static Message Flagged(string gauge, IEnumerable<Message> flags) => new(
        $"The screening of {gauge} noted: {flags}.", $"En la revisión de {gauge} se señaló: {flags}.");

    public static Message DurationsCovered(Interval minutes) => new(
        $"The method covers durations of {minutes} minutes.", $"El método abarca duraciones de {minutes} minutos.");

    public static Message PeriodsCovered(Interval years) => new(
        $"It covers return periods of {years} years.", $"Abarca periodos de retorno de {years} años.");

    public static Message Bounds(int percent) => new(
        $"The {percent} % bounds combine the method's own error with those that are known for the 24-hour depths and for "
        + $"R. They show how uncertain each value is, and are no safety factor.",
        $"Los límites de confianza al {percent} % combinan el error propio del método con los que se conocen de las "
        + $"láminas de 24 horas y de R. Indican la incertidumbre de cada valor; no son un factor de seguridad.");
}
