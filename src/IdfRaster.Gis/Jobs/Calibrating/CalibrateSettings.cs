using IdfRaster.Calibration;
using IdfRaster.Gis.Gauges;
using IdfRaster.Methods;
using IdfRaster.Text;

namespace IdfRaster.Gis.Jobs.Calibrating;

/// <summary>The settings of a fit of Chen's coefficients.</summary>
internal static class CalibrateSettings
{
    public static Setting[] All => field ??= Setting.ListOf(
        typeof(CalibrateSettings), Setting.MinRecordYears, Setting.Columns, Setting.Units, Setting.Overwrite);

    public static Setting Files => Setting.Files with
    {
        Help = () => new(
            $"Recording gauges' annual maxima or IDF tables, automatic stations' records, or one table of intensity ratios.",
            $"Máximos anuales o tablas IDF de pluviógrafos, registros de estaciones automáticas, o una sola tabla de "
            + $"cocientes de intensidad."),
    };

    public static Setting Out => Setting.Out with
    {
        Help = () => new(
            $"The .csv or .xlsx file to write, for {Setting.Coefficients}.",
            $"El archivo .csv o .xlsx que se escribe, para usarlo con {Setting.Coefficients}."),
    };

    extension(Setting)
    {
        public static Setting<double> MinR => new("min-r", Fraction("R", 0))
        {
            Help = () => new(
                $"Leave out what has a lower R, such as orographic gauges.",
                $"Omite lo que tenga un R menor, como las estaciones con lluvia orográfica."),
        };

        public static Setting<double> MaxR => new("max-r", Fraction("R", 1))
        {
            Help = () => new($"Leave out what has a higher R.", $"Omite lo que tenga un R mayor."),
        };

        public static Setting<double> GroupWidth => new("group-width", Fraction("X", GaugeGroups.DefaultWidth))
        {
            Help = () => new(
                $"The step of R by which gauges are grouped. Default: {Setting.GroupWidth.Default}.",
                $"El ancho de los intervalos de R en que se agrupan las estaciones. Por omisión: "
                + $"{Setting.GroupWidth.Default}."),
        };

        public static Setting<int> MinGauges => new("min-gauges", Values.Count(1, 100_000, GaugeGroups.DefaultLeastGauges))
        {
            Help = () => new(
                $"Smaller groups join their neighbours. Default: {Setting.MinGauges.Default}.",
                $"Los grupos con menos estaciones se unen al grupo vecino. Por omisión: {Setting.MinGauges.Default}."),
        };
    }

    private static ValueKind<double> Fraction(string placeholder, double usual) => Values.One(placeholder, ReadFraction, usual);

    private static double ReadFraction(string text, Message subject)
    {
        double value = NumberText.Parse(text, subject);
        return value is >= 0.001 and <= 1 ? value : throw new InputException(CalibrationMessages.NotAFraction(subject, value));
    }
}
