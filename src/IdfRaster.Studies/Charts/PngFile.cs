using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using SkiaSharp;

namespace IdfRaster.Studies.Charts;

/// <summary>Writes what Skia's PNG encoder cannot: a picture with a palette, and its resolution.</summary>
internal static class PngFile
{
    /// <summary>The signature and the IHDR chunk, which must come first.</summary>
    private const int HeaderBytes = 33;

    private const byte BitsPerPixel = 8;
    private const byte PaletteType = 3;

    private static readonly byte[] Signature = Convert.FromHexString("89504E470D0A1A0A");

    /// <summary>7,874 dots a metre each way, or 200 an inch. With it a sheet prints at its stated scale.</summary>
    private static readonly byte[] Resolution = Convert.FromHexString("00001EC200001EC201");

    /// <summary>Level 4 saves a twentieth of the bytes, and takes half as long again.</summary>
    private static readonly ZLibCompressionOptions Compression = new() { CompressionLevel = 2 };

    /// <summary>Copies a PNG of Skia's, with the resolution added.</summary>
    public static void Copy(ReadOnlySpan<byte> png, Stream file)
    {
        file.Write(png[..HeaderBytes]);
        WriteChunk(file, "pHYs"u8, Resolution);
        file.Write(png[HeaderBytes..]);
    }

    /// <summary>Each row starts with a zero, for no filter. Flat colours compress best so.</summary>
    public static void Write(SKSizeI size, Palette palette, Stream file)
    {
        Span<byte> header = [0, 0, 0, 0, 0, 0, 0, 0, BitsPerPixel, PaletteType, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, size.Width);
        BinaryPrimitives.WriteInt32BigEndian(header[4..], size.Height);
        using var deflated = new MemoryStream();
        using (var deflate = new ZLibStream(deflated, Compression, leaveOpen: true))
        {
            for (int row = 0; row < size.Height; row++)
            {
                deflate.WriteByte(0);
                deflate.Write(palette.Pixels, row * size.Width, size.Width);
            }
        }

        file.Write(Signature);
        WriteChunk(file, "IHDR"u8, header);
        WriteChunk(file, "pHYs"u8, Resolution);
        WriteChunk(file, "PLTE"u8, Palette.Channels(palette.Entries));
        WriteChunk(file, "IDAT"u8, deflated.GetBuffer().AsSpan(0, (int)deflated.Length));
        WriteChunk(file, "IEND"u8, []);
    }

    private static void WriteChunk(Stream file, ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        byte[] chunk = [0, 0, 0, 0, .. type, .. data, 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(chunk, data.Length);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(^4), Crc32.HashToUInt32(chunk.AsSpan(4..^4)));
        file.Write(chunk);
    }
}
