namespace IdfRaster.Cli.Messages;

/// <summary>The help of <c>flows</c> and of its three commands.</summary>
internal static class FlowsHelp
{
    public static Message Summary => new(
        $"Give mean maximum river flows for any duration, from regional factors.",
        $"Da los gastos medios máximos de un río para cualquier duración, con factores regionales.");

    public static Message FactorsSummary => new(
        $"Work out each gauge's mean factors: the largest n-day mean flow over the instantaneous peak.",
        $"Calcula los factores medios de cada estación hidrométrica: el gasto medio máximo de n días entre el gasto pico.");

    public static Message Daily => new(
        $"Daily mean flows: a row for each day, or for each month.", $"Gastos medios diarios: una fila por día, o una por mes.");

    public static Message Peaks => new($"The instantaneous peak of each year.", $"El gasto máximo instantáneo de cada año.");

    public static Message LongestDuration(int usual) => new(
        $"The longest duration. Default: {usual}.", $"La duración más larga, en días. Por omisión: {usual}.");

    public static Message TheFactors => new($"the factors", $"los factores");

    public static Message RegionalSummary => new(
        $"Fit a regional model to the gauges' factors and their basins' traits.",
        $"Ajusta un modelo regional a los factores de las estaciones y a las características de sus cuencas.");

    public static Message Factors => new(
        $"A table with duration_days and a column for each gauge.",
        $"Una tabla con la columna duration_days y una columna por estación.");

    public static Message Basins => new(
        $"A table with station and traits such as area_km2.",
        $"Una tabla con la columna 'estación' y características de la cuenca, como area_km2.");

    public static Message TraitToFit => new(
        $"The trait to regress a1 on. Default: the one that fits best.",
        $"La característica con la que se hace la regresión de a1. Por omisión: la que mejor se ajuste.");

    public static Message ModelOut => new($"Write the model to a .json file.", $"Escribe el modelo en un archivo .json.");

    public static Message TheFits => new($"the fits", $"los ajustes");

    public static Message EstimateSummary => new(
        $"Give mean maximum flows and a design hydrograph for an ungauged basin.",
        $"Da los gastos medios máximos y el hidrograma de diseño de una cuenca no aforada.");

    public static Message Model => new($"The model that 'flows regional' wrote.", $"El modelo que escribió 'flows regional'.");

    public static Message Area => new($"The basin's area.", $"El área de la cuenca.");

    public static Message TraitOfBasin => new(
        $"Another trait of the basin, in place of {Setting.Area}.",
        $"Otra característica de la cuenca, en lugar de {Setting.Area}.");

    public static Message Peak => new($"The instantaneous peak flow.", $"El gasto pico, o máximo instantáneo.");

    public static Message FloodLength => new($"The flood's length.", $"La duración de la avenida, en días.");

    public static Message TheFlows => new($"the flows", $"los gastos");

    public static Message TheHydrograph => new($"the hydrograph", $"el hidrograma");
}
