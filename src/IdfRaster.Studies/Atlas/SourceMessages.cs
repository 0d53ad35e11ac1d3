namespace IdfRaster.Studies.Atlas;

/// <summary>What an atlas says of its data.</summary>
internal static class SourceMessages
{
    public static Message Source(Message role, Message source) => new($"{role}: {source}.", $"{role}: {source}.");

    public static Message UnstatedSource(int files) => new(
        $"{files} files that do not state their source", $"{files} archivos que no indican su fuente");

    public static Message OfAgencies(string agencies) => new($"of {agencies}", $"de {agencies}");

    public static Message Recorders(Message? whose) => new($"recording gauges{whose:+}", $"pluviógrafos{whose:+}");

    public static Message GaugeRecords(Message? whose) => new(
        $"the records of the gauges{whose:+}", $"los registros de las estaciones{whose:+}");

    public static Message GaugesInside(int count, Message? whose) => new(
        $"{count:# gauge|# gauges}{whose:+} in the area", $"{count:# estación|# estaciones}{whose:+} en el área");

    public static Message GaugesAround(int count, double kilometres) => new(
        $"and {count:N0} within {kilometres} km of it", $"y {count:N0} a menos de {kilometres} km de ella");

    public static Message NoGaugeNear(Message? whose, double kilometres) => new(
        $"gauges{whose:+} that are all over {kilometres} km from the area",
        $"estaciones{whose:+} que están todas a más de {kilometres} km del área");

    public static Message WholeNetwork(Message source) => new($"The whole network: {source}.", $"La red completa: {source}.");

    public static Message GaugesLeftOut(IEnumerable<string> gauges) => new(
        $"Gauges that the author chose to leave out: {gauges:500}.",
        $"Estaciones omitidas por decisión de quien elaboró el estudio: {gauges:500}.");

    public static Message YearsLeftOut(IEnumerable<Message> gauges) => new(
        $"Years that the author chose to leave out: {gauges:500}.",
        $"Años omitidos por decisión de quien elaboró el estudio: {gauges:500}.");

    public static Message YearsOfGauge(string gauge, IEnumerable<string> years) => new(
        $"{gauge} ({years:200})", $"{gauge} ({years:200})");
}
