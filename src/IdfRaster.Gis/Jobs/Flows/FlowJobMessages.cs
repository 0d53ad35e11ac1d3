using IdfRaster.Flows;

namespace IdfRaster.Gis.Jobs.Flows;

/// <summary>What is wrong with a request about flows.</summary>
internal static class FlowJobMessages
{
    public static Message NoUsableYear => new(
        $"No year has both daily flows and a peak at least as large. Check the years and the units.",
        $"Ningún año tiene gastos diarios y un gasto pico igual o mayor que ellos. Revise los años y las unidades.");

    public static Message DescribeTheBasin(string trait) => new(
        $"Describe the basin with either {Setting.Area.With("KM2")}, above 0, or {Setting.Trait} {trait}=VALUE.",
        $"Describa la cuenca con una sola de estas opciones: {Setting.Area.With("KM2")}, mayor que 0, o {Setting.Trait} "
        + $"{trait}=VALOR.");
}
