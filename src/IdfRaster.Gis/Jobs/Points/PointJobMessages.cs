namespace IdfRaster.Gis.Jobs.Points;

/// <summary>What is wrong with a question about sites.</summary>
internal static class PointJobMessages
{
    public static Message AskForMore => new(
        $"Give more with {Setting.Durations}.",
        $"Indique más con {Setting.Durations}.");

    public static Message PlaceOrSites => new(
        $"Give {Setting.At} or {Setting.Sites}, not both.", $"Dé {Setting.At} o {Setting.Sites}, pero no ambos.");

    public static Message RangeNeedsRanges => new(
        $"{Setting.RRange} needs R as ranges: polygons with the fields r_min and r_max, text such as 0.37-0.55, or a class "
        + $"name. This R has none. Leave {Setting.RRange} out, or give {Setting.R} as a range.",
        $"{Setting.RRange} necesita que R venga en intervalos: polígonos con los campos r_min y r_max, un texto como "
        + $"0.37-0.55 o el nombre de una clase. Este R no los tiene. Quite {Setting.RRange}, o dé {Setting.R} como intervalo.");

    public static Message WithLowerR(Message warning) => new($"With the lower R: {warning}", $"Con el R inferior: {warning}");

    public static Message WithUpperR(Message warning) => new($"With the upper R: {warning}", $"Con el R superior: {warning}");

    public static Message TooManyForExcel(int sites, int pairs, int mostSites) => new(
        $"The table has {sites:N0} sites, with {pairs:# row|# rows} for each, and an Excel sheet has room for {mostSites:N0} of "
        + $"them. Give {Setting.Out} a name that ends in .csv, or ask for fewer {Setting.Durations} or {Setting.ReturnPeriods}.",
        $"La tabla tiene {sites:N0} sitios, con {pairs:# fila|# filas} para cada uno, y en una hoja de Excel caben "
        + $"{mostSites:N0}. Dé a {Setting.Out} un nombre que termine en .csv, o pida menos valores en {Setting.Durations} o "
        + $"{Setting.ReturnPeriods}.");
}
