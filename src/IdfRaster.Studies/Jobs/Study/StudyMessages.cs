using IdfRaster.Frequency;
using IdfRaster.Gis;
using IdfRaster.Grids;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>What a study chose, and why it could not be made.</summary>
internal static class StudyMessages
{
    public static Message Subject => new($"A study", $"Un estudio");

    public static Message NoFiles => new(
        $"A study needs files of gauges, isohyets or 24-hour grids.",
        $"Un estudio necesita archivos de estaciones, isoyetas o mallas de 24 horas.");

    public static Message NoFolder => new(
        $"Give the folder for the study with {Setting.Out}.",
        $"Indique la carpeta del estudio con {Setting.Out}.");

    public static Message NoArea => new(
        $"Give the area of the study with {Setting.Mask}: polygons, or {Setting.Mask.With("mexico")} with "
        + $"{Setting.Where.With("name=Sonora")}.",
        $"Indique el área del estudio con {Setting.Mask}: polígonos, o {Setting.Mask.With("mexico")} con "
        + $"{Setting.Where.With("name=Sonora")}.");

    public static Message MixedFiles(string first, string second) => new(
        $"{first} and {second} are of different kinds. A study takes gauges, isohyets or grids, and does not mix them. "
        + $"Zones of R go in {Setting.R}, and the area in {Setting.Mask}.",
        $"{first} y {second} son de tipos distintos. Un estudio usa estaciones, isoyetas o mallas, sin mezclarlas. Las "
        + $"zonas de R van en {Setting.R}, y el área en {Setting.Mask}.");

    public static Message NoPeriod(string file) => new(
        $"The name of {file} does not give its return period. Write that first, as in 10={file}.",
        $"El nombre de {file} no indica su periodo de retorno. Escríbalo antes, como en 10={file}.");

    public static Message PeriodTwice(string first, string second, ReturnPeriod period) => new(
        $"{first} and {second} are both for {period}. Give one.",
        $"{first} y {second} corresponden a {period}. Indique solo uno.");

    public static Message InsideItsFiles(string study, string folder) => new(
        $"{study} is inside {folder}, so the next run would take its tables for gauge records. Put the study elsewhere.",
        $"{study} está dentro de {folder}, así que al repetirlo sus tablas se tomarían por registros de estaciones. Ponga "
        + $"el estudio en otra carpeta.");

    public static Message NoGaugePlaced => new(
        $"No fitted gauge has coordinates, so there is nothing to map. Give them with {Setting.Catalogue}.",
        $"Ninguna estación ajustada tiene coordenadas, así que no hay nada que cartografiar. Indíquelas con "
        + $"{Setting.Catalogue}.");

    public static Message SiteOutsideArea(string place) => new(
        $"The report's place, {place}, is outside the area of the study. Correct {Setting.At}, or leave it out.",
        $"El sitio de la memoria, {place}, queda fuera del área del estudio. Corrija {Setting.At}, o no lo indique.");

    public static Message NoDepths(string table) => new(
        $"{table} gives R, but no 24-hour depths.",
        $"{table} contiene R, pero no láminas de 24 horas.");

    public static Message Unused(Setting setting) => new(
        $"{setting} has no effect on a study of these files.",
        $"{setting} no tiene efecto en un estudio con estos archivos.");

    public static Message PlotsLeftOut(int drawn, int all) => new(
        $"Of the {all} gauges that bear on the area, {drawn} have a plot, first those with something to check. 'idfraster fit' "
        + $"draws them all.",
        $"De las {all} estaciones que influyen en el área, {drawn} tienen gráfica, primero las que hay que revisar. "
        + $"'idfraster fit' las dibuja todas.");

    public static Message HowToRepeat(string command) => new(
        $"The choices of this study. Edit them, and run in this folder: {command}",
        $"Las opciones de este estudio. Edítelas y ejecute en esta carpeta: {command}");

    public static Message DataHeading => new($"The rain", $"La lluvia");

