using System.Buffers.Binary;
using System.IO.Compression;
using System.Runtime.CompilerServices;
using SkiaSharp;

namespace IdfRaster.Studies.Sheets;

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

    private static readonly uint[] CrcTable = [.. Enumerable.Range(0, 256).Select(CrcOfByte)];

    /// <summary>Level 4 saves a twentieth of the bytes, and takes half as long again.</summary>
    private static readonly ZLibCompressionOptions Compression = new() { CompressionLevel = 2 };

    /// <summary>Copies a PNG of Skia's, with the resolution added.</summary>
    public static void Copy(ReadOnlySpan<byte> png, Stream file)
    {
        file.Write(png[..HeaderBytes]);
        WriteChunk(file, "pHYs"u8, Resolution);
        file.Write(png[HeaderBytes..]);
    }

    /// <summary>Each row is a zero, for no filter, and then a byte a pixel. Flat colours compress best so.</summary>
    public static void Write(SKSizeI size, IEnumerable<SKColor> palette, ReadOnlySpan<byte> rows, Stream file)
    {
        Span<byte> header = [0, 0, 0, 0, 0, 0, 0, 0, BitsPerPixel, PaletteType, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, size.Width);
        BinaryPrimitives.WriteInt32BigEndian(header[4..], size.Height);
        using var deflated = new MemoryStream();
        using (var deflate = new ZLibStream(deflated, Compression, leaveOpen: true))
        {
            deflate.Write(rows);
        }

        file.Write(Signature);
        WriteChunk(file, "IHDR"u8, header);
        WriteChunk(file, "pHYs"u8, Resolution);
        WriteChunk(file, "PLTE"u8, Inks.Channels(palette));
        WriteChunk(file, "IDAT"u8, deflated.GetBuffer().AsSpan(0, (int)deflated.Length));
        WriteChunk(file, "IEND"u8, []);
    }

    private static void WriteChunk(Stream file, ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        Span<byte> number = stackalloc byte[4];
        BinaryPrimitives.WriteInt32BigEndian(number, data.Length);
        file.Write(number);
        file.Write(type);
        file.Write(data);
        BinaryPrimitives.WriteUInt32BigEndian(number, ~Crc(Crc(uint.MaxValue, type), data));
        file.Write(number);
    }

    /// <summary>CRC-32, as the PNG specification gives it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static uint Crc(uint crc, ReadOnlySpan<byte> bytes)
    {
        uint[] table = CrcTable;
        foreach (byte next in bytes)
        {
            crc = table[(byte)(crc ^ next)] ^ (crc >> 8);
        }

        return crc;
    }

    private static uint CrcOfByte(int value)
    {
        uint crc = (uint)value;
        for (int bit = 0; bit < 8; bit++)
        {
            crc = crc % 2 == 1 ? 0xEDB88320 ^ (crc >> 1) : crc >> 1;
        }

        return crc;
    }
}
