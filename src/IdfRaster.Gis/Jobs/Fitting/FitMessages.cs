using IdfRaster.Frequency;

namespace IdfRaster.Gis.Jobs.Fitting;

/// <summary>Why a fit gives nothing.</summary>
internal static class FitMessages
{
    public static Message NoFiles => new(
        $"Give at least one file or folder of gauge records.",
        $"Dé al menos un archivo o una carpeta con registros de estaciones.");

    public static Message NoFileRead(int files) => new(
        $"{files:The file could not be read|None of the # files could be read}.",
        $"{files:No se pudo leer el archivo|No se pudo leer ninguno de los # archivos}.");

    public static Message NoGaugeLongEnough(int years) => new(
        $"No gauge has {years} usable years of daily or 24-hour maxima, for the reasons above. {Setting.MinYears} and "
        + $"{Setting.MinCoverage} set the limits.",
        $"Ninguna estación tiene {years} años útiles de máximos diarios o de 24 horas, por las razones anteriores. "
        + $"{Setting.MinYears} y {Setting.MinCoverage} fijan los límites.");

    public static Message Fitted(int fitted, int read, Message how) => new(
        $"Fitted {fitted:N0} of {read:# gauge|# gauges}, {how}.",
        $"{fitted:Se ajustó #|Se ajustaron #} de {read:# estación|# estaciones}, {how}.");

    public static Message MaximaAlone => new(
        $"{Setting.SlidingMaxima} writes the automatic gauges' maxima, however few their years.",
        $"{Setting.SlidingMaxima} escribe los máximos de las estaciones automáticas, aunque tengan pocos años.");

    public static Message NoSlidingMaxima => new(
        $"{Setting.SlidingMaxima} needs a record at steps from 1 minute to 1 hour, and none was read.",
        $"{Setting.SlidingMaxima} necesita un registro con intervalos de 1 minuto a 1 hora, y no se leyó ninguno.");
}
