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
        $"{Setting.AtCrs} needs two numbers, the easting first, such as {Setting.At.With("502200,3219400")}.",
        $"{Setting.AtCrs} necesita dos números, primero X y luego Y, como {Setting.At.With("502200,3219400")}.");

    public static Message DegreesNeedNoCrs => new(
        $"{Setting.AtCrs} is for projected coordinates, such as UTM. For degrees leave it out, and give "
        + $"{Setting.At.With("LAT,LON")}.",
        $"{Setting.AtCrs} es para coordenadas proyectadas, como las UTM. Si son grados, quítela y dé "
        + $"{Setting.At.With("LAT,LON")}.");

    public static Message Centre(string place, Position position) => new(
        $"Place: the centre of {place} ({position}).", $"Sitio: el centro de {place} ({position}).");

    public static Message Projected(string pair, string crs, Position position) => new(
        $"Place: {pair} in {crs}, which is {position}.", $"Sitio: {pair} en {crs}, es decir, {position}.");

    public static Message CoordinatesNeedCrs(string text) => new(
        $"{Setting.At}: '{text}' is not in degrees. For projected coordinates add their CRS, such as "
        + $"{Setting.AtCrs.With("EPSG:32614")} for UTM zone 14.",
        $"{Setting.At}: '{text}' no está en grados. Si son coordenadas proyectadas, agregue su sistema, como "
        + $"{Setting.AtCrs.With("EPSG:32614")} para la zona UTM 14.");

    public static Message OutsideCrs(string text, string crs) => new(
        $"{Setting.At}: '{text}' lies outside {crs}. Give the easting first, and check {Setting.AtCrs}.",
        $"{Setting.At}: '{text}' queda fuera de {crs}. Dé primero X y luego Y, y revise {Setting.AtCrs}.");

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
