using System.Globalization;
using System.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>
/// A row's cells as one array of UTF-8, which takes a third of the memory of a string for each. A cell ends with a byte that
/// UTF-8 never holds, and that tells text from a <see cref="StoredNumber"/>.
/// </summary>
internal static class PackedCells
{
    private const byte EndOfNumber = 0xFE;
    private const byte EndOfText = 0xFF;

    /// <summary>Null for cells that would not come back as they are.</summary>
    public static byte[]? Pack(object[] cells)
    {
        int length = 0;
        foreach (object cell in cells)
        {
            if (cell is not string && !(cell is StoredNumber number && ValueOf(number.Text) == number.Value))
            {
                return null;
            }

            length += Encoding.UTF8.GetByteCount(cell.ToString()!) + 1;
        }

        byte[] packed = new byte[length];
        int written = 0;
        foreach (object cell in cells)
        {
            written += Encoding.UTF8.GetBytes(cell.ToString(), packed.AsSpan(written));
            packed[written++] = cell is string ? EndOfText : EndOfNumber;
        }

        return packed;
    }

    public static int Count(ReadOnlySpan<byte> packed) => packed.Count(EndOfText) + packed.Count(EndOfNumber);

    /// <summary>Empty text past the last cell.</summary>
    public static object At(ReadOnlySpan<byte> packed, int column)
    {
        for (; packed.IndexOfAny(EndOfText, EndOfNumber) is >= 0 and int end; packed = packed[(end + 1)..])
        {
            if (column-- == 0)
            {
                string text = Encoding.UTF8.GetString(packed[..end]);
                return packed[end] == EndOfText ? text : new StoredNumber(ValueOf(text), text);
            }
        }

        return "";
    }

    public static object[] Unpack(ReadOnlySpan<byte> packed)
    {
        object[] cells = new object[Count(packed)];
        for (int column = 0; column < cells.Length; column++)
        {
            cells[column] = At(packed, 0);
            packed = packed[(packed.IndexOfAny(EndOfText, EndOfNumber) + 1)..];
        }

        return cells;
    }

    private static double ValueOf(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;
}
