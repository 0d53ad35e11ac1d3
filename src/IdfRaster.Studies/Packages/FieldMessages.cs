using IdfRaster.Places;

namespace IdfRaster.Studies.Packages;

/// <summary>What the fields of a package's layers hold.</summary>
internal static class FieldMessages
{
    public static Message Label => new($"Text for a label or a legend", $"Texto para la etiqueta o la leyenda");

    public static Message Value => new($"The value along the line", $"Valor a lo largo de la línea");

    public static Message Class => new(
        $"The number of its class, from 1 for the lowest", $"Número de su clase, desde 1 para la más baja");

    public static Message ClassName => new(
        $"The name of its class, if the author gave one", $"Nombre de su clase, si el autor lo definió");

    public static Message BandMin => new($"The least value in the band", $"Menor valor en la franja");

    public static Message BandMax => new($"The greatest value in the band", $"Mayor valor en la franja");

    public static Message AreaKey => new(
        $"Its key in the source file, if it has one besides its name",
        $"Su clave en el archivo de origen, si la tiene además del nombre");

    public static Message Name => new($"Its name in the source file", $"Su nombre en el archivo de origen");

    public static Message Town => new(
        $"Its largest town, and not the name of the area, which the source file lacks. {PlaceMessages.Credit}",
        $"Su mayor localidad, y no el nombre del área, que el archivo de origen no trae. {PlaceMessages.Credit}");

    public static Message Area => new($"Its area on the ellipsoid", $"Su superficie sobre el elipsoide");

    public static Message DataShare => new($"The share of it that has data, from 0 to 1", $"Fracción que tiene datos, de 0 a 1");

    public static Message FarShare(double kilometres) => new(
        $"The share of its mapped part that is known to be over {kilometres} km from any gauge or isohyet, from 0 to 1",
        $"Fracción de su parte con datos que se sabe a más de {kilometres} km de toda estación o isoyeta, de 0 a 1");

    public static Message Least => new($"Least cell", $"Celda mínima");

    public static Message Mean => new($"Mean, weighted by area", $"Media ponderada por área");

    public static Message Most => new($"Greatest cell", $"Celda máxima");

    public static Message GaugeKey => new($"The key of the gauge", $"Clave de la estación");

    public static Message Latitude => new($"Latitude, in WGS 84", $"Latitud, en WGS 84");

    public static Message Longitude => new($"Longitude, in WGS 84", $"Longitud, en WGS 84");

    public static Message Years => new($"Years of record that were used", $"Años de registro que se usaron");

    public static Message FirstYear => new($"The first year of its record", $"Primer año de su registro");

    public static Message LastYear => new($"The last year of its record", $"Último año de su registro");

    public static Message Doubts => new(
        $"Codes of what screening doubted and kept", $"Códigos de lo que la revisión puso en duda y conservó");

    public static Message NearArea(double kilometres) => new(
        $"1 if it is in the mapped area or within {kilometres} km of it, and else 0",
        $"1 si está en el área de los mapas o a menos de {kilometres} km de ella, y 0 si no");
}
