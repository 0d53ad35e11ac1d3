namespace IdfRaster.Gis.SiteLists;

/// <summary>What sites are called, and what is wrong with a list of them.</summary>
internal static class SiteListMessages
{
    public static Message ThisPlace => new($"this place", $"este lugar");

    public static Message Unnamed(Position position) => new($"{position}", $"{position}");

    /// <summary>The Spanish has its article, so it must not follow "a" or "de".</summary>
    public static Message Named(string name, Position? position) => new(
        $"site {name} ({position})", $"el sitio {name} ({position})");

    public static Message RepeatedNames(string table, IEnumerable<string> names) => new(
        $"{table} has more than one site named {names}. Results keep the table's order.",
        $"{table} tiene más de un sitio con el nombre {names}. Los resultados siguen el orden de la tabla.");
}
