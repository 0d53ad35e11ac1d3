namespace IdfRaster.Studies.Flows;

/// <summary>The words of the printed tables and the plots of flows.</summary>
internal static class FlowLabels
{
    public static Message DurationColumn => new($"duration_days", $"duración (días)");

    public static Message FactorColumn => new($"factor", $"factor");

    public static Message MeanFlowColumn => new($"mean_flow_m3_s", $"gasto medio (m³/s)");

    public static Message DayColumn => new($"day", $"día");

    public static Message HydrographColumn => new($"hydrograph_m3_s", $"hidrograma (m³/s)");

    public static Message GaugeColumn => new($"station", $"estación");

    public static Message TraitColumn => new($"trait", $"característica");

    public static Message LeaveOneOutColumn => new($"leave_one_out_error_pct", $"error de validación cruzada (%)");

    public static Message AtEachGauge => new($"At each gauge, f(n) = a1 ln n + a2", $"En cada estación, f(n) = a1 ln n + a2");

    public static Message OverTheRegion(string a2, string a1) => new(
        $"Over the region, {a2}\nand {a1}", $"En la región, {a2}\ny {a1}");

    public static Message FloodSummary(double a1, double a2, double volume) => new(
        $"a1 = {a1:0.####}, a2 = {a2:0.####}, volume = {volume:0.###} hm³",
        $"a1 = {a1:0.####}, a2 = {a2:0.####}, volumen = {volume:0.###} hm³");

    public static Message ModelTitle => new($"Regional flow factors", $"Factores regionales de gasto");

    public static Message ModelCredit => new($"Method of Arganis et al.", $"Método de Arganis et al.");

    public static Message DurationAxis => new($"Duration (days)", $"Duración (días)");

    public static Message FactorAxis => new($"Mean flow / peak", $"Gasto medio / gasto pico");

    public static Message HydrographTitle => new($"Design hydrograph", $"Hidrograma de diseño");

    public static Message PeakAndVolume(double peak, double volume) => new(
        $"Instantaneous peak {peak} m³/s, volume {volume:0.##} hm³", $"Gasto pico {peak} m³/s, volumen {volume:0.##} hm³");

    public static Message HydrographCredit => new(
        $"Regional factors of Arganis et al., in alternating blocks.",
        $"Factores regionales de Arganis et al., en bloques alternos.");

    public static Message DayAxis => new($"Day", $"Día");

    public static Message FlowAxis => new($"Daily mean flow (m³/s)", $"Gasto medio diario (m³/s)");
}
