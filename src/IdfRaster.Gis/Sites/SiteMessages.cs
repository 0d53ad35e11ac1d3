namespace IdfRaster.Gis.Sites;

/// <summary>What a site is called, and why it has no rain.</summary>
internal static class SiteMessages
{
    public static Message InsideButInAGap => new(
        $"The place is inside that extent, but at sea or in a gap.",
        $"El lugar está dentro de esa extensión, pero en el mar o en un hueco de los datos.");

    public static Message LongitudeSignLooksWrong => new(
        $"The longitude's sign looks wrong: west is negative.",
        $"El signo de la longitud parece equivocado: al oeste es negativa.");

    public static Message LatitudeSignLooksWrong => new(
        $"The latitude's sign looks wrong: south is negative.", $"El signo de la latitud parece equivocado: al sur es negativa.");

    public static Message CheckPosition => new($"Check the position.", $"Revise las coordenadas.");

    public static Message NeedsPosition(string source) => new(
        $"{source} varies from place to place. Say where, with {Setting.At.With("LAT,LON")}.",
        $"{source} varía de un lugar a otro. Indique el sitio con {Setting.At.With("LAT,LON")}.");

    public static Message NoData(Message place, string source, Message coverage) => new(
        $"There is no data at {place}: {source} has no value there. The inputs cover {coverage}.",
        $"No hay datos en {place}: {source} no tiene valor ahí. Los datos de entrada abarcan {coverage}.");

    public static Message OutsideArea(Message place, Message extent) => new(
        $"There is no data at {place}: it is outside the study area, which lies within {extent}.",
        $"No hay datos en {place}: queda fuera del área de estudio, que está dentro de {extent}.");

    public static Message MoreOutside(int count, IEnumerable<Message> sites) => new(
        $"{count:# more site|# more sites} outside: {sites}.",
        $"{count:Queda fuera # sitio más|Quedan fuera # sitios más}: {sites}.");

    public static Message LeftEmpty(int count) => new(
        $"{count:# site has|# sites have} empty values.", $"{count:# sitio queda|# sitios quedan} con valores vacíos.");

    public static Message NearZoneBorder(
        Message place, double kilometres, double otherR, double r, Duration duration, ReturnPeriod period, double otherDepth,
        double depth) => new(
        $"{place} is {kilometres:0.##} km from a zone where R is {otherR:0.###}, not {r:0.###}. On that side, the depth for "
        + $"{duration} and {period} is {otherDepth:F1} mm, not {depth:F1}. Rain has no such step: take the greater, or "
        + $"blend the zones with {Setting.RBlend.With("10km")}.",
        $"{place} está a {kilometres:0.##} km de una zona donde R es {otherR:0.###}, no {r:0.###}. De ese lado, la lámina "
        + $"para {duration} y {period} es de {otherDepth:F1} mm, no de {depth:F1}. La lluvia no tiene ese escalón: tome la "
        + $"mayor, o suavice las zonas con {Setting.RBlend.With("10km")}.");

    public static Message UnlistedNearZoneBorder(int count, int listed) => new(
        $"Only the first {listed:N0} sites near a zone's border are listed, and {count:# other is|# others are} as near. Give "
        + $"fewer sites at a time, or blend the zones with {Setting.RBlend.With("10km")}.",
        $"Solo se listan los primeros {listed:N0} sitios cercanos al borde de una zona, y hay {count:# más|# más}. Dé menos "
        + $"sitios a la vez, o suavice las zonas con {Setting.RBlend.With("10km")}.");

    public static Message CrsNeedsCoordinates => new(
        $"With a CRS, {Setting.At} needs two numbers, the easting first, such as 502200,3219400.",
        $"Con un sistema de coordenadas, {Setting.At} necesita dos números, primero X y luego Y, como 502200,3219400.");

    public static Message DegreesNeedNoCrs => new(
        $"A CRS is for projected coordinates, such as UTM. For degrees leave it out, and give the latitude first.",
        $"El sistema de coordenadas se indica solo si son proyectadas, como las UTM. Si son grados, quítelo y dé primero la "
        + $"latitud.");

