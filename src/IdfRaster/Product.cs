namespace IdfRaster;

/// <summary>How results name the program that made them.</summary>
internal static class Product
{
    public const string Name = "IdfRaster";

    public static string Version { get; } = typeof(Product).Assembly.GetName().Version!.ToString(3);
}
