namespace IdfRaster.Gis.Vocabulary;

/// <summary>The roles that only the fields of features have. Shapefiles cut names to ten letters.</summary>
internal static class FeatureRoles
{
    public static Role Name { get; } = new(
        "name",
        RoleNames.Name,
        "name | nombre | nomgeo | nom mun | nom ent | nome | municipio | estado | entidad | cuenca | zona | zone");

    public static Role Code { get; } = new("code", RoleNames.Key, "id | clave | cvegeo | codigo | code");

    /// <summary>Wider than <see cref="Role.R"/>: in a map of zones, a bare "factor" can be nothing else.</summary>
    public static Role R { get; } = new(
        "r",
        RoleNames.R,
        "r | k | factor | fc | factor r | factor k | valor r | r value | r mid | r medio | convectividad | convectivity"
        + " | convectivi | factor de convectividad | convectivity factor | cociente | ratio");

    public static Role RClass { get; } = new(
        "r-class", RoleNames.R, "zone | zona | class | clase | categoria | category | rango | range | nivel | name | nombre");

    public static Role RLower { get; } = new("r-lower", RoleNames.R, "r min | r lower | r inf | k min | r minimo");

    public static Role RUpper { get; } = new("r-upper", RoleNames.R, "r max | r upper | r sup | k max | r maximo");

    public static Role IsohyetDepth { get; } = new(
        "depth",
        RoleNames.Rain,
        "p24 | p24 mm | p24h | depth mm | depth | isoyeta | isoyetas | isohyet | isoieta | lluvia | lluvia mm | precipitacion"
        + " | precipitac | precip | precip mm | precipitation | prec | pp | pp mm | hp | hp mm | lamina | lamina mm | chuva"
        + " | rain | rainfall | mm | valor | value | contour | rango | rangos | range");

    /// <summary>What a GIS adds to every feature.</summary>
    public static Role Bookkeeping { get; } = new(
        "unused",
        TableAccountMessages.UnusedRole,
        "id, fid, objectid, oid, gid, cat, no, num, clave, shape leng, shape length, shape len, shape area, length, longitud, "
        + "area, perimeter, perimetro, tessellate, extrude, visibility, draworder, fnode, tnode, lpoly, rpoly");
}
