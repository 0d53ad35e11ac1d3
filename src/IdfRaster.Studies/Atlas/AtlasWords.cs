namespace IdfRaster.Studies.Atlas;

/// <summary>What all parts of an atlas say.</summary>
internal static class AtlasWords
{
    public static Message AboutSize(string angle, string length) => new(
        $"{angle} (about {length})", $"{angle} (aprox. {length})");

    public static Message ChangeFrom(string name, string method) => new(
        $"Change from the earlier maps “{name}”, made with {method}",
        $"Cambio respecto a los mapas anteriores «{name}», hechos con {method}");
}
