namespace IdfRaster.Studies.Atlas;

/// <summary>What all parts of an atlas say.</summary>
internal static class AtlasWords
{
    public static Message AboutSize(string angle, string length) => new(
        $"{angle} (about {length})", $"{angle} (aprox. {length})");

    public static Message ChangeFrom(string name, string method) => new(
        $"Change from the earlier maps “{name}”, made with {method}",
        $"Cambio respecto a los mapas anteriores «{name}», hechos con {method}");

    public static Message NoGaugeWithin(double kilometres) => new(
        $"No gauge within {kilometres} km", $"Sin estación a {kilometres} km");

    public static Message NoIsohyetWithin(double kilometres) => new(
        $"No isohyet within {kilometres} km", $"Sin isoyeta a {kilometres} km");

    public static Message Includes(string town) => new($"includes {town}", $"incluye {town}");

    public static Message KeyWithTown(Message key, Message town) => new($"{key} ({town})", $"{key} ({town})");

    public static Message ReportIsExact => new(
        $"A cell holds the rain at its centre. A calculation report works it out at the exact point, so its figures can differ "
        + $"a little.",
        $"Una celda tiene la lluvia de su centro. Una memoria de cálculo la obtiene en el punto exacto, así que sus cifras "
        + $"pueden diferir un poco.");
}
