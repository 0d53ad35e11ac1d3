namespace IdfRaster.Messages;

/// <summary>Pieces that many messages share.</summary>
internal static class CommonMessages
{
    public static Message Years(double years) => new($"{years} {years:year|years}", $"{years} {years:año|años}");

    public static Message Days(double days) => new($"{days:# day|# days}", $"{days:# día|# días}");

    public static Message Between(double least, double most) => new(
        $"{least:0.###} to {most:0.###}", $"{least:0.###} a {most:0.###}");

    public static Message Cells(long count) => new($"{count:# cell|# cells}", $"{count:# celda|# celdas}");

    public static Message Sites(long count) => new($"{count:# site|# sites}", $"{count:# sitio|# sitios}");

    public static Message SamplePoints(long count) => new(
        $"{count:# sample point|# sample points}", $"{count:# punto de muestreo|# puntos de muestreo}");

    public static Message AndMore(string listed, int more) => new($"{listed} and {more:N0} more", $"{listed} y {more:N0} más");
}
