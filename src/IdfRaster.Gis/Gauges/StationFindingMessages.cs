namespace IdfRaster.Gis.Gauges;

/// <summary>The titles, the details and the advice of what is found among the gauges that are gridded.</summary>
internal static class StationFindingMessages
{
    public static Message WithoutValue => new(
        $"Gauges with a depth that is missing or not above 0, left out for that return period",
        $"Estaciones con una lámina que falta o no es mayor que 0, descartadas para ese periodo de retorno");

    public static Message Fall => new(
        $"Gauges whose depths fall as the return period grows",
        $"Estaciones cuya lámina disminuye al crecer el periodo de retorno");

    public static Message CorrectTable => new($"Correct their rows in the table.", $"Corrija sus filas en la tabla.");

    public static Message WithoutTerrain => new(
        $"Gauges beyond the terrain, left out", $"Estaciones fuera del relieve, descartadas");

    public static Message WidenTerrain => new(
        $"To use them, give a terrain that covers them.", $"Para usarlas, dé un relieve que las cubra.");

    public static Message Coincide => new(
        $"Gauges at one place, which count as one", $"Estaciones en un mismo lugar, que cuentan como una sola");

    public static Message CheckShared => new(
        $"If one replaced the other, nothing is needed. If not, correct their positions.",
        $"Si una sustituyó a la otra, no hace falta hacer nada. Si no, corrija sus posiciones.");

    public static Message Beside(IEnumerable<string> others) => new($"at the place of {others}", $"en el lugar de {others}");

    public static Message Stranded => new($"Gauges far from all others", $"Estaciones lejos de todas las demás");

    public static Message Apart => new($"Groups of gauges far from the rest", $"Grupos de estaciones lejos del resto");

    public static Message At(Position position) => new($"at {position}", $"en {position}");

    public static Message Disagree => new(
        $"Gauges with over twice or under half of what the others give there, kept",
        $"Estaciones con más del doble o menos de la mitad de lo que las demás dan en ese lugar, conservadas");

    public static Message CheckDisagreement => new(
        $"Check the record, its unit and the position. If they are sound, keep the gauge; if not, correct it or leave it "
        + $"out.",
        $"Revise el registro, su unidad y la posición. Si están bien, conserve la estación; si no, corríjala u omítala.");

    public static Message DepthAgainstOthers(ReturnPeriod period, double own, double others) => new(
        $"{own:F0} mm for {period}, against {others:F0} mm", $"{own:F0} mm para {period}, contra {others:F0} mm");

    public static Message RatioAgainstOthers(Message ratio, double own, double others) => new(
        $"{ratio} is {own:F2}, against {others:F2}", $"{ratio} es {own:F2}, contra {others:F2}");
}
