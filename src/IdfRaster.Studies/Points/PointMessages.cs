using IdfRaster.Gis.Answers;

namespace IdfRaster.Studies.Points;

/// <summary>Depths and intensities at sites: what is refused, and the words of their tables and curves.</summary>
internal static class PointMessages
{
    public static Message BracketsKey => new(
        $"In brackets: with the lower and the upper R.", $"Entre corchetes: con el R inferior y con el superior.");

    public static Message Minutes => new($"minutes", $"minutos");

    public static Message SiteHeading => new($"Site", $"Sitio");

    public static Message DepthSheet => new($"Depth", $"Lámina");

    public static Message IntensitySheet => new($"Intensity", $"Intensidad");

    public static Message CurvesTitle => new(
        $"Intensity, duration and frequency of rain", $"Curvas de intensidad, duración y periodo de retorno");

    public static Message UnknownEnding(string path) => new(
        $"{path} must end in .csv, .xlsx, .json or .txt, unless {Setting.Format} says what to write.",
        $"{path} debe terminar en .csv, .xlsx, .json o .txt, a menos que {Setting.Format} indique qué escribir.");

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

    public static Message CurveWithR(ReturnPeriod period, double r) => new(
        $"{period}, R = {r:0.###}", $"{period}, R = {r:0.###}");

    public static Message At(Message place) => new($"At {place}", $"En {place}");

    public static Message ReadingStep => new($"The maps' values", $"Valores de los mapas");

    public static Message Rule => new(
        $"Between mapped values, the depth is interpolated on logarithmic scales in the duration, and linearly in Gumbel's "
        + $"variate in the return period.",
        $"Entre los valores de los mapas, la lámina se interpola en escalas logarítmicas para la duración, y linealmente en la "
        + $"variable de Gumbel para el periodo de retorno.");

    public static Message BoundsRead => new(
        $"The bounds are read from the maps of bounds in the same way.",
        $"Los límites de confianza se leen de sus propios mapas de la misma manera.");

    public static Message CellRead(double r) => new(
        $"The method was applied when the maps were made. Their cell at this place has R = {r:0.###}, and these depths in mm:",
        $"El método se aplicó al generar los mapas. Su celda en este lugar tiene R = {r:0.###} y estas láminas, en mm:");

    public static Message WithoutData(Message place) => new($"At {place}, there is no data", $"En {place} no hay datos");

    public static Message Lower(Message table, int percent) => new(
        $"{table}: lower {percent} % bound", $"{table}: límite inferior al {percent} %");

    public static Message Upper(Message table, int percent) => new(
        $"{table}: upper {percent} % bound", $"{table}: límite superior al {percent} %");
}
