using SkiaSharp;

namespace IdfRaster.Studies.Charts;

/// <summary>Open Sans, built in so that pictures look the same on a machine that has no fonts.</summary>
internal static class Typefaces
{
    public static SKTypeface Regular { get; } = Load("OpenSans-Regular.ttf");

    public static SKTypeface Bold { get; } = Load("OpenSans-Bold.ttf");

    private static SKTypeface Load(string name)
    {
        using var font = typeof(Typefaces).Assembly.GetManifestResourceStream(name)!;
        return SKTypeface.FromData(SKData.Create(font));
    }
}
