namespace IdfRaster.Messages;

/// <summary>Depths and intensities at sites: what is refused, and the words of their tables and curves.</summary>
internal static class PointMessages
{
    public static Message PlaceOrSites => new(
        $"Give {Setting.At} or {Setting.Sites}, not both.", $"Dé {Setting.At} o {Setting.Sites}, pero no ambos.");

    public static Message RangeNeedsRanges => new(
        $"{Setting.RRange} needs R as ranges: polygons with the fields r_min and r_max, text such as 0.37-0.55, or a class "
        + $"name. This R has none. Leave {Setting.RRange} out, or give {Setting.R} as a range.",
        $"{Setting.RRange} necesita que R venga en intervalos: polígonos con los campos r_min y r_max, un texto como "
        + $"0.37-0.55 o el nombre de una clase. Este R no los tiene. Quite {Setting.RRange}, o dé {Setting.R} como intervalo.");

    public static Message BracketsKey => new(
        $"In brackets: with the lower and the upper R.", $"Entre corchetes: con el R inferior y con el superior.");

    public static Message Minutes => new($"minutes", $"minutos");

    public static Message SiteHeading => new($"Site", $"Sitio");

    public static Message DepthSheet => new($"Depth", $"Lámina");

    public static Message IntensitySheet => new($"Intensity", $"Intensidad");

    public static Message CurvesTitle => new(
        $"Intensity, duration and frequency of rain", $"Curvas de intensidad, duración y periodo de retorno");

    public static Message WithLowerR(Message warning) => new($"With the lower R: {warning}", $"Con el R inferior: {warning}");

    public static Message WithUpperR(Message warning) => new($"With the upper R: {warning}", $"Con el R superior: {warning}");

    public static Message UnknownEnding(string path) => new(
        $"{path} must end in .csv, .xlsx, .json or .txt, unless {Setting.Format} says what to write.",
        $"{path} debe terminar en .csv, .xlsx, .json o .txt, a menos que {Setting.Format} indique qué escribir.");

    public static Message TooManyForExcel(int sites, int pairs, int mostSites) => new(
        $"The table has {sites:N0} sites, with {pairs:# row|# rows} for each, and an Excel sheet has room for {mostSites:N0} of "
        + $"them. Give {Setting.Out} a name that ends in .csv, or ask for fewer {Setting.Durations} or {Setting.ReturnPeriods}.",
        $"La tabla tiene {sites:N0} sitios, con {pairs:# fila|# filas} para cada uno, y en una hoja de Excel caben "
        + $"{mostSites:N0}. Dé a {Setting.Out} un nombre que termine en .csv, o pida menos valores en {Setting.Durations} o "
        + $"{Setting.ReturnPeriods}.");

    public static Message TooManyToPlot(int mostSites, int mostPeriods, int sites, int periods) => new(
        $"{Setting.Plot} draws up to {mostSites} sites and {mostPeriods} return periods, not {sites} and {periods}. Give "
        + $"fewer.",
        $"{Setting.Plot} dibuja hasta {mostSites} sitios y {mostPeriods} periodos de retorno, no {sites} y {periods}. Dé "
        + $"menos.");

    public static Message MatrixTitle(Message quantity) => new(
        $"{quantity} by duration and return period", $"{quantity} por duración y periodo de retorno");

    public static Message NoMatrices(int mostSites) => new(
        $"The sheets of duration by return period are left out for more than {mostSites:N0} sites. The first sheet has every "
        + $"value.",
        $"Con más de {mostSites:N0} sitios se omiten las hojas por duración y periodo de retorno. La primera hoja tiene todos "
        + $"los valores.");

    public static Message RAt(Message place, string r) => new($"At {place}, R = {r}", $"En {place}, R = {r}");

    public static Message PeriodHeading(double years) => new($"{years} yr", $"{years} años");

    public static Message CurveOf(ReturnPeriod period) => new($"T = {period}", $"Tr = {period}");

    public static Message CurveWithR(ReturnPeriod period, double r) => new(
        $"{period}, R = {r:0.###}", $"{period}, R = {r:0.###}");
}
