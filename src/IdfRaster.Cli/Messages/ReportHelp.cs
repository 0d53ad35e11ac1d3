namespace IdfRaster.Cli.Messages;

/// <summary>The help of <c>report</c>.</summary>
internal static class ReportHelp
{
    public static Message Summary => new(
        $"Write a site's calculation report, as a Word document.",
        $"Escribe la memoria de cálculo de un sitio, como documento de Word.");

    public static Message Out => new(
        $"The .docx file to write. It is in Spanish, unless you add {Setting.Lang.With("en")}.",
        $"El archivo .docx que se escribe. Sale en español, salvo que agregue {Setting.Lang.With("en")}.");

    public static Message Project => new(
        $"The project's name, for the title and each page.", $"El nombre del proyecto, para el título y cada página.");

    public static Message Author => new($"Who prepared it, and will sign it.", $"Quién la elaboró y la firmará.");

    public static Message Agency => new($"The office or firm that issues it.", $"La dependencia o empresa que la emite.");

    public static Message Date => new(
        $"The date, as it is to be printed. Default: none.", $"La fecha, tal como debe imprimirse. Por omisión: ninguna.");

    public static Message Duration => new(
        $"How long the design storm lasts. Default: 2h.", $"La duración de la tormenta de diseño. Por omisión: 2h.");

    public static Message Step => new(
        $"How long each of its blocks lasts. Default: 5 to 60 minutes, to suit the storm.",
        $"La duración de cada uno de sus bloques. Por omisión: de 5 a 60 minutos, según la tormenta.");

    public static Message ReturnPeriod => new(
        $"The design storm's return period. Default: the one in the tables that is nearest to 10 years.",
        $"El periodo de retorno de la tormenta de diseño. Por omisión: el de las tablas más cercano a 10 años.");
}
