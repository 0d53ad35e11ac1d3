namespace IdfRaster.Cli.Messages;

/// <summary>What <c>grid</c> prints when it is done.</summary>
internal static class GridSummaryMessages
{
    public static Message Method => new($"Method", $"Método");

    public static Message Grid => new($"Grid", $"Malla");

    public static Message Extent => new($"Extent", $"Extensión");

    public static Message Factor => new($"Factor", $"Factor");

    public static Message Kept => new($"Kept", $"Conservadas");

    public static Message Background => new($"Background", $"Fondo");

    public static Message Spline => new($"spline in tension", $"spline con tensión");

    public static Message LevelKriging => new($"kriging, of level data", $"kriging, con datos sin variación");

    public static Message NoFactor => new(
        $"none, as suits maxima of any 24 hours. Depths read once a day need --daily-factor.",
        $"ninguno, como corresponde a máximos de 24 horas corridas. Las láminas leídas una vez al día necesitan --daily-factor.");

    public static Message File => new($"File", $"Archivo");

    public static Message Least => new($"Least", $"Mínimo");

    public static Message Most => new($"Most", $"Máximo");

    public static Message Gauges => new($"Gauges", $"Estaciones");

    public static Message Reach => new($"Reach km", $"Alcance km");

    public static Message LeaveOneOutError => new($"Leave-one-out error %", $"Error de validación cruzada %");

    public static Message Bias => new($"Bias %", $"Sesgo %");

    public static Message Rmse => new($"RMSE", $"RECM");

    public static Message From => new($"From", $"Origen");

    public static Message Field => new($"Field", $"Campo");

    public static Message Lines => new($"Lines", $"Líneas");

    public static Message Levels => new($"Levels", $"Niveles");

    public static Message Misfit => new($"Misfit mm", $"Desajuste mm");

    public static Message GaugeName => new($"Station", $"Estación");

    public static Message Latitude => new($"Lat", $"Lat");

    public static Message Longitude => new($"Lon", $"Lon");

    public static Message AtGauge => new($"Gauge", $"Valor propio");

    public static Message FromNeighbours => new($"Neighbours", $"Según vecinas");

    public static Message Error => new($"Error %", $"Error %");

    public static Message Wrote(int grids, string folder) => new(
        $"Wrote {grids:# grid|# grids} and region.toml to {folder}.",
        $"Se escribieron {grids:# malla|# mallas} y region.toml en {folder}.");

    public static Message InverseDistance(double power) => new(
        $"inverse distance to the power {power}", $"inverso de la distancia, con exponente {power}");

    public static Message Kriging(Message variogram) => new($"kriging, {variogram}", $"kriging, {variogram}");

    public static Message KrigingWithCovariate(Message variogram) => new(
        $"kriging with a covariate, {variogram}", $"kriging con covariable, {variogram}");

    public static Message Variogram(double rangeKilometres, double nuggetShare) => new(
        $"exponential variogram: range {rangeKilometres:F0} km, nugget {nuggetShare:0.##} of the sill",
        $"variograma exponencial: rango de {rangeKilometres:F0} km, pepita de {nuggetShare:0.##} de la meseta");

    public static Message HeldFactor(Message factors) => new(
        $"the depths hold their daily factor: {factors}", $"las láminas incluyen su factor por intervalo fijo: {factors}");

    public static Message FromEarlierRuns(IEnumerable<string> files) => new(
        $"{files:20}, from earlier runs", $"{files:20}, de corridas anteriores");

    public static Message NearMask(double kilometres) => new(
        $"Only the gauges in the mask, or within {kilometres} km of it:",
        $"Solo las estaciones que están en la máscara, o a menos de {kilometres} km de ella:");

    public static Message Worst(string quantity, string file) => new(
        $"Gauges that disagree most with their neighbours, for {quantity} (all are in {file}):",
        $"Estaciones que más difieren de sus vecinas, para {quantity} (todas están en {file}):");

    public static Message Next(string folder) => new(
        $"Next: idfraster maps {folder} --out DIR", $"Siguiente paso: idfraster maps {folder} --out CARPETA");

    public static Message NextWithDepths(string folder) => new(
        $"Next: idfraster maps {folder} --p24 T=FILE --out DIR",
        $"Siguiente paso: idfraster maps {folder} --p24 T=ARCHIVO --out CARPETA");
}
