namespace IdfRaster.Methods;

/// <summary>The settings that choose a method.</summary>
internal static class MethodSettings
{
    public static IEnumerable<string> MethodNames => MethodCatalogue.All().Select(method => method.Name);

    private static IEnumerable<string> SetNames => ChenCoefficients.BuiltIn.Select(set => set.Name);

    public static Setting[] All => field ??= Setting.ListOf(typeof(MethodSettings));

    extension(Setting)
    {
        public static Setting<string?> Method => new("method", Values.Text("NAME"))
        {
            Group = HelpGroup.Method,
            Label = () => new($"Method", $"Método"),
            Offers = () =>
            [
                ("", SettingMessages.Automatic),
                .. MethodNames.Select(name => (name, Message.Verbatim(name))),
            ],
            Help = () => new(
                $"One of: {MethodNames:20}. Default: {MethodCatalogue.DefaultName}. That and chen-anchored are IdfRaster's "
                + $"own variants of Chen's formula.",
                $"Uno de: {MethodNames:20}. Por omisión, {MethodCatalogue.DefaultName}. Ese y chen-anchored son variantes "
                + $"de la fórmula de Chen propias de IdfRaster."),
        };

        public static Setting<string?> Coefficients => new("coefficients", Values.Path("NAME|FILE") with { Words = SetNames })
        {
            Group = HelpGroup.Method,
            Help = () => new(
                $"Chen's coefficients: {SetNames}, or a table of r, a, b, c. Default: conde.",
                $"Los coeficientes de Chen: {SetNames}, o una tabla de r, a, b, c. Por omisión: conde."),
        };

        public static Setting<Series?> Series => new("series", Values.OneOf<Series>())
        {
            Group = HelpGroup.Method,
            Help = () => new(
                $"What return periods refer to in Chen's formula. Default: partial.",
                $"La serie a la que se refieren los periodos de retorno en la fórmula de Chen: de duración parcial o anual. "
                + $"Por omisión: partial."),
        };

        public static Setting<bool> Extrapolate => new("extrapolate", Values.Flag)
        {
            Group = HelpGroup.Method,
            Label = () => new($"Extrapolate", $"Extrapolar"),
            Offers = () => [("", new($"No", $"No")), ("true", new($"Yes", $"Sí"))],
            Help = () => new(
                $"Allow return periods, and durations of up to 24 hours, outside the method's range.",
                $"Permite periodos de retorno, y duraciones de hasta 24 horas, fuera del intervalo del método."),
        };

        public static Setting<string?> TenDayRatio => new("ten-day-ratio", Values.Text("VALUE|FILE", Takes.Number | Takes.Layer))
        {
            Group = HelpGroup.Method,
            Label = () => new($"Ten-day ratio", $"Razón de diez días"),
            Help = () => new(
                $"For durations of 1 to 10 days: the ratio of 10-day to 24-hour rain, as a number or a raster. Default: from the "
                + $"gauges' daily records.",
                $"Para duraciones de 1 a 10 días: la lluvia de 10 días entre la de 24 horas, como número o ráster. Por omisión: "
                + $"de los registros diarios de las estaciones."),
        };
    }
}
