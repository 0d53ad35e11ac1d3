namespace IdfRaster.Cli.Messages;

/// <summary>The help of <c>calibrate</c>, and its advice on the file that it wrote.</summary>
internal static class CalibrateHelp
{
    public static Message Summary => new(
        $"Fit Chen's coefficients to your own recording gauges.",
        $"Calibra los coeficientes de Chen con los pluviógrafos que usted tenga.");

    public static Message Tables => new(
        $"Recording gauges' annual maxima or IDF tables, automatic stations' records, or one table of intensity ratios.",
        $"Máximos anuales o tablas IDF de pluviógrafos, registros de estaciones automáticas, o una sola tabla de cocientes de "
        + $"intensidad.");

    public static Message Out => new(
        $"The .csv or .xlsx file to write, for {Setting.Coefficients}.",
        $"El archivo .csv o .xlsx que se escribe, para usarlo con {Setting.Coefficients}.");

    public static Message MinR => new(
        $"Leave out what has a lower R, such as orographic gauges.",
        $"Omite lo que tenga un R menor, como las estaciones con lluvia orográfica.");

    public static Message MaxR => new($"Leave out what has a higher R.", $"Omite lo que tenga un R mayor.");

    public static Message MinYears(int usual) => new(
        $"The fewest annual maxima to fit. Default: {usual}.",
        $"El mínimo de años de registro para ajustar los máximos anuales. Por omisión: {usual}.");

    public static Message GroupWidth(double usual) => new(
        $"The step of R by which gauges are grouped. Default: {usual}.",
        $"El ancho de los intervalos de R en que se agrupan las estaciones. Por omisión: {usual}.");

    public static Message MinGauges(int usual) => new(
        $"Smaller groups join their neighbours. Default: {usual}.",
        $"Los grupos con menos estaciones se unen al grupo vecino. Por omisión: {usual}.");

    public static Message HowToUse => new(
        $"Give it to {Setting.Coefficients}. The default method takes only its b; {Setting.Method.With("chen")} takes a, b "
        + $"and c.",
        $"Use este archivo con {Setting.Coefficients}. El método por omisión solo toma el coeficiente b; "
        + $"{Setting.Method.With("chen")} toma a, b y c.");
}
