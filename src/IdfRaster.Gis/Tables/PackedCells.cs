using System.Diagnostics;
using System.IO.Compression;
using System.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>
/// A stretch of a column, compressed. Cells down a column are much alike, so a logger's time and depth take some 4 bytes a row
/// here, and over 100 as objects.
/// </summary>
internal sealed class PackedCells
{
    private const char Separator = '\0';

    /// <summary>Brotli's higher qualities take several times as long, and save little more.</summary>
    private const int Quality = 1;

    private const int WindowBits = 16;

    private readonly byte[] packed;
    private readonly int length;

    /// <param name="cells">At least one, which <see cref="CanPack"/> allows.</param>
    public PackedCells(object[] cells)
    {
        byte[] text = Encoding.UTF8.GetBytes(string.Join(Separator, Array.ConvertAll(cells, cell => (string)cell)));
        byte[] room = new byte[BrotliEncoder.GetMaxCompressedLength(text.Length)];
        length = text.Length;
        packed = BrotliEncoder.TryCompress(text, room, out int used, Quality, WindowBits)
            ? room[..used]
            : throw new UnreachableException();
    }

    /// <summary>A workbook's numbers and errors are more than their text.</summary>
    public static bool CanPack(object[] cells) =>
        Array.TrueForAll(cells, cell => cell is string text && !text.Contains(Separator, StringComparison.Ordinal));

    public string[] Unpack()
    {
        byte[] text = new byte[length];
        return BrotliDecoder.TryDecompress(packed, text, out _)
            ? Encoding.UTF8.GetString(text).Split(Separator)
            : throw new UnreachableException();
    }
}
