namespace IdfRaster.Gis.Inputs;

/// <summary>Where R came from, and what was done to it.</summary>
internal static class ConvectivityMessages
{
    public static Message FromGauges => new(
        $"R is interpolated between the recording gauges.", $"R se interpoló entre los pluviógrafos.");

    public static Message FromBundledZones => new(
        $"R comes from the bundled zones of Mexico, which are indicative.",
        $"R proviene de las zonas incluidas de México, que son indicativas.");

    public static Message NoRecorders => new(
        $"R cannot come from the gauges, since none has 1-hour maxima. Give {Setting.R} another value.",
        $"R no puede obtenerse de las estaciones, pues ninguna tiene máximos de 1 hora. Dé otro valor a {Setting.R}.");

    public static Message MiddleOfRange => new($"R is the middle of its range.", $"R es el centro de su intervalo.");

    public static Message EnoughGauges(int count) => new(
        $"R is interpolated between the recording gauges, of which {count} are in or near the area.",
        $"R se interpoló entre los pluviógrafos, de los que hay {count} en el área o cerca de ella.");

    public static Message MeanOfGauges(int count) => new(
        $"R is the mean at {count:# recording gauge|# recording gauges}.",
        $"R es el promedio de {count:# pluviógrafo|# pluviógrafos}.");

    public static Message FewGauges(int count, int needed) => new(
        $"To map it takes {needed} recording gauges over the area, which has {count}.",
        $"Para cartografiarlo hacen falta {needed} pluviógrafos en el área, que tiene {count}.");

    public static Message GaugesFallShort(int count) => new(
        $"The area's {count} recording gauges do not reach all of it.",
        $"Los {count} pluviógrafos del área no la cubren toda.");

    public static Message FromField(string field) => new(
        $"R is read from the field '{field}'.", $"R se leyó del campo '{field}'.");

    public static Message Blended(double kilometres) => new(
        $"The zones are blended over {kilometres} km, so near a border R is not the zone's own.",
        $"Las zonas se suavizaron en {kilometres} km, así que cerca de un borde R no es el de la zona.");

    public static Message BlendedRanges(double kilometres) => new(
        $"R is estimated from the 24-hour depth, between limits that are the zones' ranges blended over {kilometres} km, so "
        + $"near a border it can leave its zone's range.",
        $"R se estimó de la lámina de 24 horas, entre límites que son los intervalos de las zonas suavizados en {kilometres} km, "
        + $"así que cerca de un borde puede salir del intervalo de su zona.");

    public static Message TooSmall(int count, double kilometres, IEnumerable<Message> zones) => new(
        $"Blended over {kilometres} km, {count:# zone is|# zones are} too small to keep {count:its|their} R anywhere: {zones}. "
        + $"To keep it, give a smaller {Setting.RBlend}, or 0.",
        $"Al suavizar en {kilometres} km, {count:# zona es demasiado pequeña|# zonas son demasiado pequeñas} para conservar "
        + $"{count:su R|su R} en algún punto: {zones}. Para conservarlo, dé un valor menor de {Setting.RBlend}, o 0.");
}
