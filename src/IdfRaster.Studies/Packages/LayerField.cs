namespace IdfRaster.Studies.Packages;

/// <summary>A field of a layer of features.</summary>
/// <param name="Name">In the GeoPackage.</param>
/// <param name="Meaning">What it holds.</param>
/// <param name="IsText">If not, it holds numbers.</param>
/// <param name="Unit">Empty where it has none.</param>
internal sealed record LayerField(string Name, Message Meaning, bool IsText, string Unit)
{
    /// <summary>A Shapefile's limit.</summary>
    public const int MostLetters = 10;

    /// <summary>In the Shapefile.</summary>
    public string ShortName { get; init; } = Name;

    public static LayerField Text(string name, Message meaning) => new(name, meaning, IsText: true, "");

    public static LayerField Number(string name, Message meaning, string unit = "") => new(name, meaning, IsText: false, unit);
}
