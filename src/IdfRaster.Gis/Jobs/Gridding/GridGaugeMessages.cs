using IdfRaster.Grids;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>What is doubtful about gauges, and about the surfaces through them.</summary>
internal static class GridGaugeMessages
{
    public static Message Together(IEnumerable<string> others, string last) => new(
        $"{others} and {last}", $"{others} y {last}");

    public static Message Coincide(double metres, int places, IEnumerable<Message> gauges) => new(
        $"Gauges lie within {metres} m of one another at {places:# place|# places}, and count there as one, with their mean: "
        + $"{gauges:5}.",
        $"En {places:# lugar|# lugares} hay estaciones a menos de {metres} m entre sí, que cuentan como una sola, con su "
        + $"promedio: {gauges:5}.");

    public static Message Stranded(double kilometres, int count, IEnumerable<string> gauges) => new(
        $"No other gauge is within {kilometres:F0} km of {gauges}. Check the {count:position|positions}: west is negative.",
        $"No hay otra estación a menos de {kilometres:F0} km de {gauges}. Revise {count:su posición|sus posiciones}: la "
        + $"longitud oeste es negativa.");

    public static Message GroupStranded(double kilometres, int count, IEnumerable<string> gauges) => new(
        $"{count} gauges are more than {kilometres:F0} km from the rest: {gauges}. Check their positions: west is negative.",
        $"{count} estaciones están a más de {kilometres:F0} km de las demás: {gauges}. Revise sus posiciones: la longitud "
        + $"oeste es negativa.");

    public static Message OnePlace(IEnumerable<Message> quantities) => new(
        $"The gauges for {quantities} are at only 1 place. The grid has that one value throughout, and its error is unknown.",
        $"Solo 1 lugar tiene datos de {quantities}. Toda la malla lleva ese único valor, y su error se desconoce.");

    public static Message FewPlaces(IEnumerable<Message> quantities, int places, int enough) => new(
        $"The gauges for {quantities} are at only {places:N0} places. With fewer than {enough}, the surface and its errors "
        + $"are rough guesses.",
        $"Las estaciones con datos de {quantities} están en solo {places:N0} lugares. Con menos de {enough}, la superficie y "
        + $"sus errores son apenas aproximados.");

    public static Message FewForLongRain(int places, int enough) => new(
        $"Rain of over 24 hours rests on the daily records of only {places:# place|# places}. With fewer than {enough}, it is a "
        + $"rough guess away from them. Shorter rain is not affected.",
        $"La lluvia de más de 24 horas se apoya en los registros diarios de solo {places:# lugar|# lugares}. Con menos de "
        + $"{enough}, lejos de ellos es apenas aproximada. Esto no afecta a la lluvia más corta.");

    public static Message TenDayRatio => new($"the ten-day ratio", $"la razón de diez días");

    public static Message Disagree(Message quantity, int count, IEnumerable<string> gauges, string file) => new(
        $"For {quantity}, {count:# gauge|# gauges} had more than twice or less than half of what the others give there: "
        + $"{gauges}. {count:It was kept. Check its record and position|They were kept. Check their records and positions} "
        + $"in {file}.",
        $"Para {quantity}, {count:# estación tiene|# estaciones tienen} más del doble o menos de la mitad de lo que las demás "
        + $"dan en ese lugar: {gauges}. "
        + $"{count:Se conservó. Revise su registro y su posición|Se conservaron. Revise sus registros y sus posiciones} "
        + $"en {file}.");

    public static Message CovariateMissesGauges(string raster, Message covered) => new(
        $"{Setting.Covariate}: {raster} has no data at the gauges. It covers {covered}. Check its area and CRS, and the signs "
        + $"of the gauges' longitudes.",
        $"{Setting.Covariate}: {raster} no tiene datos en las estaciones. Cubre {covered}. Revise su extensión, su sistema de "
        + $"coordenadas y el signo de la longitud de las estaciones.");

    public static Message GaugesWithoutCovariate(string raster, int count, IEnumerable<string> gauges) => new(
        $"{raster} has no data near {count:# gauge|# gauges}, left out: {gauges}.",
        $"{raster} no tiene datos cerca de {count:# estación, que se omitió|# estaciones, que se omitieron}: {gauges}.");

    public static Message CellsWithoutCovariate(long cells, string raster) => new(
        $"{cells:# cell|# cells} within reach of a gauge {cells:has|have} no data, since {raster} has none near "
        + $"{cells:it|them}. At sea that is as it should be, and {Setting.Mask} leaves such cells out.",
        $"{cells:# celda|# celdas} al alcance de una estación {cells:quedó|quedaron} sin datos, porque {raster} no tiene "
        + $"valores cerca. En el mar eso es normal, y {Setting.Mask} deja fuera esas celdas.");

    public static Message DepthsRaised(long cells) => new(
        $"At {cells:# cell|# cells}, a depth fell below that of a shorter return period, and was raised to it.",
        $"En {cells:# celda|# celdas}, una lámina resultó menor que la de un periodo de retorno más corto, y se igualó a ella.");

    public static Message BackgroundAbroad => new(
        $"{Setting.Background.With("mexico")} is for gauges in Mexico, and most of these are not. Leave it out, or check their "
        + $"positions.",
        $"{Setting.Background.With("mexico")} es para estaciones de México, y la mayoría de éstas no lo son. Quítelo, o revise "
        + $"sus posiciones.");

    public static Message WithBackground => new(
        $"Between gauges, the depths follow the pattern of the bundled Mexico grid. The errors are those of the gauges alone.",
        $"Entre estaciones, las láminas siguen el patrón de la malla incluida de México. Los errores son los de las estaciones "
        + $"solas.");

    public static Message BackgroundDoesHarm => new(
        $"The bundled Mexico grid is not used as a background, since these gauges are estimated better without it.",
        $"La malla incluida de México no se usó como fondo, pues estas estaciones se estiman mejor sin ella.");

    public static Message TheStudy => new($"the study", $"el estudio");

    public static Message Gauges(int count, Message table) => new(
        $"{count:# gauge|# gauges} in {table}", $"{count:# estación|# estaciones} en {table}");

    public static Message GaugesOfAgency(int count, IEnumerable<string> agencies, Message table) => new(
        $"{count:# gauge|# gauges} of {agencies:4} in {table}", $"{count:# estación|# estaciones} de {agencies:4} en {table}");

    public static Message SomeOfAgency(int count, IEnumerable<string> agencies) => new(
        $"{count:N0} of them from {agencies:4}", $"{count:N0} de ellas de {agencies:4}");

    public static Message RecordSpan(int first, int last) => new(
        $"with records from {first} to {last}", $"con registros de {first} a {last}");

    public static Message RecordLength(double years) => new(
        $"median length {years:# year|# years}", $"longitud mediana de {years:# año|# años}");

    public static Message Isohyets(string file) => new($"isohyets of {file}", $"isoyetas de {file}");
}
