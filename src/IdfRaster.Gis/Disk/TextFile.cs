using System.Buffers;
using System.Text;
using System.Text.Unicode;
using IdfRaster.Text;

namespace IdfRaster.Gis.Disk;

/// <summary>A text that can be read many times.</summary>
/// <param name="Open">Gives a reader at its start.</param>
/// <param name="Length">About how many characters it has.</param>
internal sealed record TextSource(Func<TextReader> Open, int Length);

/// <summary>The one place where users' bytes become text.</summary>
internal static class TextFile
{
    /// <summary>A century of daily values from 200 gauges, a row each, is 200 MB.</summary>
    public const long MaxBytes = 300_000_000;

    public const int MaxRows = 10_000_000;

    /// <summary>What an empty row may hold. The zero is half of a UTF-16 character.</summary>
    private static readonly SearchValues<byte> Blanks = SearchValues.Create("\r\n\t ,;|\0"u8);

    /// <summary>The bytes with which UTF-8 begins a Western letter or sign.</summary>
    private static ReadOnlySpan<byte> WesternLeads => [0xC2, 0xC3, 0xE2];

    private static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>Reads UTF-8, UTF-16 or UTF-32, with or without a mark, or else Windows-1252.</summary>
    public static string Read(string path) => Decode(ReadBytes(path), path);

    public static byte[] ReadBytes(string path)
    {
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

    public static string Decode(ReadOnlySpan<byte> bytes, string path)
    {
        string text = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => DecodeEightBit(bytes[3..]),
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

    /// <summary>What <see cref="Decode"/> gives. A plain file is decoded as it is read, which saves twice its size.</summary>
    public static TextSource SourceOf(byte[] bytes, string path)
    {
        int start = bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;
        if (PlainEncodingOf(bytes.AsSpan(start)) is { } encoding)
        {
            int length = bytes.Length - start;
            return new(() => new StreamReader(new MemoryStream(bytes, start, length), encoding, false), length);
        }

        string text = Decode(bytes, path);
        return new(() => new StringReader(text), text.Length);
    }

    /// <summary>
    /// Decodes a name or value from a GIS file. A shapefile without a .cpg reaches us as raw Windows-1252, or as UTF-8
    /// that GDAL took for Latin-1 and encoded once more.
    /// </summary>
    public static string DecodeField(ReadOnlySpan<byte> bytes)
    {
        string text = DecodeEightBit(bytes);
        if (text.AsSpan().ContainsAny('Ã', 'Â') && !text.AsSpan().ContainsAnyExceptInRange('\0', '\u00FF')
            && Encoding.Latin1.GetBytes(text) is var once && Utf8.IsValid(once))
        {
            return Encoding.UTF8.GetString(once);
        }

        return text;
    }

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

    /// <summary>The one encoding of all these bytes. Null if they may mix two, or hold a mark or anything to trim.</summary>
    private static Encoding? PlainEncodingOf(ReadOnlySpan<byte> bytes)
    {
        if (bytes is [0xEF or 0xFE or 0xFF, ..] or [.., 0x1A] || bytes.Contains((byte)0))
        {
            return null;
        }

        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8;
        }

        return bytes.ContainsAny(WesternLeads) ? null : Windows1252;
    }

    private static string DecodeEightBit(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8.GetString(bytes);
        }

        // A file that was joined or edited can hold both. Windows-1252 text does not spell a Western letter or sign in UTF-8.
        var text = new StringBuilder(bytes.Length);
        var western = Windows1252;
        while (bytes.IndexOfAny(WesternLeads) is >= 0 and int lead)
        {
            if (Rune.DecodeFromUtf8(bytes[lead..], out var letter, out int length) == OperationStatus.Done)
            {
                text.Append(western.GetString(bytes[..lead])).Append(letter.ToString());
                bytes = bytes[(lead + length)..];
            }
            else
            {
                text.Append(western.GetString(bytes[..(lead + 1)]));
                bytes = bytes[(lead + 1)..];
            }
        }

        return text.Append(western.GetString(bytes)).ToString();
    }
}
