namespace IdfRaster.Cli.Output;

/// <summary>How the terminal counts what it does not repeat.</summary>
internal static class RepeatMessages
{
    public static Message MoreTables(int count) => new(
        $"Read {count:# more table|# more tables}, with other headings. 'idfraster inspect' shows how each is read.",
        $"{count:Se leyó # tabla más|Se leyeron # tablas más}, con otros encabezados. 'idfraster inspect' muestra cómo se lee "
        + $"cada una.");

    public static Message MoreNearZoneBorder(int count) => new(
        $"{count:# more site is|# more sites are} near a zone's border. A .xlsx, .json or .txt result lists them all.",
        $"{count:# sitio más está|# sitios más están} cerca del borde de una zona. Un resultado .xlsx, .json o .txt los lista "
        + $"todos.");
}
