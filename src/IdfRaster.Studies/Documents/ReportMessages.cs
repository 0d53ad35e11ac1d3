namespace IdfRaster.Studies.Documents;

/// <summary>A calculation report's headings, labels and captions, and what it refuses.</summary>
internal static class ReportMessages
{
    public static Message Title => new($"Calculation report", $"Memoria de cálculo");

    public static Message Subtitle => new(
        $"Design rainfall: intensity, duration and return period",
        $"Lluvia de diseño: intensidad, duración y periodo de retorno");

    public static Message Project => new($"Project", $"Proyecto");

    public static Message Coordinates => new($"Latitude, longitude", $"Latitud, longitud");

    public static Message Basin => new($"Basin", $"Cuenca");

    public static Message Centroid => new($"Centroid (lat., lon.)", $"Centroide (lat., lon.)");

    public static Message PreparedBy => new($"Prepared by", $"Elaboró");

    public static Message ReviewedBy => new($"Reviewed by", $"Revisó");

    public static Message Date => new($"Date", $"Fecha");

    public static Message Page => new($"Page", $"Página");

    public static Message OfPages => new($"of", $"de");

    public static Message Table => new($"Table", $"Tabla");

    public static Message Figure => new($"Figure", $"Figura");

    public static Message Continued => new($"Continued", $"Continuación");

    public static Message Location => new($"Location", $"Ubicación");

    public static Message Data => new($"Data", $"Datos");

    public static Message Inputs => new($"Rain and convectivity", $"Lluvia y convectividad");

    public static Message LeftOut => new($"Data left out by choice", $"Datos omitidos por decisión propia");

    public static Message Method => new($"Method", $"Método");

    public static Message Working => new($"Working", $"Desarrollo del cálculo");

    public static Message Results => new($"Results", $"Resultados");

    public static Message Depths => new($"Depths", $"Láminas");

    public static Message Intensities => new($"Intensities", $"Intensidades");

    public static Message Equations => new($"Equation of each return period", $"Ecuación de cada periodo de retorno");

    public static Message Storm => new($"Design storm", $"Tormenta de diseño");

    public static Message Cautions => new($"Warnings and limits", $"Advertencias y limitaciones");

    public static Message Warnings => new($"Warnings of this calculation", $"Advertencias de este cálculo");

    public static Message Limits => new($"General limits", $"Limitaciones generales");

    public static Message References => new($"References", $"Referencias");

    public static Message MapCaption => new($"Location of the site", $"Ubicación del sitio");

    public static Message DailyCaption => new($"24-hour depths at the site", $"Láminas de 24 horas en el sitio");

    public static Message GaugesCaption => new($"Gauges nearest to the site", $"Estaciones más cercanas al sitio");

    public static Message BasinMapCaption => new($"Location of the basin", $"Ubicación de la cuenca");

    public static Message BasinDailyCaption => new(
        $"24-hour depths at the basin's centre", $"Láminas de 24 horas en el centro de la cuenca");

    public static Message BasinGaugesCaption => new(
        $"Gauges nearest to the basin's centre", $"Estaciones más cercanas al centro de la cuenca");

    public static Message DepthCurves => new(
        $"Curves of depth, duration and return period", $"Curvas de lámina, duración y periodo de retorno (P-d-Tr)");

    public static Message IntensityCurves => new(
        $"Curves of intensity, duration and return period", $"Curvas de intensidad, duración y periodo de retorno (i-d-Tr)");

    public static Message CoefficientsCaption => new($"Coefficients by return period", $"Coeficientes por periodo de retorno");

    public static Message Hyetograph => new(
        $"Design hyetograph and cumulative depth", $"Hietograma de diseño y lámina acumulada");

    public static Message Gauge => new($"Gauge", $"Estación");

    public static Message Latitude => new($"Latitude", $"Latitud");

    public static Message Longitude => new($"Longitude", $"Longitud");

    public static Message Distance => new($"Distance (km)", $"Distancia (km)");

    public static Message YearsOfRecord => new($"Years of record", $"Años de registro");

    public static Message RecordSpan => new($"Period", $"Periodo");

    public static Message BoundsCaption(Message quantity, int percent) => new(
        $"{quantity}: lower and upper {percent} % bounds", $"{quantity}: límites inferior y superior al {percent} %");

    public static Message MapDescription(string site) => new(
        $"A map that marks the site, {site}.", $"Mapa que señala el sitio, {site}.");

    public static Message CurvesDescription(Message quantity, IEnumerable<double> years) => new(
        $"{quantity} against duration, with curves for {years:20} years. The tables above give the values.",
        $"{quantity} contra la duración, con curvas para {years:20} años. Las tablas anteriores dan los valores.");

    public static Message StormDescription(Message storm) => new(
        $"Bars of intensity and a line of cumulative depth, against time. {storm}",
        $"Barras de intensidad y línea de lámina acumulada, contra el tiempo. {storm}");
}
