namespace IdfRaster.Gis.Tables;

/// <summary>A table's cell that cannot be read. Each problem follows the cell's text, and ends with the remedy.</summary>
internal static class TableCellMessages
{
    public static Message InCell(Message place, string? column, string text, Message problem) => new(
        $"{place}, column '{column}': '{text}' {problem}", $"{place}, columna '{column}': '{text}' {problem}");

    public static Message NoValue => new(
        $"is no value. Fill it in, or remove the row.", $"no es un valor. Escriba el dato, o quite la fila.");

    public static Message NotANumber => new(
        $"is not a number. Correct it, or leave the cell empty.", $"no es un número. Corríjalo, o deje la celda vacía.");

    public static Message AmbiguousMark => new(
        $"could have a thousands mark or a decimal mark. Write it without thousands marks, or with one more decimal.",
        $"podría llevar separador de miles o de decimales. Escríbalo sin separador de miles, o con un decimal más.");

    public static Message NotAMonth => new(
        $"is not a month. Write its number, from 1 to 12, or its name.",
        $"no es un mes. Escriba su número, del 1 al 12, o su nombre.");

    public static Message NotALatitude => new($"is not a latitude. {WriteDegrees}", $"no es una latitud. {WriteDegrees}");

    public static Message NotALongitude => new($"is not a longitude. {WriteDegrees}", $"no es una longitud. {WriteDegrees}");

    public static Message WriteDegrees => new(
        $"Write degrees, such as 19.4326 and -99.1332, or 19°25'57\"N and 99°08'00\"W.",
        $"Escriba grados, como 19.4326 y -99.1332, o bien 19°25'57\"N y 99°08'00\"W.");

    public static Message NotADate => new($"is not a date. {WriteYearFirst}", $"no es una fecha. {WriteYearFirst}");

    public static Message NotInCalendar => new(
        $"is not a day of the calendar. Correct it, or remove the row.",
        $"no existe en el calendario. Corrija la fecha, o quite la fila.");

    public static Message AmbiguousDate => new(
        $"could have its day or its month first, and no date in the column tells. {WriteYearFirst}",
        $"podría empezar por el día o por el mes, y ninguna fecha de la columna lo aclara. {WriteYearFirst}");

    public static Message MixedDateOrders(string dayFirst) => new(
        $"has its month first, but '{dayFirst}' in the same column has its day first. {WriteYearFirst}",
        $"empieza por el mes, pero '{dayFirst}', en la misma columna, empieza por el día. {WriteYearFirst}");

    public static Message DatesSwappedByExcel => new(
        $"is text, while days 1 to 12 of the column are dates, so Excel has probably swapped their day and month. Use the "
        + $"original file, or import it again with the right order of day and month.",
        $"es texto, mientras que los días 1 a 12 de la columna son fechas, así que probablemente Excel les intercambió el "
        + $"día y el mes. Use el archivo original, o impórtelo de nuevo con el orden correcto de día y mes.");

    public static Message WriteYearFirst => new(
        $"Write the dates as year-month-day, such as 1990-04-23.",
        $"Escriba las fechas como año-mes-día, por ejemplo 1990-04-23.");

    public static Message NotRain => new(
        $"is not a number. Write 0 if it stands for no rain, or leave the cell empty if the value is missing. If its rain "
        + $"was added to a later reading, empty that one too.",
        $"no es un número. Escriba 0 si significa que no llovió, o deje la celda vacía si falta el dato. Si su lluvia se "
        + $"sumó a una lectura posterior, vacíe también esa.");
}