    public static Message Centre(string place, Position position) => new(
        $"Place: the centre of {place} ({position}).", $"Sitio: el centro de {place} ({position}).");

    public static Message Projected(string pair, string crs, Position position) => new(
        $"Place: {pair} in {crs}, which is {position}.", $"Sitio: {pair} en {crs}, es decir, {position}.");

    public static Message NotAPosition(string text) => new(
        $"{Setting.At} '{text}' is not a position. Give the latitude and the longitude, as in 19.4326,-99.1332 or 19°25'57\"N "
        + $"99°08'00\"W; UTM in WGS 84, as in 14Q 486000 2148700; or X and Y with their CRS, as in 2800000 829000 EPSG:6372.",
        $"{Setting.At} '{text}' no es una posición. Dé la latitud y la longitud, como 19.4326,-99.1332 o 19°25'57\"N "
        + $"99°08'00\"O; UTM en WGS 84, como 14Q 486000 2148700; o X y Y con su sistema, como 2800000 829000 EPSG:6372.");

    public static Message NotUtm(string text) => new(
        $"'{text}' is neither in degrees nor in UTM. Add the coordinates' CRS, as in 2800000 829000 EPSG:6372.",
        $"'{text}' no está en grados ni en UTM. Agregue su sistema de coordenadas, como en 2800000 829000 EPSG:6372.");

    public static Message NeedsZone(string text) => new(
        $"'{text}' has no UTM zone, and the data point to none. Add the zone, as in 14N 486000 2148700, or another CRS, as in "
        + $"2800000 829000 EPSG:6372.",
        $"'{text}' no trae zona UTM, y los datos no apuntan a ninguna. Agregue la zona, como en 14N 486000 2148700, u otro "
        + $"sistema, como en 2800000 829000 EPSG:6372.");

    public static Message WhichZone(string text) => new(
        $"'{text}' has no UTM zone. If it is not UTM, add its CRS, such as EPSG:6372. If it is, choose among the zones that "
        + $"have data there:",
        $"'{text}' no trae zona UTM. Si no es UTM, agregue su sistema, como EPSG:6372. Si lo es, elija entre las zonas que "
        + $"tienen datos ahí:");

    public static Message WhichHemisphere(string text) => new(
        $"'{text}' may be north or south of the equator. Choose one:",
        $"'{text}' puede estar al norte o al sur del ecuador. Elija:");

    public static Message OutsideBand(string text) => new(
        $"In '{text}', the northing does not lie in the band that the zone's letter names. Check both, or choose:",
        $"En '{text}', la coordenada Y no cae en la banda que indica la letra de la zona. Revise ambas, o elija:");

    public static Message HemisphereFromData(string text, string zone) => new(
        $"'{text}' may be north or south of the equator. It was taken to be in UTM zone {zone}, where there are data.",
        $"'{text}' puede estar al norte o al sur del ecuador. Se tomó la zona UTM {zone}, que es donde hay datos.");

    public static Message NearTown(string town) => new($"near {town}", $"cerca de {town}");

    public static Message OutsideCrs(string pair, string crs) => new(
        $"{pair} lies outside {crs}. Give the easting first, and check the CRS.",
        $"{pair} queda fuera de {crs}. Dé primero X y luego Y, y revise el sistema de coordenadas.");

    public static Message SeveralInCatalogue => new(
        $"the catalogue has it at several places, so none of them is used",
        $"el catálogo le da varias ubicaciones, así que no se usa ninguna");

    public static Message FarFromCatalogue(Position own, double kilometres, Position listed) => new(
        $"its file says {own}, {kilometres:F0} km from the catalogue's {listed}, which is used",
        $"su archivo dice {own}, a {kilometres:F0} km de la ubicación del catálogo, {listed}, que es la que se usa");

    public static Message PlacedByOtherKey(string key) => new(
        $"the catalogue lacks its key, so it has the place of {key}, which another of its columns gives",
        $"el catálogo no tiene su clave, así que recibe la ubicación de {key}, que aparece en otra de sus columnas");
}
