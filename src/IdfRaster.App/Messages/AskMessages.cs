using IdfRaster.Arithmetic;

namespace IdfRaster.App.Messages;

/// <summary>What the server says to the screen "Ask about a place".</summary>
internal static class AskMessages
{
    public static Message WorkbookFile => new($"idf", $"idf");

    public static Message ReportFile => new($"report", $"memoria");

    public static Message NothingToMap => new(
        $"This study's inputs are all numbers, so it has no map.",
        $"Todos los datos de este estudio son números, así que no tiene mapa.");

    public static Message StormFile(string storm) => new($"storm_{storm}", $"tormenta_{storm}");

    public static Message Bundled(Message name) => new($"{name} (bundled)", $"{name} (datos incluidos)");

    public static Message StormSummary(double total, double peak) => new(
        $"{total:0.0} mm in all, with a peak of {peak:0.0} mm/h.", $"{total:0.0} mm en total, con un pico de {peak:0.0} mm/h.");

    public static Message OutsideArea => new(
        $"This place is outside the study area. Its values come from data that reach past the area's edge.",
        $"Este lugar queda fuera del área de estudio. Sus valores salen de datos que llegan más allá del borde del área.");

    public static Message BeingRemade(string study) => new(
        $"The maps of “{study}” are being made again. Its answers will be back when they are done.",
        $"Los mapas de «{study}» se están haciendo de nuevo. Sus resultados volverán en cuanto estén listos.");

    public static Message Remade(string study) => new(
        $"“{study}” has changed since these figures were shown. Look at the new ones, and try again.",
        $"«{study}» cambió desde que se mostraron estas cifras. Revise las nuevas e intente otra vez.");

    public static Message AreaOf(string study) => new($"The area of “{study}”", $"El área de «{study}»");

    public static Message WithArea(string polygon, double area) => new($"{polygon} · {area} km²", $"{polygon} · {area} km²");

    public static Message NoSuchPolygon(string file, int number) => new(
        $"{file} has no polygon number {number}. Choose the basin again.",
        $"{file} no tiene el polígono número {number}. Elija la cuenca de nuevo.");

    public static Message BadFactor(Interval factors, double given) => new(
        $"The areal factor must be from {factors}, not {given}. For 10 % less rain, write 0.9.",
        $"El factor por área debe ser de {factors}, pero se dio {given}. Para 10 % menos de lluvia, escriba 0.9.");
}
