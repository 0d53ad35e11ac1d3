using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using IdfRaster.Text;

namespace IdfRaster.Gis.Disk;

/// <summary>The one place where users' bytes become text.</summary>
internal static partial class TextFile
{
    /// <summary>A century of daily values from 200 gauges, a row each, is 200 MB.</summary>
    public const long MaxBytes = 300_000_000;

    public const int MaxRows = 10_000_000;

    /// <summary>What an empty row may hold. The zero is half of a UTF-16 character.</summary>
    private static readonly SearchValues<byte> Blanks = SearchValues.Create("\r\n\t ,;|\0"u8);

    private static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static string Read(string path) => Decode(ReadBytes(path), path);

    public static byte[] ReadBytes(string path)
    {
        if (ZipFolder.Holding(path) is { } zip)
        {
            using var unpacked = ZipFolder.Unpack(zip, path);
            if (unpacked.Length > MaxRows)
            {
                CheckRowCount(unpacked, path);
            }

            return unpacked.ToArray();
        }

        var file = new FileInfo(LocalPath.Existing(path));
        if (!file.Exists)
        {
            throw new InputException(FileMessages.IsFolder(path));
        }

        if (file.Length > MaxBytes)
        {
            throw new InputException(FileMessages.TooLarge(path, NumberText.Bytes(file.Length), NumberText.Bytes(MaxBytes)));
        }

        try
        {
            // Excel keeps a file open for writing while it shows it.
            using var stream = file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            if (file.Length > MaxRows)
            {
                CheckRowCount(stream, path);
                stream.Position = 0;
            }

            using var bytes = new MemoryStream((int)file.Length);
            stream.CopyTo(bytes);
            return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(FileMessages.Unreadable(path, SystemFailure.Describe(error)), error);
        }
    }

    /// <summary>Whether the bytes begin as an xlsx or an xls does.</summary>
    public static bool IsContainer(ReadOnlySpan<byte> start) =>
        UnpackedSize.IsZip(start) || start is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>Reads UTF-8, UTF-16 or UTF-32, or else Windows-1252.</summary>
    /// <remarks>
    /// No library does this for us. UTF.Unknown and Ude guess from the frequency of letters, and misread a short Spanish file.
    /// MimeKit takes Windows-1252 for Latin-1. None of them, nor StreamReader, knows UTF-16 without its mark.
    /// </remarks>
    public static string Decode(ReadOnlySpan<byte> bytes, string path)
    {
        string text = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
            _ => DecodeEightBit(bytes),
        };

        // Old DOS programs end a file with Ctrl-Z.
        text = text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException(FileMessages.NotText(path));
        }

        return text;
    }

    /// <summary>
    /// Decodes a name or value from a GIS file. A shapefile without a .cpg reaches us as raw Windows-1252, or as UTF-8
    /// that GDAL took for Latin-1 and encoded once more.
    /// </summary>
    public static string DecodeField(ReadOnlySpan<byte> bytes) => FromLatin1(DecodeEightBit(bytes));

    /// <summary>Counts the lines that hold anything, a block at a time, so that a refusal needs no memory.</summary>
    private static void CheckRowCount(Stream stream, string path)
    {
        byte[] block = new byte[65_536];
        int read = stream.Read(block);
        if (IsContainer(block))
        {
            return;
        }

        // The row of headings is not one of the table's rows.
        int rows = -1;
        bool inRow = false;
        for (; read > 0; read = stream.Read(block))
        {
            ReadOnlySpan<byte> rest = block.AsSpan(0, read);
            while ((inRow ? rest.IndexOfAny("\r\n"u8) : rest.IndexOfAnyExcept(Blanks)) is >= 0 and int next)
            {
                rest = rest[next..];
                inRow = !inRow;
                if (inRow && ++rows > MaxRows)
                {
                    throw new InputException(StorageMessages.TooManyRows(path, MaxRows));
                }
            }
        }
    }

    private static string DecodeEightBit(ReadOnlySpan<byte> bytes) =>
        Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : FromLatin1(Encoding.Latin1.GetString(bytes));

    /// <summary>What was meant by bytes that were read as Latin-1. A file that was joined or edited can mix encodings.</summary>
    private static string FromLatin1(string text) => NotLatin1().Replace(text, found =>
    {
        var encoding = found.Length > 1 ? Encoding.UTF8 : Windows1252;
        return encoding.GetString(Encoding.Latin1.GetBytes(found.Value));
    });

    /// <summary>A Western letter or sign in UTF-8, or its mark; or else one of the signs that Windows-1252 adds.</summary>
    [GeneratedRegex(@"[\xC2\xC3][\x80-\xBF]|\xE2[\x80-\xBF]{2}|\xEF\xBB\xBF|[\x80-\x9F]")]
    private static partial Regex NotLatin1();
}
