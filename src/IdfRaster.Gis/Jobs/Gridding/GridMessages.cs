using IdfRaster.Arithmetic;
using IdfRaster.Grids;
using IdfRaster.Methods;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>Making a folder of grids: what was asked for, the stages of the work, and what the folder already holds.</summary>
internal static class GridMessages
{
    public static Message FittingSurfaces => new($"Fitting surfaces", $"Ajustando superficies");

    public static Message Gridding => new($"Gridding", $"Interpolando");

    public static Message WritingGrids => new($"Writing grids", $"Escribiendo mallas");

    public static Message NoSources => new(
        $"Give a station table, or files of isohyets.", $"Dé una tabla de estaciones, o archivos de isoyetas.");

    public static Message SeveralTables => new(
        $"Give one station table, or files of isohyets. Join several tables into one first.",
        $"Dé una sola tabla de estaciones, o bien archivos de isoyetas. Si tiene varias tablas, júntelas antes en una.");

    public static Message BadDistance(string text, double mostKilometres) => new(
        $"{Setting.MaxDistance} '{text}' needs a distance above 0 and up to {mostKilometres} km, with its unit: 50km or 800m.",
        $"{Setting.MaxDistance} '{text}' debe ser una distancia mayor que 0 y de hasta {mostKilometres} km, con su unidad: "
        + $"50km u 800m.");

    public static Message CovariateWithIdw => new(
        $"Inverse distance cannot use {Setting.Covariate}. Leave out one of them.",
        $"El método del inverso de la distancia no admite {Setting.Covariate}. Quite uno de los dos.");

    public static Message PowerWithoutIdw => new(
        $"{Setting.Power} is for inverse distance. Add {Setting.Method.With("idw")}, or leave it out.",
        $"{Setting.Power} es para el inverso de la distancia. Quítelo, o agregue {Setting.Method.With("idw")}.");

    public static Message PowerOutOfRange(double power, Interval allowed, double usual) => new(
        $"{Setting.Power} must be from {allowed}, not {power}. The usual one is {usual}.",
        $"{Setting.Power} debe ir de {allowed}, y se dio {power}. Lo usual es {usual}.");

    public static Message LikeWithOwnGrid => new(
        $"{Setting.Like} gives the whole grid, so it cannot go with {Setting.Crs}, {Setting.CellSize} or {Setting.Bbox}. "
        + $"Keep one or the others.",
        $"{Setting.Like} define toda la malla, así que no se combina con {Setting.Crs}, {Setting.CellSize} ni "
        + $"{Setting.Bbox}. Deje esa opción o las otras.");

    public static Message NoCellHasData(string file, string extent, string crs, Message reach) => new(
        $"No cell of {file} would have data. The grid spans {extent} in {crs}, and the data reach {reach}. Check "
        + $"{Setting.Bbox} (or {Setting.Like}) and {Setting.Mask}, and that western longitudes are negative; or choose a greater "
        + $"{Setting.MaxDistance}, or a smaller {Setting.CellSize}.",
        $"Ninguna celda de {file} tendría datos. La malla abarca {extent} en {crs}, y los datos cubren {reach}. Revise "
        + $"{Setting.Bbox} (o {Setting.Like}) y {Setting.Mask}, y que las longitudes al oeste sean negativas; o bien aumente "
        + $"{Setting.MaxDistance}, o reduzca {Setting.CellSize}.");

    public static Message OtherDailyFactor(string file, double held, double wanted) => new(
        $"{file} holds a daily factor of {held}, and the new grids would hold {wanted}. Give the same {Setting.DailyFactor}, "
        + $"or grid all the return periods in one command.",
        $"{file} incluye un factor por intervalo fijo de {held}, y las mallas nuevas incluirían uno de {wanted}. Dé el mismo "
        + $"{Setting.DailyFactor}, o genere las mallas de todos los periodos de retorno a la vez.");

    public static Message AlreadyHeld(string folder, IReadOnlyCollection<string> files) => new(
        $"{folder} already holds {files}. Add {Setting.Overwrite} to replace {files.Count:that|those}, or choose another folder.",
        $"{folder} ya contiene {files}. Agregue {Setting.Overwrite} para reemplazar {files.Count:esa malla|esas mallas}, o "
        + $"elija otra carpeta.");

    public static Message RegionEdited(string file) => new(
        $"{file} was edited, and would be written anew. Keep a copy of it, then add {Setting.Overwrite}.",
        $"{file} fue modificado, y se escribiría de nuevo. Guarde una copia y luego agregue {Setting.Overwrite}.");

    public static Message GaugeSettingsForIsohyets => new(
        $"{Setting.Method}, {Setting.Covariate} and {Setting.Power} are for station tables. Leave them out for isohyets.",
        $"{Setting.Method}, {Setting.Covariate} y {Setting.Power} son para tablas de estaciones. Con isoyetas, no los use.");

    public static Message PointsNotIsohyets(string file) => new(
        $"{file} holds points, not isohyets. If they are gauges, save their table as CSV, with columns lat and lon.",
        $"{file} contiene puntos, no isoyetas. Si son estaciones, guarde su tabla como CSV, con las columnas lat y lon.");

    public static Message TwoFilesForPeriod(string first, string second, ReturnPeriod period) => new(
        $"Both {first} and {second} are given for {period}. Give one file for each return period, as in 10=FILE 100=FILE; "
        + $"merge the parts of one map in a GIS first.",
        $"Tanto {first} como {second} son para {period}. Dé un solo archivo por periodo de retorno, como en 10=ARCHIVO "
        + $"100=ARCHIVO; si son partes de un mismo mapa, únalas antes en un SIG.");

    public static Message PeriodGivenTwice(string file) => new(
        $"The return period of {file} is given twice. Keep T=FILE or {Setting.ReturnPeriod}.",
        $"El periodo de retorno de {file} se dio dos veces. Deje solo T=ARCHIVO o solo {Setting.ReturnPeriod}.");

    public static Message PeriodUnknown(string file) => new(
        $"Say which return period {file} is for: add {Setting.ReturnPeriod.With("100")}, or write 100={file}.",
        $"Indique de qué periodo de retorno es {file}: agregue {Setting.ReturnPeriod.With("100")}, o escriba 100={file}.");

    public static Message DistanceUnusedOnBands => new(
        $"{Setting.MaxDistance} has no effect on bands, which end where they are drawn.",
        $"{Setting.MaxDistance} no tiene efecto en las franjas, que terminan donde están dibujadas.");

    public static Message DepthsFall(
        double percent, string rarerFile, ReturnPeriod rarer, string commonerFile, ReturnPeriod commoner) => new(
        $"Over {percent:0.#} % of their common area, {rarerFile} gives less rain for {rarer} than {commonerFile} gives for "
        + $"{commoner}. Check the lines there; 'idfraster maps' flags those cells.",
        $"En el {percent:0.#} % del área que comparten, {rarerFile} da menos lluvia para {rarer} que {commonerFile} para "
        + $"{commoner}. Revise ahí las isoyetas; 'idfraster maps' marca esas celdas.");

    public static Message BeyondReach(Message share) => new(
        $"The grids have no data in {share} of the area, which the gauges or the isohyets do not reach. {Setting.MaxDistance} "
        + $"sets how far they do.",
        $"Las mallas no tienen datos en {share} del área, adonde no llegan las estaciones o las isoyetas. {Setting.MaxDistance} "
        + $"fija su alcance.");
}
