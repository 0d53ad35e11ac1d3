namespace IdfRaster.Gis.Tables;

/// <summary>How a table was read, and the roles, units and positions that could not be settled.</summary>
internal static class ReadingMessages
{
    public static Message Notes => new($"notes", $"notas");

    public static Message Summaries => new($"totals and statistics", $"totales y estadísticos");

    public static Message OtherVariables => new($"other variables", $"otras variables");

    public static Message ColumnOf(string source, string heading) => new(
        $"{source}, column '{heading}'",
        $"{source}, columna '{heading}'");

    public static Message NameThem => new(
        $"If its headings are other words, give their roles with {Setting.Columns}.",
        $"Si sus encabezados son otros, indique qué es cada uno con {Setting.Columns}.");

    public static Message NameIt(string role) => new(
        $"Name it with {Setting.Columns} {role}=HEADING.",
        $"Indíquela con {Setting.Columns} {role}=ENCABEZADO.");

    public static Message TwoCandidates(
        string source, Message role, string first, int firstAt, string second, int secondAt, string cure) => new(
        $"{source} has more than one column for {role}: '{first}' (column {firstAt}) and '{second}' (column {secondAt}). "
        + $"Choose one, as in {Setting.Columns.With(cure)}.",
        $"{source} tiene más de una columna de {role}: '{first}' (columna {firstAt}) y '{second}' (columna {secondAt}). "
        + $"Elija una; por ejemplo, {Setting.Columns.With(cure)}.");

    public static Message NotAChoiceOfColumn(string text) => new(
        $"{Setting.Columns} has '{text}'. Write each role with its heading or column number, such as lat=Norte,lon=3.",
        $"{Setting.Columns} contiene '{text}'. Escriba cada dato con su encabezado o su número de columna, como "
        + $"lat=Norte,lon=3.");

    public static Message RoleNotRead(string choice) => new(
        $"{Setting.Columns.With(choice)} has no effect: this run reads no such column from a table. Remove it.",
        $"{Setting.Columns.With(choice)} no tiene efecto: en este cálculo no se lee ese dato de ninguna tabla. Quítelo.");

    public static Message NoSuchHeading(string choice, Message? suggestion, IEnumerable<string> headings) => new(
        $"{Setting.Columns.With(choice)} names a column that no table has.{suggestion:+} The headings are: {headings:30}.",
        $"{Setting.Columns.With(choice)} nombra una columna que no está en ninguna tabla.{suggestion:+} Los encabezados "
        + $"son: {headings:30}.");

    public static Message NotInFilesRead(string choice, Message? suggestion) => new(
        $"{Setting.Columns.With(choice)} had no effect: no table that could be opened has that column.{suggestion:+}",
        $"{Setting.Columns.With(choice)} no tuvo efecto: ninguna de las tablas que se pudieron abrir tiene esa "
        + $"columna.{suggestion:+}");

    public static Message NamesShared(Message column, IEnumerable<string> names, string cure) => new(
        $"{column} changes within the rows of {names:3}, so one name may stand for several gauges. Give each its own name or "
        + $"key; or, if that column does not tell gauges apart, add {Setting.Columns.With(cure)}.",
        $"{column} cambia entre las filas de {names:3}, así que un nombre podría ser de varias estaciones. Dé a cada una su "
        + $"propio nombre o clave; o, si esa columna no distingue estaciones, agregue {Setting.Columns.With(cure)}.");

    public static Message UnitsDisagree(string source, IEnumerable<string> units) => new(
        $"The titles and notes of {source} state different units: {units}. Put the true one in the headings of the values.",
        $"Los títulos y las notas de {source} declaran unidades distintas: {units}. Escriba la correcta en los encabezados de "
        + $"los valores.");

    public static Message NotRainUnit(Message subject, string unit) => new(
        $"{subject} is in '{unit}', so it is not rain. Use a table of rain, or name its column with {Setting.Columns}.",
        $"{subject} está en '{unit}', así que no es lluvia. Use una tabla de lluvia, o indique su columna con "
        + $"{Setting.Columns}.");

