using IdfRaster.Rain;

namespace IdfRaster.Gis.MapSets;

/// <summary>What is indicative in a result that draws on the bundled data.</summary>
internal static class CautionMessages
{
    /// <summary>Grids store it, and <see cref="CautionRule"/> knows them by it, so its words never change.</summary>
    public static Message FollowsBackground => new(
        $"Away from the gauges, the 24-hour depths follow the bundled Mexico grid, which is indicative.",
        $"Lejos de las estaciones, las láminas de 24 horas siguen la malla incluida de México, que es indicativa.");

    public static Message BackgroundFarFromGauges => new(
        $"Over {SupportLimits.FarKilometres} km from any gauge, the rain is indicative: it follows the bundled Mexico grid.",
        $"A más de {SupportLimits.FarKilometres} km de toda estación, la lluvia es indicativa: sigue la malla incluida de "
        + $"México.");

    public static Message BundledR => new(
        $"R is indicative: it comes from the bundled zones of Mexico, which are not official.",
        $"R es indicativo: proviene de las zonas incluidas de México, que no son oficiales.");

    public static Message ShortRainRestsOnR => new(
        $"Rain of under 24 hours is indicative: it rests on the factor R of the bundled zones of Mexico, which are not "
        + $"official. Check it against recording gauges before using it for design.",
        $"La lluvia de menos de 24 horas es indicativa: depende del factor R de las zonas incluidas de México, que no son "
        + $"oficiales. Cotéjela con pluviógrafos antes de usarla en un diseño.");

    public static Message RainRestsOnR => new(
        $"With this method, all the rain is indicative: it rests on the factor R of the bundled zones of Mexico, which are not "
        + $"official. Check it against recording gauges before using it for design.",
        $"Con este método, toda la lluvia es indicativa: depende del factor R de las zonas incluidas de México, que no son "
        + $"oficiales. Cotéjela con pluviógrafos antes de usarla en un diseño.");
}
