using IdfRaster.Storms;

namespace IdfRaster.Studies.Storms;

/// <summary>Design storms: what is refused, what is doubtful, and the words of their tables and plots.</summary>
internal static class StormMessages
{
    public static Message CumulativeAxis => new($"Cumulative depth (mm)", $"Lámina acumulada (mm)");

    public static Message StormSheet => new($"Storm", $"Tormenta");

    public static Message Start => new($"Start (min)", $"Inicio (min)");

    public static Message End => new($"End (min)", $"Fin (min)");

    public static Message EndTime => new($"End of the block", $"Fin del bloque");

    public static Message PointDepth => new($"Point depth (mm)", $"Lámina puntual (mm)");

    public static Message ArealFactor => new($"Areal factor", $"Factor por área");

    public static Message DesignDepth => new($"Design depth (mm)", $"Lámina de diseño (mm)");

    public static Message ReductionTitle => new(
        $"Areal reduction of each duration's depth, before the blocks are formed",
        $"Reducción por área de la lámina de cada duración, antes de formar los bloques");

    public static Message TimeHeading => new($"time", $"fecha y hora");

    public static Message StartHeading => new($"start_min", $"inicio (min)");

    public static Message EndHeading => new($"end_min", $"fin (min)");

    public static Message DepthHeading => new($"depth_mm", $"lámina (mm)");

    public static Message IntensityHeading => new($"intensity_mm_h", $"intensidad (mm/h)");

    public static Message CumulativeHeading => new($"cumulative_mm", $"acumulada (mm)");

    public static Message StepNotInSeconds(Duration step) => new(
        $"SWMM counts whole seconds, and a {Setting.Step} of {step} does not. Choose another step.",
        $"SWMM cuenta segundos enteros, y un {Setting.Step} de {step} no los da. Elija otra duración de bloque.");

    public static Message Title(double minutes, ReturnPeriod period) => new(
        $"Design storm of {minutes} min, return period {period}",
        $"Tormenta de diseño de {minutes} min, periodo de retorno de {period}");

    public static Message Blocks(double total, Duration step, double peak) => new(
        $"{total:F1} mm in alternating blocks of {step}, with a peak of {peak:F1} mm/h",
        $"{total:F1} mm en bloques alternos de {step}, con un pico de {peak:F1} mm/h");

    public static Message TimeAxis(string unit) => new($"Time ({unit})", $"Tiempo ({unit})");

    public static Message SwmmGauge(string interval) => new(
        $"Rain gage settings: rain format INTENSITY (mm/h, for SI flow units), time interval {interval}",
        $"En el pluviógrafo ('Rain Gage'), use el formato 'INTENSITY' (mm/h, con gastos en unidades SI) y el intervalo "
        + $"{interval}");
}
