using IdfRaster.Frequency;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Methods;

namespace IdfRaster.Studies.Inspections;

/// <summary>The kinds of table, and what each is for.</summary>
internal static class InspectTableMessages
{
    public static Message AlsoReadAs => new($"Also as", $"También como");

    public static Message NotReadAs => new($"Not as", $"No como");

    public static Message Format => new($"Format", $"Formato");

    public static Message SitesLabel => new($"Sites", $"Sitios");

    public static Message GaugeRecords => new($"gauge records, for 'fit'", $"registros de estaciones, para 'fit'");

    public static Message AnnualMaxima => new(
        $"annual maxima by duration, for 'calibrate'",
        $"máximos anuales por duración, para 'calibrate'");

    public static Message StationTable => new($"station table, for 'grid'", $"tabla de estaciones, para 'grid'");

    public static Message Catalogue => new(
        $"catalogue of gauges, for {Setting.Catalogue}",
        $"catálogo de estaciones, para {Setting.Catalogue}");

    public static Message Sites => new($"sites, for {Setting.Sites}", $"sitios, para {Setting.Sites}");

    public static Message DesignDepths => new(
        $"rain by duration and return period, for 'compare' and 'calibrate'",
        $"lluvia por duración y periodo de retorno, para 'compare' y 'calibrate'");

    public static Message Ratios => new(
        $"ratios to the 1-hour rain, for 'calibrate'",
        $"cocientes respecto a la lluvia de 1 hora, para 'calibrate'");

    public static Message Coefficients => new(
        $"Chen's coefficients, for {Setting.Coefficients}",
        $"coeficientes de Chen, para {Setting.Coefficients}");

    public static Message DailyFlows => new($"daily flows, for 'flows factors'", $"gastos diarios, para 'flows factors'");

    public static Message PeakFlows => new(
        $"annual peak flows, for 'flows factors'",
        $"gastos máximos anuales, para 'flows factors'");

    public static Message FlowFactors => new($"flow factors, for 'flows regional'", $"factores de gasto, para 'flows regional'");

    public static Message Basins => new(
        $"traits of basins, for 'flows regional'",
        $"características de cuencas, para 'flows regional'");

    public static Message Places(int count, int placed, IEnumerable<string> keys) => new(
        $"{count}, {placed} with a position: {keys}",
        $"{count}, {placed} con coordenadas: {keys}");
}
