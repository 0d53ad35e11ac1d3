namespace IdfRaster.Storms;

/// <summary>The settings that shape a design storm.</summary>
internal static class BlockSettings
{
    /// <summary>The word for the areal reduction that a basin's area and the duration give.</summary>
    public const string ByArea = "auto";

    public static Setting[] All => field ??= Setting.ListOf(typeof(BlockSettings));

    extension(Setting)
    {
        public static Setting<Duration?> Duration => new("duration", Values.Duration())
        {
            Label = () => new($"Duration", $"Duración"),
            Help = () => new(
                $"How long the design storm lasts. Default: 2h.",
                $"La duración de la tormenta de diseño. Por omisión: 2h."),
        };

        public static Setting<Duration?> Step => new("step", Values.Duration())
        {
            Label = () => new($"Time step", $"Intervalo"),
            Help = () => new(
                $"How long each of its blocks lasts. Default: 5 minutes to 6 hours, to suit the storm.",
                $"La duración de cada uno de sus bloques. Por omisión: de 5 minutos a 6 horas, según la tormenta."),
        };

        public static Setting<ReturnPeriod?> StormPeriod => new("return-period", Values.Period())
        {
            Label = () => new($"Return period", $"Periodo de retorno"),
            Help = () => new(
                $"The design storm's return period. Default: the one in the tables that is nearest to 10 years.",
                $"El periodo de retorno de la tormenta de diseño. Por omisión: el de las tablas más cercano a 10 años."),
        };

        public static Setting<double?> Peak => new("peak", Values.Number())
        {
            Label = () => new($"Place of the peak", $"Posición del pico"),
            Help = () => new(
                $"Where the peak falls, from 0 (the start) to 1 (the end). Default: 0.5.",
                $"Dónde cae el pico, de 0 (al inicio) a 1 (al final). Por omisión: 0.5."),
        };

        public static Setting<string?> ArealReduction => new(
            "areal-reduction", Values.Text("auto|X|FILE", Takes.Number | Takes.Path) with { Words = [ByArea] })
        {
            Label = () => new($"Areal reduction", $"Reducción por área"),
            Help = () => new(
                $"A factor for every depth, such as 0.9, or 1 for none; or a table of factors by area and duration. Default: "
                + $"auto, which reduces a basin's rain by its area and the duration, and leaves a point's.",
                $"Un factor para todas las láminas, como 0.9, o 1 para no reducir; o una tabla de factores por área y duración. "
                + $"Por omisión: auto, que reduce la lluvia de una cuenca según su área y la duración, y deja la de un punto."),
        };
    }
}
