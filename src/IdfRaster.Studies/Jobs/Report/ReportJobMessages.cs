namespace IdfRaster.Studies.Jobs.Report;

/// <summary>What is wrong with a request for a report.</summary>
internal static class ReportJobMessages
{
    public static Message OfStorm(Message warning) => new(
        $"In the design storm: {warning}", $"En la tormenta de diseño: {warning}");

    public static Message RecordsUnread(Message cause) => new(
        $"The study's tables of gauges could not be read, so the report lacks their records and what was left out. {cause}",
        $"No se pudieron leer las tablas de estaciones del estudio, así que la memoria no incluye sus registros ni lo que se "
        + $"omitió. {cause}");

    public static Message NotADocument(string path) => new(
        $"{path} must end in .docx. For a PDF, open the document and save it as one.",
        $"{path} debe terminar en .docx. Para obtener un PDF, abra el documento y guárdelo en ese formato.");

    public static Message TooManyPeriods(int most, int periods) => new(
        $"A report draws up to {most} return periods, not {periods}. Give fewer with {Setting.ReturnPeriods}.",
        $"La memoria dibuja hasta {most} periodos de retorno, no {periods}. Indique menos con {Setting.ReturnPeriods}.");
}
