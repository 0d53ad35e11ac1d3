using IdfRaster.Arithmetic;

namespace IdfRaster.Gis.Inputs;

/// <summary>Reading R from a number, or from the fields of polygons.</summary>
internal static class ZoneMessages
{
    public static Message FormsOfR => new(
        $"R is a number above 0 and up to 1 (0.46 or 0,46), a percentage with its sign (46 %), a range (0.37-0.55, >0.55) or a "
        + $"class (baja, media, alta).",
        $"R es un número mayor que 0 y de hasta 1 (0.46 o 0,46), un porcentaje con su signo (46 %), un intervalo (0.37-0.55, "
        + $">0.55) o una clase (baja, media, alta).");

    public static Message NoRanges => new(
        $"{Setting.RBound} lower, upper and rain need R as ranges: fields r_min and r_max, text such as 0.37-0.55, or a class "
        + $"name. This R has none. Use {Setting.RBound.With("mid")} or {Setting.R.With("rain")}, or give the R that you want.",
        $"Con 'lower', 'upper' o 'rain', {Setting.RBound} necesita R en intervalos: los campos r_min y r_max, un texto como "
        + $"0.37-0.55 o el nombre de una clase. Este R no los tiene. Use {Setting.RBound.With("mid")} o "
        + $"{Setting.R.With("rain")}, o dé el R que desea.");

    public static Message ImpossibleNumber(string text) => new(
        $"{Setting.R} {text} is not possible: R is above 0 and at most 1. For 46 %, write 0.46.",
        $"{Setting.R} {text} no es posible: R es mayor que 0 y no pasa de 1. Para 46 %, escriba 0.46.");

    public static Message FeatureHolds(Message feature, string text) => new(
        $"{feature} has '{text}'", $"{feature} tiene '{text}'");

    public static Message NoUsableR(string field, string file, IEnumerable<Message> examples, Message fields) => new(
        $"{Setting.R}: field '{field}' of {file} holds no usable R: {examples:3}. {FormsOfR} Replace class numbers or other "
        + $"values, or choose another field with {Setting.RField}.{fields:+}",
        $"{Setting.R}: el campo '{field}' de {file} no contiene ningún R válido: {examples:3}. {FormsOfR} Sustituya los números "
        + $"de clase u otros valores, o elija otro campo con {Setting.RField}.{fields:+}");

    public static Message PolygonsWithoutR(string file, int count, IEnumerable<Message> examples) => new(
        $"{file} has {count:# polygon|# polygons} with no usable R, left out: {examples}. {FormsOfR}",
        $"{file} tiene {count:# polígono|# polígonos} sin un R válido, que se {count:omitió|omitieron}: {examples}. {FormsOfR}");

    public static Message PolygonsWithoutRange(int count) => new(
        $"{Setting.RBound} has no effect on {count:# polygon|# polygons} with one R and no range around it.",
        $"{Setting.RBound} no tiene efecto en {count:# polígono que tiene|# polígonos que tienen} un solo R, sin intervalo.");

    public static Message SeveralFields(string file, IEnumerable<string> fields) => new(
        $"{Setting.R}: several fields of {file} could hold R: {fields}. Choose one with {Setting.RField}.",
        $"{Setting.R}: varios campos de {file} podrían contener R: {fields}. Elija uno con {Setting.RField}.");

    public static Message NoField(string file, Message fields) => new(
        $"{Setting.R}: no field of {file} is named like R. Choose one with {Setting.RField}.{fields:+}",
        $"{Setting.R}: ningún campo de {file} tiene un nombre que indique R. Elija uno con {Setting.RField}.{fields:+}");

    public static Message FieldWithoutZones => new(
        $"{Setting.RField} has no effect, since R does not come from polygons.",
        $"{Setting.RField} no tiene efecto, porque R no viene de polígonos.");

    public static Message REstimated => new(
        $"R was estimated from the 24-hour depth, not measured. The rule holds where warm-season storms bring the heaviest "
        + $"rain, as in Texas and most of Mexico. It is far too high under winter, frontal or orographic rain, as in Canada "
        + $"and California.",
        $"R se estimó de la lámina de 24 horas; no se midió. La regla vale donde las tormentas de verano dan las lluvias "
        + $"máximas, como en Texas y casi todo México. Queda muy alta con lluvia invernal, frontal u orográfica, como en "
        + $"Canadá y California.");

    public static Message BadBlend(string text, Interval kilometres) => new(
        $"{Setting.RBlend} '{text}' needs a distance from {kilometres} km with its unit, such as 10km; or 0, for no blending.",
        $"{Setting.RBlend} '{text}' necesita una distancia de {kilometres} km con su unidad, como 10km; o 0, para no suavizar.");

    public static Message BlendWithoutZones => new(
        $"{Setting.RBlend} has no effect, since R does not come from polygons.",
        $"{Setting.RBlend} no tiene efecto, porque R no viene de polígonos.");
}
