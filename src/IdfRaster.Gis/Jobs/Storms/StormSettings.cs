using IdfRaster.Gis.Areas;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Storms;

namespace IdfRaster.Gis.Jobs.Storms;

/// <summary>The settings of a design storm.</summary>
internal static class StormSettings
{
    public static Setting[] All => field ??= Setting.ListOf(
        typeof(StormSettings), [Setting.At, Setting.AtCrs, .. BasinSettings.All, .. BlockSettings.All, .. RainSettings.OrMaps,
        Setting.AsCsv, Setting.Overwrite]);

    public static Setting Duration => Setting.Duration with
    {
        IsRequired = true,
        Help = () => new($"How long the storm lasts, such as 90min or 6h.", $"La duración de la tormenta, como 90min o 6h."),
    };

    public static Setting Step => Setting.Step with
    {
        IsRequired = true,
        Help = () => new($"How long each block lasts, such as 10min.", $"La duración de cada bloque, como 10min."),
    };

    public static Setting StormPeriod => Setting.StormPeriod with
    {
        IsRequired = true,
        Help = () => new($"In years.", $"El periodo de retorno, en años."),
    };

    public static Setting Out => Setting.Out with { Help = () => SettingMessages.TableFile(new($"the blocks", $"los bloques")) };

    public static Setting Plot => Setting.Plot with { Help = () => SettingMessages.Plot(new($"the storm", $"el hietograma")) };

    extension(Setting)
    {
        public static Setting<DateTime?> Start => new("start", Values.One<DateTime?>("TIME", ReadStart, null))
        {
            Label = () => new($"Start", $"Inicio"),
            Help = () => new(
                $"When the storm starts, such as \"2027-06-01 00:00\". Adds the column time, the end of each block, for HEC-HMS.",
                $"Cuándo empieza la tormenta, como \"2027-06-01 00:00\". Agrega la columna time, el fin de cada bloque, para "
                + $"HEC-HMS."),
        };

        public static Setting<string?> Swmm => new("swmm", Values.Path())
        {
            Help = () => new(
                $"Write an SWMM time series file, in mm/h.",
                $"Escribe un archivo de serie de tiempo para SWMM, en mm/h."),
        };
    }

    /// <summary>A date whose day and month could change places is refused, since there are no others to settle it.</summary>
    private static DateTime? ReadStart(string text, Message subject)
    {
        string typed = text.Trim();
        DateOnly?[] readings = WrittenDate.Parse(typed) is { } written
            ? [written.Date, written.EitherOrder ? written.Swapped.Date : null]
            : [];
        var dates = readings.OfType<DateOnly>().Distinct().ToList();
        return dates is [{ Year: < 9999 } date] && WrittenTime.After(typed) is { } minutes
            ? date.ToDateTime(TimeOnly.MinValue).AddMinutes(minutes)
            : throw new InputException(StormJobMessages.NotAStart(subject, text));
    }
}
