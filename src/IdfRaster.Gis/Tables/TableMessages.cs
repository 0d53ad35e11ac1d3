namespace IdfRaster.Gis.Tables;

/// <summary>A user's table whose sheet, headings or rows cannot be used.</summary>
internal static class TableMessages
{
    public static Message Line(string source, int line) => new($"{source}, line {line}", $"{source}, renglón {line}");

    public static Message WorksheetRow(string source, int row) => new($"{source}, line {row}", $"{source}, fila {row}");

    public static Message At(Message place, Message problem) => new($"{place}: {problem}", $"{place}: {problem}");

    public static Message TheColumns(IEnumerable<string> names) => new($"the columns {names:30}", $"las columnas {names:30}");

    public static Message TheColumn(string name) => new($"the column {name}", $"la columna {name}");

    public static Message NoHeadings(string file, Message expected, IEnumerable<string> widestRow) => new(
        $"{file} needs a row of headings with {expected}. Its widest row has: {widestRow:15}.",
        $"{file} necesita una fila de encabezados con {expected}. Su fila más larga contiene: {widestRow:15}.");

    public static Message Empty(string file, Message expected) => new(
        $"{file} needs a row of headings with {expected}. It is empty.",
        $"{file} necesita una fila de encabezados con {expected}. El archivo está vacío.");

    public static Message NoRows(string source) => new(
        $"{source} has headings but no rows under them.", $"{source} tiene encabezados, pero ninguna fila debajo de ellos.");

    public static Message NoColumn(string source, string column, IEnumerable<string> columns) => new(
        $"{source} has no column '{column}'. Its columns are: {columns:30}.",
        $"{source} no tiene la columna '{column}'. Sus columnas son: {columns:30}.");

    public static Message TwoColumns(string source, string column, string first, int firstAt, string second, int secondAt) => new(
        $"{source} has more than one column for {column}: '{first}' (column {firstAt}) and '{second}' (column {secondAt}). "
        + $"Remove or rename one.",
        $"{source} tiene más de una columna para '{column}': '{first}' (columna {firstAt}) y '{second}' (columna "
        + $"{secondAt}). Quite una o cámbiele el nombre.");

    public static Message NoteLeftOut(Message place, string note) => new(
        $"{place} holds only '{note}'. It was taken for a note and left out.",
        $"{place}: solo contiene '{note}'. Se tomó como una nota y se omitió.");

    public static Message UnevenRow(Message place, int values, int headings, Message remedy) => new(
        $"{place} has {values:# value|# values} under {headings:# heading|# headings}. {remedy}",
        $"{place}: hay {values:# valor|# valores} para {headings:# encabezado|# encabezados}. {remedy}");

    public static Message QuoteCommas => new(
        $"If it has decimal commas or a comma in a name, put those values in quotes, or separate with semicolons.",
        $"Si hay comas decimales o un nombre con coma, ponga esos valores entre comillas, o separe las columnas con punto y "
        + $"coma.");

    public static Message FillEveryColumn => new(
        $"Give every column a heading, and every row one value for each.",
        $"Ponga un encabezado en cada columna y, en cada fila, un valor por columna.");

    public static Message OpenQuote(string path, int line) => new(
        $"{path}, line {line}: a quotation mark is opened and never closed. Close it or remove it.",
        $"{path}, renglón {line}: hay unas comillas que se abren y no se cierran. Ciérrelas o quítelas.");

    public static Message SeveralSheets(string file, IEnumerable<string> choices) => new(
        $"Several sheets of {file} could be meant. Give one of: {choices}.",
        $"Varias hojas de {file} podrían servir. Indique una de estas: {choices}.");

    public static Message NoSheet(string path, string? sheet, IEnumerable<string> sheets) => new(
        $"{path} has no sheet '{sheet}'. It has: {sheets}.", $"{path} no tiene la hoja '{sheet}'. Sus hojas son: {sheets}.");

    public static Message DamagedWorkbook(string path, string words) => new(
        $"{path} could not be read as an Excel workbook (\"{words}\"). Save it again as xlsx or CSV, with no password.",
        $"No se pudo leer {path} como libro de Excel (\"{words}\"). Guárdelo de nuevo como xlsx o CSV, sin contraseña.");

    public static Message OnlyValues(string file, Message expected, IEnumerable<string> firstRow) => new(
        $"{file} needs a row of headings with {expected}. It has no headings, and begins with values: {firstRow:15}. Add a "
        + $"first line that names each of its columns.",
        $"{file} necesita una fila de encabezados con {expected}. No tiene encabezados, y empieza con valores: {firstRow:15}. "
        + $"Agregue un primer renglón con el nombre de cada columna.");

    public static Message NotADuration => new(
        $"is not a duration. Write minutes, or a unit, as in 30 or 6h.",
        $"no es una duración. Escriba minutos, o agregue la unidad, como en 30 o 6h.");

    public static Message NotAPeriod => new(
        $"is not a return period. Write years, above 1.", $"no es un periodo de retorno. Escriba un número de años mayor que 1.");

    public static Message MixedQuantities(string table) => new(
        $"{table} has columns of depths and columns of intensities. Keep one kind.",
        $"{table} tiene columnas de láminas y columnas de intensidades. Deje solo las de un tipo.");

    public static Message DepthsThatFall(string table) => new(
        $"The headings of {table} say depth, but its values fall as the duration grows, as intensity does. Correct the "
        + $"headings or the values.",
        $"Los encabezados de {table} indican láminas, pero sus valores disminuyen con la duración, como las intensidades. "
        + $"Corrija los encabezados o los valores.");

    public static Message IntensitiesThatRise(string table) => new(
        $"The headings of {table} say intensity, but its values rise as the duration grows, as depth does. Correct the "
        + $"headings or the values.",
        $"Los encabezados de {table} indican intensidades, pero sus valores aumentan con la duración, como las láminas. "
        + $"Corrija los encabezados o los valores.");

    public static Message ReadAsIntensities(string table) => new(
        $"The values of {table} fall as the duration grows, so they were read as intensities per hour.",
        $"Los valores de {table} disminuyen con la duración, así que se leyeron como intensidades por hora.");

    public static Message QuantityUnknown(string table) => new(
        $"{table} does not show whether it holds depths or intensities. Put (mm) or (mm/h) in the headings of its values.",
        $"No se distingue si {table} contiene láminas o intensidades. Escriba (mm) o (mm/h) en los encabezados de sus "
        + $"valores.");

    public static Message Assumed(string file, string crs) => new(
        $"{file} states no usable CRS. It was taken to be in {crs}.",
        $"{file} no declara un sistema de coordenadas válido. Se supuso que está en {crs}.");

    public static Message NotAYear => new(
        $"is not a year. Write all four digits, or remove the row.",
        $"no es un año. Escriba los cuatro dígitos, o quite la fila.");

    public static Message NotADay => new(
        $"is not a day of the month. Write a number from 1 to 31.", $"no es un día del mes. Escriba un número del 1 al 31.");

    public static Message TitleOfOtherVariable(string source, string title) => new(
        $"{source} is titled '{title}', which is not rain. Use a table of rain or, if this is one, name its column with "
        + $"{Setting.Columns} rain=HEADING.",
        $"{source} se titula '{title}', que no es lluvia. Use una tabla de lluvia o, si esta lo es, indique su columna con "
        + $"{Setting.Columns} rain=ENCABEZADO.");

    public static Message NotAPosition(string latitude, string longitude) => new(
        $"'{latitude}' and '{longitude}' are not a latitude and a longitude, and were not used",
        $"'{latitude}' y '{longitude}' no son una latitud y una longitud, y no se usaron");
}
