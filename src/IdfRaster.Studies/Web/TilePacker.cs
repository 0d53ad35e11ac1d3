using System.IO.Compression;
using System.Numerics.Tensors;
using IdfRaster.Grids;

namespace IdfRaster.Studies.Web;

/// <summary>Packs tiles of codes as a zlib stream, which the browser inflates by itself. One thread owns it.</summary>
/// <remarks>
/// The stream holds the codes' differences down and then across, which are near zero on a smooth field: first their low bytes,
/// and then their high ones. PNG or WebP would take a fifth more room and several times as long. A page also reads those
/// through a canvas, to which browsers may add noise against tracking.
/// </remarks>
internal sealed class TilePacker
{
    /// <summary>Added to each difference, so that small ones of either sign have a high byte of zero.</summary>
    private const ushort Offset = 128;

    private static readonly ZLibCompressionOptions Compression =
        new() { CompressionStrategy = ZLibCompressionStrategy.RunLengthEncoding };

    private readonly ushort[] down = new ushort[2 * Tile.Cells];
    private readonly ushort[] across = new ushort[2 * Tile.Cells];
    private readonly byte[] bytes = new byte[4 * Tile.Cells];

    /// <summary>Packs one whole tile, or two.</summary>
    public byte[] Pack(ReadOnlySpan<ushort> codes)
    {
        var differences = Differences(Differences(codes, Tile.Side, down), 1, across);
        TensorPrimitives.Add(differences, Offset, differences);
        TensorPrimitives.ConvertTruncating<ushort, byte>(differences, bytes);
        TensorPrimitives.ShiftRightLogical<ushort>(differences, 8, differences);
        TensorPrimitives.ConvertTruncating<ushort, byte>(differences, bytes.AsSpan(codes.Length));

        using var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, Compression, leaveOpen: true))
        {
            deflate.Write(bytes, 0, 2 * codes.Length);
        }

        return packed.ToArray();
    }

    /// <summary>Each number less the one so far before it, modulo 65,536.</summary>
    private static Span<ushort> Differences(ReadOnlySpan<ushort> numbers, int reach, Span<ushort> buffer)
    {
        numbers[..reach].CopyTo(buffer);
        TensorPrimitives.Subtract(numbers[reach..], numbers[..^reach], buffer[reach..]);
        return buffer[..numbers.Length];
    }
}
