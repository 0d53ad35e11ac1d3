using IdfRaster.Gis.Disk;
using SkiaSharp;

namespace IdfRaster.Studies.Jobs.Atlas;

/// <summary>Reads an agency's logo.</summary>
internal static class LogoFile
{
    /// <summary>In pixels: 300 dots an inch at the widest that a cover prints it.</summary>
    private const float LongestSide = 900;

    private const long MostPixels = 100_000_000;

    /// <summary>The picture, upright, on white, and no finer than can be printed.</summary>
    public static SKImage Read(string path)
    {
        string file = LocalPath.Existing(path);
        using var data = File.Exists(file) ? SKData.CreateCopy(File.ReadAllBytes(file)) : null;
        using var codec = data is null ? null : SKCodec.Create(data);
        if (codec is null || (long)codec.Info.Width * codec.Info.Height > MostPixels || !IsWhole(codec))
        {
            throw new InputException(AtlasMessages.BadLogo(path, MostPixels / 1e6));
        }

        using var image = SKImage.FromEncodedData(data);
        float scale = Math.Min(1, LongestSide / Math.Max(image.Width, image.Height));
        var format = new SKImageInfo(
            Math.Max(1, (int)(scale * image.Width)), Math.Max(1, (int)(scale * image.Height)),
            SKColorType.Bgra8888, SKAlphaType.Opaque);
        using var surface = SKSurface.Create(format);
        surface.Canvas.Clear(SKColors.White);
        surface.Canvas.DrawImage(image, format.Rect, new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear));
        return surface.Snapshot();
    }

    /// <summary>Skia would draw a file that is cut short, with its missing part blank.</summary>
    private static bool IsWhole(SKCodec codec)
    {
        using var pixels = new SKBitmap(codec.Info.Width, codec.Info.Height);
        return codec.GetPixels(pixels.Info, pixels.GetPixels()) == SKCodecResult.Success;
    }
}
