using IdfRaster.Grids;

namespace IdfRaster.Gis.Layers;

/// <summary>A coordinate reference system that is unknown, missing or at odds with its coordinates.</summary>
internal static class CrsMessages
{
    public static Message NotStorable(string name) => new(
        $"A GeoTIFF cannot hold the CRS {name}, and GDAL did not keep it in an .aux.xml. Choose another with {Setting.Crs}, or "
        + $"remove the variable GDAL_PAM_ENABLED if it is set.",
        $"Un GeoTIFF no puede guardar el sistema de coordenadas {name}, y GDAL no lo conservó en un .aux.xml. Elija otro con "
        + $"{Setting.Crs}, o quite la variable GDAL_PAM_ENABLED si está definida.");

    public static Message ShapeHasNoPlace(string extent, string from, string to) => new(
        $"A shape that spans {extent} in {from} has no place in {to}. Check both CRSs.",
        $"Una geometría que abarca {extent} en {from} no se puede ubicar en {to}. Revise ambos sistemas de coordenadas.");

    public static Message NotStated(string path, string extent, Message remedy) => new(
        $"{path} states no CRS. Its coordinates span {extent}. {remedy}",
        $"{path} no declara su sistema de coordenadas. Sus coordenadas abarcan {extent}. {remedy}");

    public static Message ClaimsDegrees(string path, string extent, Message remedy) => new(
        $"{path} claims to be in degrees, but it is not. Its coordinates span {extent}. {remedy}",
        $"{path} declara estar en grados, pero no lo está. Sus coordenadas abarcan {extent}. {remedy}");

    public static Message AssumeDegrees => new(
        $"Name its CRS with {Setting.AssumeCrs}, such as {Setting.AssumeCrs.With("EPSG:4326")} for degrees.",
        $"Indique el sistema con {Setting.AssumeCrs}; por ejemplo, {Setting.AssumeCrs.With("EPSG:4326")} para grados.");

    public static Message AssumeLambert => new(
        $"Name its CRS with {Setting.AssumeCrs}, such as {Setting.AssumeCrs.With("EPSG:6372")} for Mexico's Lambert "
        + $"projection.",
        $"Indique el sistema con {Setting.AssumeCrs}; por ejemplo, {Setting.AssumeCrs.With("EPSG:6372")} para la cónica "
        + $"conforme de Lambert de México.");

    public static Message AssumedButNotDegrees(string crs, string path, string extent) => new(
        $"{Setting.AssumeCrs.With(crs)} does not fit {path}: its coordinates span {extent}, which are not degrees.",
        $"{Setting.AssumeCrs.With(crs)} no corresponde a {path}: sus coordenadas abarcan {extent}, y no son grados.");

    public static Message AssumedButDegrees(string crs, string path, string extent) => new(
        $"{Setting.AssumeCrs.With(crs)} does not fit {path}: its coordinates span {extent}, which look like degrees. Try "
        + $"EPSG:4326.",
        $"{Setting.AssumeCrs.With(crs)} no corresponde a {path}: sus coordenadas abarcan {extent}, y parecen grados. Pruebe "
        + $"con EPSG:4326.");

    public static Message AssumedButAxesInDegrees(string crs, string path) => new(
        $"{Setting.AssumeCrs.With(crs)} does not fit {path}: its axes are longitude and latitude, in degrees. This file needs "
        + $"no {Setting.AssumeCrs}.",
        $"{Setting.AssumeCrs.With(crs)} no corresponde a {path}: sus ejes son longitud y latitud, en grados. Este archivo no "
        + $"necesita {Setting.AssumeCrs}.");

    public static Message Span(double south, double north, double west, double east) => new(
        $"latitudes {south:0.###} to {north:0.###} and longitudes {west:0.###} to {east:0.###}",
        $"las latitudes de {south:0.###} a {north:0.###} y las longitudes de {west:0.###} a {east:0.###}");
}
