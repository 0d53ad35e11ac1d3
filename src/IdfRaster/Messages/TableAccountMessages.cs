namespace IdfRaster.Messages;

/// <summary>The account of how a table was read.</summary>
internal static class TableAccountMessages
{
    public static Message Read(Message source, long rows, Message columns) => new(
        $"Read {source}, {rows:# row|# rows}: {columns}.",
        $"Lectura de {source}, {rows:# fila|# filas}: {columns}.");

    public static Message AndOthers(string source, int others) => new(
        $"{source} and {others:# table|# tables} like it",
        $"{source} y {others:# tabla similar|# tablas similares}");

    public static Message Is(string headings, Message meaning) => new($"{headings} = {meaning}", $"{headings} = {meaning}");

    public static Message InUnit(Message meaning, string unit) => new($"{meaning} in {unit}", $"{meaning} en {unit}");

    public static Message Unused(IEnumerable<string> headings) => new($"Not used: {headings}.", $"Sin usar: {headings}.");

    public static Message SetAside(int count, IEnumerable<Message> reasons) => new(
        $"{count:# row was|# rows were} set aside: {reasons}.",
        $"{count:Se apartó # fila|Se apartaron # filas}: {reasons}.");

    public static Message Found(string source, Message form, Message headings) => new(
        $"{source}: {form}, {headings}.",
        $"{source}: {form}, {headings}.");

    public static Message Worksheet => new($"a worksheet", $"hoja de cálculo");

    public static Message Tabs => new($"text separated by tabs", $"texto separado por tabuladores");

    public static Message Blanks => new($"text separated by blanks", $"texto separado por espacios");

    public static Message SeparatedBy(string mark) => new($"text separated by '{mark}'", $"texto separado por '{mark}'");

    public static Message HeadingsAt(IEnumerable<int> lines) => new(
        $"with headings on line {lines}",
        $"con encabezados en la fila {lines}");

    public static Message NoHeadings => new(
        $"in a standard layout without headings",
        $"en un formato estándar sin encabezados");

    public static Message ColumnIs(int number, string heading, Message meaning) => new(
        $"Column {number}, '{heading}': {meaning}",
        $"Columna {number}, '{heading}': {meaning}");

    public static Message RowsUsed(int count) => new(
        $"{count:# row was|# rows were} read.",
        $"{count:Se leyó # fila|Se leyeron # filas}.");

    public static Message SetAsideAt(Message reason, IEnumerable<int> lines) => new(
        $"Lines set aside as {reason}: {lines:30}.",
        $"Filas apartadas por ser {reason}: {lines:30}.");

    public static Message UnusedRole => new($"not used", $"sin usar");
}
