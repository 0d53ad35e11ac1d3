namespace IdfRaster.Gis.Gauges;

/// <summary>The settings of the jobs that read gauges' tables.</summary>
internal static class GaugeTableSettings
{
    extension(Setting)
    {
        public static Setting<string?> Field => new("field", Values.Text("NAME"))
        {
            Label = () => new($"Field", $"Campo"),
            Help = () => new(
                $"The column or field that holds the depths. Default: found by name.",
                $"La columna o el campo que contiene las láminas. Por omisión: se reconoce por su nombre."),
        };

        public static Setting<int?> MinRecordYears => new(
            "min-years", Values.Count(GaugeMaxima.LowestMinYears, GaugeMaxima.HighestMinYears))
        {
            Help = () => new(
                $"The fewest annual maxima to fit. Default: {GaugeMaxima.DefaultMinYears}.",
                $"El mínimo de años de registro para ajustar los máximos anuales. Por omisión: "
                + $"{GaugeMaxima.DefaultMinYears}."),
        };
    }
}