    public static Message AreaHeading => new($"The area", $"El área");

    public static Message GaugesHeading => new($"Fits and grids", $"Ajustes y mallas");

    public static Message MethodHeading => new($"R, the method and the maps", $"R, el método y los mapas");

    public static Message DocumentsHeading => new($"The atlas and the report", $"El atlas y la memoria de cálculo");

    public static Message FitLabel => new($"Fits", $"Ajustes");

    public static Message FactorLabel => new($"Daily factor", $"Factor diario");

    public static Message GridsLabel => new($"Grids", $"Mallas");

    public static Message GaugesLabel => new($"Gauges", $"Estaciones");

    public static Message MethodLabel => new($"Method", $"Método");

    public static Message MapsLabel => new($"Maps", $"Mapas");

    public static Message ReportLabel => new($"Report", $"Memoria");

    public static Message Kriged => new($"Kriging, without terrain.", $"Kriging, sin relieve.");

    public static Message KrigedWithTerrain => new($"Kriging, with terrain.", $"Kriging, con relieve.");

    public static Message LeaveOneOut(double percent, ReturnPeriod period) => new(
        $"A gauge that is left out is missed by {percent:F0} % on average, for {period}.",
        $"Al omitir una estación, su lámina para {period} se estima con un error medio de {percent:F0} %.");

    public static Message FromIsohyets(IEnumerable<double?> years) => new(
        $"From the isohyets for {years} years.",
        $"A partir de las isoyetas de {years} años.");

    public static Message GaugesNear(int count, double limit) => new(
        $"{count} in the area or within {limit} km of it.",
        $"{count} en el área o a menos de {limit} km de ella.");

    public static Message NoneFar(double limit) => new(
        $"No part of it is over {limit} km from one.",
        $"Ninguna parte queda a más de {limit} km de una.");

    public static Message SomeFar(double percent, double limit, double farthest, double north, double east) => new(
        $"Gauges are lacking: {percent:F0} % of the area is over {limit} km from one, and up to {farthest:F0} km near "
        + $"{north:F1}, {east:F1}.",
        $"Faltan estaciones: el {percent:F0} % del área está a más de {limit} km de una, y hasta a {farthest:F0} km cerca "
        + $"de {north:F1}, {east:F1}.");

    public static Message FarTowns(IEnumerable<string> towns) => new($"That takes in {towns:6}.", $"Eso incluye {towns:6}.");

    public static Message Maps(int layers, Message grid) => new(
        $"{layers:# layer|# layers} with 90 % bounds: {grid}.",
        $"{layers:# capa|# capas} con límites del 90 %: {grid}.");

    public static Message ReportAtTown(string town) => new(
        $"For {town}, the area's largest town. {Setting.At} chooses another place.",
        $"Para {town}, la mayor localidad del área. {Setting.At} elige otro sitio.");

    public static Message ReportAtCentre(Position place) => new(
        $"For {place}, inside the area. {Setting.At} chooses another place.",
        $"Para {place}, dentro del área. {Setting.At} elige otro sitio.");

    public static Message ReportAt(string place) => new($"For {place}.", $"Para {place}.");

    public static Message NoFactor => new(
        $"None, as suits maxima of any 24 hours. Depths that were read once a day need {Setting.DailyFactor.With("1.13")}.",
        $"Ninguno, como corresponde a máximos de 24 horas corridas. Las láminas leídas una vez al día necesitan "
        + $"{Setting.DailyFactor.With("1.13")}.");

    public static Message GridsSpared => new(
        $"Nothing that bears on the fits and the grids has changed, so they are kept.",
        $"No cambió nada que afecte a los ajustes y las mallas, así que se conservan.");

    public static Message MapsSpared => new(
        $"Nothing that bears on the maps has changed, so they are kept.",
        $"No cambió nada que afecte a los mapas, así que se conservan.");

    public static Message RFrom(string value) => new($"You gave {value}.", $"Se indicó {value}.");
}