    public static Message OtherVariable(Message column, IEnumerable<string> names, Message wanted, string cure) => new(
        $"{column} says that the rows hold {names}, and not {wanted}. Export the right variable or, if this is it, add "
        + $"{Setting.Columns.With(cure)}.",
        $"{column} indica que las filas son de {names}, y no de {wanted}. Exporte la variable correcta o, si es esta, "
        + $"agregue {Setting.Columns.With(cure)}.");

    public static Message SeveralSeries(Message column, IEnumerable<string> names, string cure) => new(
        $"{column} tells several series apart: {names}. Keep the rows of one or, if they are one record, add "
        + $"{Setting.Columns.With(cure)}.",
        $"{column} distingue varias series: {names}. Deje las filas de una sola o, si son un mismo registro, agregue "
        + $"{Setting.Columns.With(cure)}.");

    public static Message Starred(Message place, string text) => new(
        $"{place} has '{text}'. Numbers with a star were read as they stand; check what the star means in this table.",
        $"{place}: aparece '{text}'. Los números con asterisco se leyeron tal cual; revise qué significa el asterisco en "
        + $"esta tabla.");

    public static Message UnsavedFormula => new(
        $"is a formula that was saved without its value. Open the workbook in Excel or LibreOffice, and save it again.",
        $"es una fórmula que se guardó sin su valor. Abra el libro en Excel o LibreOffice, y guárdelo de nuevo.");

    public static Message LooksProjected(double east, double north) => new(
        $"X {east} and Y {north} are not degrees, and look like UTM or another projection. Name it with "
        + $"{Setting.AssumeCrs}, such as {Setting.AssumeCrs.With("EPSG:32614")} for UTM zone 14 north.",
        $"X {east} y Y {north} no son grados, y parecen coordenadas UTM o de otra proyección. Indíquela con "
        + $"{Setting.AssumeCrs}; por ejemplo, {Setting.AssumeCrs.With("EPSG:32614")} para la zona UTM 14 norte.");

    public static Message NotInCrs(double east, double north, string crs) => new(
        $"X {east} and Y {north} have no place in {Setting.AssumeCrs.With(crs)}. Check the CRS, and that X and Y are not "
        + $"swapped.",
        $"X {east} y Y {north} no se pueden ubicar con {Setting.AssumeCrs.With(crs)}. Revise el sistema, y que X y Y no "
        + $"estén intercambiadas.");

    public static Message PackedWithoutSide(string latitude, string longitude) => new(
        $"'{latitude}' and '{longitude}' look like degrees, minutes and seconds run together, with no hemisphere. Add "
        + $"minus signs, or head the columns as 'Latitud N' or 'Latitud S', and 'Longitud W'.",
        $"'{latitude}' y '{longitude}' parecen grados, minutos y segundos sin separar y sin hemisferio. Agregue los "
        + $"signos, o use los encabezados 'Latitud N' o 'Latitud S', y 'Longitud W'.");

    public static Message MayBeMinutes(int latitude, int longitude) => new(
        $"The degrees are whole, and columns {latitude} and {longitude} could be their minutes. Say what they are with "
        + $"{Setting.Columns}: lat-min, lon-min, lat-sec, lon-sec or unused.",
        $"Los grados son enteros, y las columnas {latitude} y {longitude} podrían ser sus minutos. Indique qué son con "
        + $"{Setting.Columns}: lat-min, lon-min, lat-sec, lon-sec o unused.");

    public static Message LooksLikeRadians(double north, double east) => new(
        $"{north} and {east} look like radians: as degrees, they lie in the sea off Africa. Give degrees, or write (rad) after "
        + $"the words for latitude and longitude.",
        $"{north} y {east} parecen radianes: como grados, caen en el mar frente a África. Dé grados, o escriba (rad) después "
        + $"de las palabras latitud y longitud.");

    public static Message TraceCode(Message place, string text) => new(
        $"{place} has '{text}', a code for a trace of rain. All such values were read as 0 mm.",
        $"{place}: aparece '{text}', un código de lluvia inapreciable. Todos esos valores se leyeron como 0 mm.");

    public static Message Limits => new($"confidence limits", $"límites de confianza");
}
