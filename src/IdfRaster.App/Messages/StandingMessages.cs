namespace IdfRaster.App.Messages;

/// <summary>How a study's choices differ from those of its maps, and why a file is not used.</summary>
internal static class StandingMessages
{
    public static Message NotGiven => new($"not given", $"sin indicar");

    public static Message Polygons => new($"a file's polygons", $"los polígonos de un archivo");

    public static Message SomeFileReplaced => new($"A file was replaced.", $"Se reemplazó un archivo.");

    public static Message SameDepths => new($"The depths are as they were.", $"Las láminas quedaron iguales.");

    public static Message MarkedUnused => new($"It was set aside as “Not used”.", $"Se dejó como «No se usa».");

    public static Message UseUnknown => new(
        $"What it holds could not be told. Choose its use.", $"No se reconoció qué contiene. Elija su uso.");

    public static Message CameLater => new(
        $"It was added, or given its use, after these maps were made.",
        $"Se agregó, o se le dio su uso, después de hacer estos mapas.");

    public static Message AreaIsState => new(
        $"A state was chosen as the area, in place of its polygons.",
        $"Se eligió un estado como área, en lugar de sus polígonos.");

    public static Message OtherTable(Message kind) => new(
        $"A study has no use for such a table: {kind}.", $"Un estudio no usa tablas de este tipo: {kind}.");

    public static Message MoreLayers(int shown, int all) => new(
        $"Only the first {shown} of its {all} layers are offered. Save any other that you need as a file of its own.",
        $"Solo se ofrecen las primeras {shown} de sus {all} capas. Si necesita otra, guárdela en un archivo aparte.");

    public static Message Changed(Message label, Message before, Message after) =>
        new($"{label}: {before} → {after}", $"{label}: {before} → {after}");

    public static Message With(Message label, IEnumerable<string> items) =>
        new($"{label}: with {items:20}", $"{label}: con {items:20}");

    public static Message Without(Message label, IEnumerable<string> items) =>
        new($"{label}: without {items:20}", $"{label}: sin {items:20}");

    public static Message LeftOut(IEnumerable<string> items) => new($"Left out: {items:20}", $"Se omite: {items:20}");

    public static Message PutBack(IEnumerable<string> items) => new($"Put back: {items:20}", $"Se restituye: {items:20}");

    public static Message NowUsed(IEnumerable<string> files, Message use) =>
        new($"Now used as “{use}”: {files:5}", $"Ahora se usa como «{use}»: {files:5}");

    public static Message NoLongerUsed(IEnumerable<string> files) =>
        new($"No longer used: {files:5}", $"Ya no se usa: {files:5}");

    public static Message OfFiles(IEnumerable<string> files, Message change) =>
        new($"{change} ({files:5})", $"{change} ({files:5})");

    public static Message FilesChanged(IEnumerable<string> files) =>
        new($"Replaced, edited or missing: {files:5}", $"Se reemplazó, se editó o falta: {files:5}");

    public static Message MeanChanged(Message duration, ReturnPeriod period, double before, double after, double percent) => new(
        $"The mean depth changed most for {duration} and {period}: from {before:F1} to {after:F1} mm "
        + $"({percent:+0.0;-0.0;0.0} %).",
        $"La lámina media cambió más para {duration} y {period}: de {before:F1} a {after:F1} mm ({percent:+0.0;-0.0;0.0} %).");
}
