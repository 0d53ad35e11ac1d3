using IdfRaster.Grids;

namespace IdfRaster.Gis.Layers;

/// <summary>A layer's features: their names, fields and shapes, and the choice among them.</summary>
internal static class FeatureMessages
{
    public static Message Numbered(int number) => new($"feature {number}", $"elemento {number}");

    public static Message Named(int number, string name) => new($"feature {number} ({name})", $"elemento {number} ({name})");

    public static Message NoFields => new($"It has no fields.", $"No tiene campos.");

    public static Message Fields(IEnumerable<string> fields) => new(
        $"Its fields are: {fields:30}.", $"Sus campos son: {fields:30}.");

    public static Message NoSuchField(Message subject, string layer, string field, Message? suggestion, Message fields) => new(
        $"{subject}: {layer} has no field '{field}'.{suggestion:+} {fields}",
        $"{subject}: {layer} no tiene el campo '{field}'.{suggestion:+} {fields}");

    public static Message NoneOfKind(Message subject, Message needed, string path, int count) => new(
        $"{subject} needs {needed}, but {path} has none among its {count:# feature|# features}. Check that it is the right "
        + $"file.",
        $"{subject} necesita {needed}, pero {path} tiene {count:# elemento|# elementos} y ninguna geometría de ese tipo. "
        + $"Revise que sea el archivo correcto.");

    public static Message WithoutShape(string file, int count, Message needed, IEnumerable<Message> features) => new(
        $"{file} has {count:# feature|# features} without {needed}, left out: {features}.",
        $"{file} tiene {count:# elemento|# elementos} sin {needed}, que se {count:omitió|omitieron}: {features}.");

    public static Message Repaired(string file, int count, IEnumerable<Message> repairs) => new(
        $"{file} has {count:# invalid polygon|# invalid polygons}, repaired for this run: {repairs}.",
        $"{file} tiene {count:# polígono no válido, que se reparó|# polígonos no válidos, que se repararon} para este "
        + $"cálculo: {repairs}.");

    public static Message FaultNear(Message feature, Message fault, double x, double y) => new(
        $"{feature} has {fault} near {x:0.#####} {y:0.#####}", $"el {feature} tiene {fault} cerca de {x:0.#####} {y:0.#####}");

    public static Message SelfIntersection => new($"self-intersection", $"un borde que se cruza a sí mismo");

    public static Message RingSelfIntersection => new($"ring self-intersection", $"un borde que se toca a sí mismo");

    public static Message HoleOutside => new($"a hole outside its shell", $"un hueco fuera de su contorno");

    public static Message NestedHoles => new($"a hole inside another", $"un hueco dentro de otro");

    public static Message NestedShells => new($"a part inside another", $"una parte dentro de otra");

    public static Message DisconnectedInterior => new($"a disconnected interior", $"el interior dividido");

    public static Message TooFewPoints => new($"too few distinct points", $"muy pocos vértices distintos");

    public static Message InvalidCoordinate => new($"an invalid coordinate", $"una coordenada no válida");

    public static Message OtherFault => new($"a faulty ring", $"un borde defectuoso");

    public static Message ConditionsWithoutMask => new(
        $"{Setting.Where} chooses among the polygons of a mask, but there is none. Add {Setting.Mask} FILE.",
        $"{Setting.Where} elige entre los polígonos de una máscara, pero no se dio ninguna. Indique su archivo con "
        + $"{Setting.Mask}.");

    public static Message MalformedCondition(string condition) => new(
        $"{Setting.Where} '{condition}' must have the form FIELD=VALUE, such as name=Jalisco.",
        $"{Setting.Where} '{condition}' debe tener la forma CAMPO=VALOR, como name=Jalisco.");

    public static Message NoSuchValue(
        string file, string field, string value, Message? suggestion, IEnumerable<string> values) => new(
        $"{Setting.Where}: no polygon of {file} has {field} '{value}'.{suggestion:+} Its values are: {values:40}.",
        $"{Setting.Where}: ningún polígono de {file} tiene '{value}' en el campo '{field}'.{suggestion:+} Sus valores son: "
        + $"{values:40}.");

    public static Message NoneMeetsAll(string layer, IEnumerable<string> conditions) => new(
        $"No polygon of {layer} meets all of: {conditions}. Check {Setting.Where}.",
        $"Ningún polígono de {layer} cumple a la vez estas condiciones: {conditions}. Revise {Setting.Where}.");
}
