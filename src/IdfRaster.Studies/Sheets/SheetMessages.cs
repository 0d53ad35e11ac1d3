namespace IdfRaster.Studies.Sheets;

/// <summary>What is lettered on an atlas's sheets.</summary>
internal static class SheetMessages
{
    public static Message Projection => new($"The sheets' projection", $"La proyección de las hojas");

    public static Message NotEncoded(string file) => new(
        $"{file} could not be encoded.", $"No se pudo generar la imagen {file}.");

    public static Message PageNumber(int number, int count) => new($"Page {number} of {count}", $"Página {number} de {count}");

    public static Message MethodHeading => new($"METHOD", $"MÉTODO");

    public static Message SourcesHeading => new($"SOURCES", $"FUENTES");

    public static Message GridHeading => new($"GRID AND PROJECTION", $"MALLA Y PROYECCIÓN");

    public static Message Cells(Message size, string crs) => new($"Cells of {size} in {crs}.", $"Celdas de {size} en {crs}.");

    public static Message DrawnInOwnProjection => new(
        $"Drawn in that projection, with a WGS 84 graticule.", $"Dibujado en esa proyección, con gradícula WGS 84.");

    public static Message DrawnInLambert => new(
        $"Drawn in a Lambert conformal conic projection.", $"Dibujado en proyección cónica conforme de Lambert.");

    public static Message DrawnInMercator => new($"Drawn in a Mercator projection.", $"Dibujado en proyección de Mercator.");

    public static Message OutOfFrame(int parts, double percent, double north, double east) => new(
        $"Outside the frame: {parts:# far island or part|# far islands or parts}, with {percent:0.#} % of the area (near "
        + $"{north:0.#}, {east:0.#}). Any data there count in the figures, and show on the web page.",
        $"Fuera del marco: {parts:# isla o parte lejana|# islas o partes lejanas}, con el {percent:0.#} % del área (cerca de "
        + $"{north:0.#}, {east:0.#}). Sus datos, si los hay, cuentan en las cifras y se ven en la página web.");

    public static Message Scale(string ratio) => new($"1:{ratio} at the centre", $"1:{ratio} en el centro");

    public static Message NoData => new($"No data", $"Sin datos");

    public static Message Greatest => new($"Greatest", $"Máximo");

    public static Message Mean => new($"Mean of cells", $"Media de celdas");

    public static Message Least => new($"Least", $"Mínimo");

    public static Message SameClasses => new(
        $"All return periods of this duration have the same classes.",
        $"Todos los periodos de retorno de esta duración usan las mismas clases.");

    public static Message ChangesSubtitle => new(
        $"Each area's mean, for the duration and return period at which it moved most",
        $"Media de cada área, para la duración y el periodo de retorno en que más cambió");

    public static Message AllChangesAreIn(string file) => new(
        $"Every area and layer is in {file}.", $"Todas las áreas y capas están en {file}.");

    public static Message Site => new($"Site", $"Sitio");

    public static Message BasinCentre => new($"Basin's centre", $"Centro de la cuenca");

    public static Message Capital => new($"State capital", $"Capital estatal");

    public static Message Town => new($"Town", $"Localidad");

    public static Message Gauge => new($"Gauge", $"Estación");

    public static Message GaugesByYears => new($"Years of record", $"Años de registro");

    public static Message YearsUnknown => new($"Not known", $"Sin dato");

    public static Message YearsUnder(int years) => new($"Under {years}", $"Menos de {years}");

    public static Message YearsBetween(int least, int most) => new($"{least} to {most}", $"{least} a {most}");

    public static Message YearsFrom(int years) => new($"{years} or more", $"{years} o más");

    public static Message Counted(Message what, int count) => new($"{what} ({count:N0})", $"{what} ({count:N0})");

    public static Message StatesCredit => new($"States: Natural Earth.", $"Estados: Natural Earth.");

    public static Message OwnClasses => new(
        $"Each sheet has its own classes: compare figures, not colours.",
        $"Cada hoja tiene sus propias clases: compare las cifras, no los colores.");

    public static Message Alike => new(
        $"Where several durations or return periods changed alike, the figures are those of the one in brackets.",
        $"Donde varias duraciones o periodos cambiaron igual, las cifras son las del ejemplo entre paréntesis.");

    public static Message Isohyet(string unit) => new($"Isohyet ({unit})", $"Isoyeta ({unit})");

    public static Message GaugesTitle => new($"Rain gauges", $"Estaciones pluviométricas");

    public static Message GaugesSubtitle => new(
        $"The length of their records, and where they are lacking", $"Sus años de registro, y dónde hacen falta");

    public static Message NearestGauge => new($"Nearest gauge", $"Estación más cercana");

    public static Message WithShare(string distance, double percent) => new(
        $"{distance}: {percent:F0} %", $"{distance}: {percent:F0} %");

    public static Message GaugesLacking(double kilometres) => new(
        $"Percentages are of the mapped area. Where no gauge is within {kilometres} km, the depths are less certain. The counts "
        + $"include the neighbouring gauges that are shown.",
        $"Los porcentajes son del área con datos. Donde no hay una estación a menos de {kilometres} km, las láminas son más "
        + $"inciertas. Los conteos incluyen las estaciones vecinas que se muestran.");
}
